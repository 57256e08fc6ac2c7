package gavel.internal.inside.tool;

/** A fault of the problem that is told by its message alone. */
public final class Complaint extends RuntimeException {
    private static final long serialVersionUID = 1;

    Complaint(String message) {
        super(message, null, false, false);
    }
}
