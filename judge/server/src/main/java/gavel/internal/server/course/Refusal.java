package gavel.internal.server.course;

/** A request that is not carried out. The message tells the person why, and what to do. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The reason for a refusal, with its HTTP status. */
    public enum Kind {
        MALFORMED(400),
        UNKNOWN_TOKEN(401),
        FORBIDDEN(403),
        MISSING(404),
        WRONG_METHOD(405),
        CONFLICT(409),
        TOO_LARGE(413),
        TOO_MANY(429);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }

        public Refusal because(String message) {
            return new Refusal(this, message);
        }
    }

    private final Kind kind;

    private Refusal(Kind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
