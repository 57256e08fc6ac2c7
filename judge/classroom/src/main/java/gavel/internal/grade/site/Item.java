package gavel.internal.grade.site;

import com.google.common.io.ByteSource;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One file of a download.
 *
 * @param content null for a link, which is never followed, and for an empty folder
 * @param origin the name at the top of the download under which it came
 */
public record Item(String path, @Nullable ByteSource content, String origin) {
    public static Item of(String path, @Nullable ByteSource content) {
        return new Item(path, content, topOf(path));
    }

    /** The names of the files and folders at the top of a download. */
    public static SortedSet<String> tops(List<Item> items) {
        return items.stream().map(Item::top).collect(Collectors.toCollection(TreeSet::new));
    }

    private static String topOf(String path) {
        return path.contains("/") ? path.substring(0, path.indexOf('/')) : path;
    }

    public String top() {
        return topOf(path);
    }

    public boolean isInFolder() {
        return path.contains("/");
    }

    /** The path below the top folder; empty for a file at the top. */
    public String below() {
        return path.substring(Math.min(path.length(), top().length() + 1));
    }

    public Item at(String otherPath) {
        return new Item(otherPath, content, origin);
    }

    public boolean isEmptyFolder() {
        return path.isEmpty() || path.endsWith("/");
    }
}
