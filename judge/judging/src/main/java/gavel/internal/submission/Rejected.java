package gavel.internal.submission;

/** What was handed in cannot be made into one program. The message gives the cause and the cure. This is CE. */
public final class Rejected extends Exception {
    private static final long serialVersionUID = 1;

    public Rejected(String message) {
        super(message, null, false, false);
    }
}
