package gavel.internal.base.fault;

import java.io.IOException;

/** A wrong call or a faulty problem. The message names the file, the place and the cure. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Mistake(String message) {
        super(message);
    }

    /** One of the user's files could not be read or written. */
    public static Mistake of(Object file, IOException cause) {
        Mistake mistake = new Mistake(file + ": " + JudgeFailure.why(cause) + ".");
        mistake.initCause(cause);
        return mistake;
    }
}
