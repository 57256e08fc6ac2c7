package gavel.internal.base.fault;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The judge or its machine failed. */
public final class JudgeFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public JudgeFailure(String message) {
        super(message);
    }

    public JudgeFailure(String doing, IOException cause) {
        super(
                doing + " failed: " + (cause instanceof FileSystemException e ? e.getFile() + ": " : "") + why(cause)
                        + ".",
                cause);
    }

    /** Returns the message to show for any exception that ended the judging of one submission. */
    public static String reason(Throwable fault) {
        return fault instanceof JudgeFailure || fault instanceof UserError
                ? String.valueOf(fault.getMessage())
                : "Gavel itself failed: " + com.google.common.base.Ascii.truncate(fault.toString(), 300, "...");
    }

    static String why(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
