package gavel.internal.grade.download;

import com.google.common.io.ByteSource;
import org.jspecify.annotations.Nullable;

/**
 * One file of a download.
 *
 * @param content null for a link, which is never followed, and for an empty folder
 */
public record Item(String path, @Nullable ByteSource content) {
    String top() {
        return path.contains("/") ? path.substring(0, path.indexOf('/')) : path;
    }

    /** The path below the top folder; empty for a file at the top. */
    String below() {
        return path.substring(Math.min(path.length(), top().length() + 1));
    }

    Item at(String otherPath) {
        return new Item(otherPath, content);
    }

    public boolean isEmptyFolder() {
        return path.isEmpty() || path.endsWith("/");
    }
}
