package gavel.internal.inside.format;

/** The file, read or drawn, breaks its format. */
public final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    Invalid(String message) {
        super(message, null, false, false);
    }
}
