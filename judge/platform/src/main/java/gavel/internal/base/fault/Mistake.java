package gavel.internal.base.fault;

import java.io.IOException;

/** A wrong call or a faulty problem. The message names the file, the place and the cure. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String withoutFlags;

    public Mistake(String message) {
        this(message, message);
    }

    /** For a message whose cure is a flag of the command: {@code withoutFlags} is for those who have none to give. */
    public Mistake(String message, String withoutFlags) {
        super(message);
        this.withoutFlags = withoutFlags;
    }

    public String withoutFlags() {
        return withoutFlags;
    }

    /** One of the user's files could not be read or written. */
    public static Mistake of(Object file, IOException cause) {
        Mistake mistake = new Mistake(file + ": " + JudgeFailure.why(cause) + ".");
        mistake.initCause(cause);
        return mistake;
    }
}
