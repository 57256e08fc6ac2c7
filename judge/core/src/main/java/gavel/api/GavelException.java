package gavel.api;

/** A call ended without a result. The message names the file, the place and the cure. It is never a submission's fault. */
public final class GavelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether the fault is the judge's. */
    private final boolean judgeFailed;

    GavelException(RuntimeException cause, boolean judgeFailed) {
        super(cause.getMessage(), cause);
        this.judgeFailed = judgeFailed;
    }

    /** True if the judge or its machine failed; false if the call was wrong or the problem is faulty. */
    public boolean judgeFailed() {
        return judgeFailed;
    }
}
