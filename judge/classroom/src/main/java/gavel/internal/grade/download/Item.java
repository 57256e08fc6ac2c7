package gavel.internal.grade.download;

import com.google.common.io.ByteSource;
import org.jspecify.annotations.Nullable;

/**
 * One file of a download.
 *
 * @param content null for a link, which is never followed, and for an empty folder
 * @param origin the name at the top of the download under which it came
 */
public record Item(String path, @Nullable ByteSource content, String origin) {
    public Item(String path, @Nullable ByteSource content) {
        this(path, content, topOf(path));
    }

    private static String topOf(String path) {
        return path.contains("/") ? path.substring(0, path.indexOf('/')) : path;
    }

    String top() {
        return topOf(path);
    }

    /** The path below the top folder; empty for a file at the top. */
    String below() {
        return path.substring(Math.min(path.length(), top().length() + 1));
    }

    Item at(String otherPath) {
        return new Item(otherPath, content, origin);
    }

    /** The same, with its top folder taken for the download itself. */
    Item unwrapped() {
        return new Item(below(), content);
    }

    public boolean isEmptyFolder() {
        return path.isEmpty() || path.endsWith("/");
    }
}
