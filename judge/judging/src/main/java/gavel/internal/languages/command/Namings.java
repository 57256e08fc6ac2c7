package gavel.internal.languages.command;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import gavel.internal.base.text.FileNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds which files name which, as a word of their text. That is all that can be told of a language that is not known. */
final class Namings {
    /** Only so much of a name is compared, which bounds the work at each place in a text. */
    private static final int COMPARED = 48;

    /** A module that is known by its folder's name. */
    private static final Pattern FOLDERS_OWN = Pattern.compile("/(index\\.[cm]?js|mod\\.rs)$");

    /** The names that go on in the same way from here. */
    private static final class Branch {
        final Map<Character, Branch> next = new HashMap<>();
        final List<String> whole = new ArrayList<>();
        final List<String> cut = new ArrayList<>();
    }

    private Namings() {}

    /** For each file, the other sources whose names it holds without their extensions. */
    static Map<String, Set<String>> of(List<String> sources, Map<String, byte[]> files) {
        Branch root = new Branch();
        for (String path : sources) {
            add(root, FileNames.stem(path), path);
            if (FOLDERS_OWN.matcher(path).find()) {
                add(root, FileNames.last(path.substring(0, path.lastIndexOf('/'))), path);
            }
        }
        Map<String, Set<String>> named = new HashMap<>();
        for (String path : files.size() == 1 ? Set.<String>of() : files.keySet()) {
            // A package.json names the main file, and not what that uses.
            Set<String> found =
                    path.endsWith("package.json") ? new HashSet<>() : search(root, Sources.text(files, path));
            found.remove(path);
            named.put(path, found);
        }
        return named;
    }

    private static void add(Branch root, String name, String path) {
        Branch branch = root;
        for (int i = 0; i < Math.min(name.length(), COMPARED); i++) {
            branch = branch.next.computeIfAbsent(name.charAt(i), any -> new Branch());
        }
        (name.length() > COMPARED ? branch.cut : branch.whole).add(path);
    }

    private static Set<String> search(Branch root, String text) {
        Set<List<String>> found = Sets.newIdentityHashSet();
        for (int start = 0; start < text.length(); start++) {
            Branch branch = isBoundary(text, start) ? root.next.get(text.charAt(start)) : null;
            for (int end = start + 1; branch != null; end++) {
                if (!branch.whole.isEmpty() && isBoundary(text, end)) {
                    found.add(branch.whole);
                }
                if (!branch.cut.isEmpty()) {
                    found.add(branch.cut);
                }
                branch = end < text.length() ? branch.next.get(text.charAt(end)) : null;
            }
        }
        return found.stream().flatMap(List::stream).collect(toCollection(HashSet::new));
    }

    private static boolean isBoundary(String text, int at) {
        return isOfWord(text, at - 1) != isOfWord(text, at);
    }

    private static boolean isOfWord(String text, int at) {
        return at >= 0 && at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
    }

    /** The sources that no other file names. */
    static List<String> unnamed(List<String> sources, Map<String, Set<String>> named) {
        Set<String> all = named.values().stream().flatMap(Set::stream).collect(toSet());
        return sources.stream()
                .filter(path -> !all.contains(path)
                        && (named.isEmpty() || !FileNames.stem(path).equals("__init__")))
                .toList();
    }
}
