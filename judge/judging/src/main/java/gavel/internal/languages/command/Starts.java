package gavel.internal.languages.command;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.cache.Key;
import gavel.internal.base.text.Excerpt;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the names and contents of files say about which of them is the program. */
public final class Starts {
    private static final Pattern SPARE = Pattern.compile(
            "(?<![a-z])(old|backup|bak|copy|tests?|tester|brute|gen|generator|template|scratch|draft|code_runner)(?![a-z])");
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private Starts() {}

    /** Whether it is named as people name what they keep beside their program. */
    public static boolean isSpare(String path) {
        return SPARE.matcher(HUMP.matcher(path).replaceAll("_").toLowerCase(Locale.ROOT))
                .find();
    }

    /** Keeps those that show each sign in turn, where any does. Empty if that leaves several. */
    public static <T> Optional<T> favoured(List<T> starts, List<Predicate<T>> signs) {
        List<T> left = starts;
        for (Predicate<T> sign : signs) {
            left = narrowed(left, sign);
        }
        return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
    }

    /** Those that show the sign, or all if none does. */
    public static <T> List<T> narrowed(List<T> starts, Predicate<T> sign) {
        List<T> showing = starts.stream().filter(sign).toList();
        return showing.isEmpty() ? starts : showing;
    }

    /** Keeps one of each set of programs whose files have the same contents: the first. */
    public static List<String> withoutCopies(
            List<String> starts, Function<String, Set<String>> filesOf, Map<String, byte[]> files, List<String> notes) {
        Map<String, String> hashes = new HashMap<>();
        Function<String, String> hash =
                path -> hashes.computeIfAbsent(path, any -> Key.ofContent(requireNonNull(files.get(path))));
        Set<String> seen = new HashSet<>();
        List<String> copies = new ArrayList<>();
        for (String start : starts.size() == 1 ? List.<String>of() : starts) {
            if (!seen.add(Key.of(
                    hash.apply(start),
                    filesOf.apply(start).stream().map(hash).sorted().toList()))) {
                copies.add(start);
            }
        }
        leftOut("as a copy of another file", copies, notes);
        return starts.stream().filter(start -> !copies.contains(start)).toList();
    }

    public static void leftOut(String why, Collection<String> paths, List<String> notes) {
        if (!paths.isEmpty()) {
            notes.add("Left out, " + why + ": " + Excerpt.names(paths) + ".");
        }
    }

    /** The note for a choice that needed no samples. */
    static String started(String path, Collection<String> among, String why) {
        return "Of " + Excerpt.names(among) + ", " + Excerpt.line(path, 200) + " was started, because " + why + ".";
    }
}
