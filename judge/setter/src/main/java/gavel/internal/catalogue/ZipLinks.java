package gavel.internal.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.submission.archive.TreeEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Packages share tests and sources by links. In a zip, a link becomes a copy of the file or folder that it leads to. */
final class ZipLinks {
    private static final int MOST_HOPS = 40;

    private final Path zip;
    private final SortedMap<String, TreeEntry> entries;
    private final int mostFiles;
    private final Map<String, TreeEntry> files = new TreeMap<>();

    private ZipLinks(Path zip, SortedMap<String, TreeEntry> entries, int mostFiles) {
        this.zip = zip;
        this.entries = entries;
        this.mostFiles = mostFiles;
    }

    /** Returns the zip's files by path, with each link replaced by what it leads to. */
    static Map<String, TreeEntry> followed(Path zip, SortedMap<String, TreeEntry> entries, int mostFiles)
            throws IOException {
        ZipLinks links = new ZipLinks(zip, entries, mostFiles);
        for (TreeEntry entry : entries.values()) {
            links.copy(entry.path(), entry, 0);
        }
        return links.files;
    }

    private void copy(String path, TreeEntry entry, int depth) throws IOException {
        if (files.size() >= mostFiles) {
            throw new UserError(zip + " holds more than " + mostFiles
                    + " files once its links are copies. Unpack it, and name the folder.");
        }
        String target = entry.kind() == TreeEntry.Kind.FILE ? entry.path() : resolved(entry.path());
        TreeEntry file = entries.get(target);
        if (file != null) {
            files.put(path, file);
            return;
        }
        // These are the paths that begin with target + "/", because "0" is the character after "/".
        Collection<TreeEntry> inside =
                entries.subMap(target + "/", target + "0").values();
        if (inside.isEmpty() || depth == MOST_HOPS) {
            throw astray(entry.path());
        }
        for (TreeEntry inner : inside) {
            copy(path + inner.path().substring(target.length()), inner, depth + 1);
        }
    }

    /** The path without links, found as a file system does: one part at a time. */
    private String resolved(String link) throws IOException {
        Deque<String> ahead = new ArrayDeque<>(Splitter.on('/').splitToList(link));
        Deque<String> behind = new ArrayDeque<>();
        for (int hops = 0; !ahead.isEmpty(); ) {
            String part = ahead.pop();
            if (part.equals("..")) {
                if (behind.pollLast() == null) {
                    throw astray(link);
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                behind.addLast(part);
                TreeEntry entry = entries.get(String.join("/", behind));
                if (entry != null && entry.kind() == TreeEntry.Kind.LINK) {
                    String target = new String(entry.content().slice(0, 1000).read(), UTF_8);
                    if (++hops > MOST_HOPS || target.startsWith("/")) {
                        throw astray(link);
                    }
                    behind.removeLast();
                    Lists.reverse(Splitter.on('/').splitToList(target)).forEach(ahead::push);
                }
            }
        }
        return String.join("/", behind);
    }

    private UserError astray(String link) {
        return new UserError(zip + ": the link " + Excerpt.line(link, 200)
                + " leads to no file in the zip, or in a circle. Pack the file itself.");
    }
}
