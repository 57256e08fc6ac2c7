package gavel.internal.languages.overlay;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The files that are laid over a project for one run, by their paths in it.
 *
 * @param own those that are the work, and no filling of its gaps
 */
public record Layout(SortedMap<String, ByteSource> files, Set<String> own) {
    static final Layout NOTHING = of(Map.of());

    static Layout of(Map<String, ByteSource> work) {
        return new Layout(new TreeMap<>(work), new TreeSet<>(work.keySet()));
    }

    /** Returns this with those of the others that it has no file for. */
    Layout filled(Map<String, ByteSource> others) {
        SortedMap<String, ByteSource> all = new TreeMap<>(others);
        all.putAll(files);
        return new Layout(all, own);
    }

    /** Returns this with more of the work, in place of any namesakes. */
    Layout with(Map<String, ByteSource> more) {
        SortedMap<String, ByteSource> all = new TreeMap<>(files);
        all.putAll(more);
        return new Layout(all, new TreeSet<>(Sets.union(own, more.keySet())));
    }

    Layout without(String path) {
        return new Layout(Maps.filterKeys(files, other -> !other.equals(path)), Sets.difference(own, Set.of(path)));
    }

    /** The teacher's tests, or this layout's version of each. */
    public SortedMap<String, ByteSource> instead(Map<String, ByteSource> tests) {
        return new TreeMap<>(Maps.transformEntries(tests, (path, test) -> files.getOrDefault(path, test)));
    }
}
