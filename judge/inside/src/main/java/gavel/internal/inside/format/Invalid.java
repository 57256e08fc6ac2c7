package gavel.internal.inside.format;
/** The file, read or drawn, breaks its format. */
public final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether another draw is likely to succeed. */
    enum Outlook {
        /** It may well come out valid. */
        FAIR,
        /** Parts of this one were drawn again and again in vain. */
        POOR,
        /** The file is too large. */
        NONE
    }

    private final Outlook outlook;

    Invalid(String message) {
        this(message, Outlook.FAIR);
    }

    Invalid(String message, Outlook outlook) {
        super(message, null, false, false);
        this.outlook = outlook;
    }

    Outlook outlook() {
        return outlook;
    }
}
