package gavel.internal.submission;

/** What was handed in cannot be made into one program. The message gives the cause and the cure. This is CE. */
public final class Rejected extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean unclear;

    public Rejected(String message) {
        this(message, false);
    }

    private Rejected(String message, boolean unclear) {
        super(message, null, false, false);
        this.unclear = unclear;
    }

    /** For several programs that nothing tells apart. Any of them might earn points, so this gives no mark. */
    public static Rejected unclear(String message) {
        return new Rejected(message, true);
    }

    public boolean isUnclear() {
        return unclear;
    }
}
