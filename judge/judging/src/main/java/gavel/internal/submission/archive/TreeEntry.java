package gavel.internal.submission.archive;

import com.google.common.io.ByteSource;

/**
 * One thing in a folder or an archive.
 *
 * @param path relative, with slashes and without {@code ..}; a folder's does not end in a slash
 * @param size as the archive claims it
 * @param content of a link in a zip, where it leads
 */
public record TreeEntry(String path, Kind kind, long size, ByteSource content) {
    public enum Kind {
        FILE,
        FOLDER,
        /** Or anything else that is no plain file. */
        LINK
    }
}
