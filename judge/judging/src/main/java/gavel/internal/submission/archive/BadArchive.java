package gavel.internal.submission.archive;

import java.io.IOException;

/** An archive, or one entry of it, that Gavel will not read. The message gives the cause and the cure. */
public final class BadArchive extends IOException {
    private static final long serialVersionUID = 1;

    BadArchive(String message) {
        super(message);
    }
}
