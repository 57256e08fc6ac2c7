package gavel.internal.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.cache.Key;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The files of one program. An archive among them counts as a folder of the archive's name.
 *
 * @param files by relative path, with slashes and without {@code ..}
 * @param notes what was repaired or left out on the way in
 */
public record Bundle(String name, SortedMap<String, byte[]> files, List<String> notes) {
    /** A program that is one source text. */
    public static Bundle of(String name, String source) {
        return new Bundle(name, new TreeMap<>(Map.of(name, source.getBytes(UTF_8))), List.of());
    }

    /** The files whose paths pass the test. */
    public SortedMap<String, byte[]> where(Predicate<String> test) {
        SortedMap<String, byte[]> chosen = new TreeMap<>(files);
        chosen.keySet().removeIf(test.negate());
        return chosen;
    }

    /** With these files added, or put in place of its own. */
    public Bundle with(Map<String, byte[]> more) {
        SortedMap<String, byte[]> all = new TreeMap<>(files);
        all.putAll(more);
        return new Bundle(name, all, notes);
    }

    public String hash() {
        return new Key().with(files).done();
    }

    /** The folder that holds all these paths, with its last slash; empty if there is none. */
    public static String commonFolder(Collection<String> paths) {
        String common = paths.stream()
                .reduce(com.google.common.base.Strings::commonPrefix)
                .orElse("");
        return common.substring(0, common.lastIndexOf('/') + 1);
    }
}
