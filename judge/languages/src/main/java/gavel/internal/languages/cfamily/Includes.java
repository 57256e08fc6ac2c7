package gavel.internal.languages.cfamily;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.languages.command.Sources;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Which of a submission's C and C++ files include which, as they would with the student's own build settings or on Windows. */
final class Includes {
    /** No more files of one name are compared. */
    private static final int MOST_NAMESAKES = 50;

    /** The most includes that are looked up. The compiler still finds the others, if they are where they are said to be. */
    private static final int MOST = 10_000;

    private final SortedMap<String, byte[]> mended;
    private final ListMultimap<String, String> byName;
    private final Map<String, Set<String>> uses = new HashMap<>();
    private final Set<String> included = new HashSet<>();
    private final Set<String> readers = new HashSet<>();
    private boolean changed;
    private int lookedUp;

    /** Takes files as {@link Sources#clean} gives them. */
    Includes(SortedMap<String, byte[]> files, Set<String> readingWords) {
        mended = new TreeMap<>(files);
        byName = byName(files.keySet());
        files.keySet().forEach(path -> scan(path, Sources.text(files, path), readingWords));
    }

    /** The files that pass the test, and those of any other kind that they may include. */
    static SortedMap<String, byte[]> gather(Bundle bundle, Predicate<String> isOwn) throws Rejected {
        ListMultimap<String, String> others =
                byName(bundle.where(isOwn.negate()).keySet());
        Set<String> taken = new HashSet<>(bundle.where(isOwn).keySet());
        long bytes = 0;
        for (Deque<String> open = new ArrayDeque<>(taken); !open.isEmpty() && !others.isEmpty(); ) {
            ByteSource file = requireNonNull(bundle.files().get(open.remove()));
            bytes += Contents.size(file);
            if (bytes > Bundle.MOST_SOURCE.bytes()) {
                break;
            }
            for (CSource.Include include :
                    CSource.of(Encoding.text(Contents.read(file)), Set.of()).includes()) {
                // <queue> never means the student's compiled program of that name.
                if (include.quoted() || !FileNames.extension(include.path()).isEmpty()) {
                    others.removeAll(nameOf(include.path())).stream()
                            .filter(taken::add)
                            .forEach(open::add);
                }
            }
        }
        return bundle.sources(taken::contains);
    }

    private static ListMultimap<String, String> byName(Set<String> paths) {
        ListMultimap<String, String> byName = ArrayListMultimap.create();
        paths.forEach(path -> byName.put(nameOf(path), path));
        return byName;
    }

    private static String nameOf(String path) {
        return FileNames.last(path).toLowerCase(Locale.ROOT);
    }

    private void scan(String path, String text, Set<String> readingWords) {
        CSource source = CSource.of(text, readingWords);
        if (source.readsInput()) {
            readers.add(path);
        }
        StringBuilder written = new StringBuilder();
        int done = 0;
        for (CSource.Include include : source.includes()) {
            if (++lookedUp > MOST) {
                break;
            }
            Optional<String> target = find(path, include);
            target.ifPresent(included::add);
            target.ifPresent(uses.computeIfAbsent(path, any -> new HashSet<>())::add);
            String name = target.map(found -> relative(path, found)).orElseGet(() -> ofSystem(include));
            boolean quoted = target.isPresent() || include.quoted();
            if (!name.equals(include.name()) || quoted != include.quoted()) {
                written.append(text, done, include.start()).append(quoted ? '"' + name + '"' : '<' + name + '>');
                done = include.end();
            }
        }
        if (done > 0) {
            mended.put(
                    path, written.append(text, done, text.length()).toString().getBytes(UTF_8));
            changed = true;
        }
    }

    /** The file where the directive says; else the one whose path ends so, the nearest first; else any of that name. */
    private Optional<String> find(String from, CSource.Include include) {
        String path = include.path();
        String beside = com.google.common.io.Files.simplifyPath(Sources.folderOf(from) + path);
        if (include.quoted() && mended.containsKey(beside)) {
            return Optional.of(beside).filter(found -> !found.equals(from));
        }
        String end = "/" + path;
        // String.h is the student's own, and <string.h> is not. Nor is <sys/time.h> their time.h.
        Predicate<String> fits = other -> include.quoted() || ("/" + other).endsWith(end);
        return byName.get(nameOf(path)).stream()
                .limit(MOST_NAMESAKES)
                .filter(fits.and(other -> !other.equals(from)))
                .max(Comparator.<String, Boolean>comparing(beside::equalsIgnoreCase)
                        .thenComparing(other -> ("/" + other)
                                .regionMatches(true, other.length() + 1 - end.length(), end, 0, end.length()))
                        .thenComparingInt(other -> Sources.closeness(from, other))
                        .thenComparing(other -> other.endsWith(FileNames.last(path)))
                        .thenComparing(other -> !Sources.isSpare(other))
                        .thenComparingInt(other -> -FileNames.depth(other)));
    }

    private static String relative(String from, String to) {
        String common = Bundle.commonFolder(List.of(from, to));
        return "../".repeat(FileNames.depth(from) - FileNames.depth(common)) + to.substring(common.length());
    }

    /** Such as {@code <Stdio.h>} and {@code <bits\stdc++.h>}. Some libraries' folders do have capitals. */
    private static String ofSystem(CSource.Include include) {
        return include.quoted() || include.path().contains("/")
                ? include.path()
                : include.name().toLowerCase(Locale.ROOT);
    }

    /** The files with each directive leading straight to its file; empty if all do already. */
    Optional<SortedMap<String, byte[]>> mended() {
        return changed ? Optional.of(mended) : Optional.empty();
    }

    boolean isIncluded(String path) {
        return included.contains(path);
    }

    /** These files and all that they include. */
    Set<String> reach(Collection<String> paths) {
        return Sources.reach(paths, uses);
    }

    boolean readInput(Collection<String> paths) {
        return reach(paths).stream().anyMatch(readers::contains);
    }
}
