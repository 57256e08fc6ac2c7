package gavel.internal.server.job;

/** The server or the broker cannot be reached just now. That is no job's fault, and is waited out. */
public final class Unreachable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unreachable(String message) {
        super(message);
    }
}
