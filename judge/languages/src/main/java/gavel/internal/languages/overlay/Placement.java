package gavel.internal.languages.overlay;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.text.FileNames;
import gavel.internal.languages.command.Sources;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Renamed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * One way in which a submission's files lie in the teacher's project, whatever folders they came in.
 *
 * @param work by their paths in the project, the files that are taken
 * @param overridden the student's versions of files that stay the teacher's
 * @param fits whether any file has one of the places that the project keeps for the work
 * @param source the submission's files that got those places
 */
record Placement(
        SortedMap<String, ByteSource> work,
        SortedMap<String, ByteSource> overridden,
        boolean fits,
        List<String> source) {
    /** The most ways that are tried. */
    static final int MOST = 5;

    private static final int MOST_NAMESAKES = 50;

    /**
     * The paths that a project knows.
     *
     * @param takes whether a file with no such path may lie in it
     */
    record Plan(Set<String> work, Set<String> teachers, BiPredicate<String, ByteSource> takes) {
        boolean knows(String path) {
            return work.contains(path) || teachers.contains(path);
        }

        /** A new file must not stand in for one of the tests' helpers, as {@code checks.py} or {@code checks/x.py} could. */
        boolean hasRoomFor(String path) {
            String folder = Sources.folderOf(path);
            String stem = FileNames.withoutExtension(path);
            boolean isOfWork = folder.isEmpty() || work.stream().anyMatch(known -> known.startsWith(folder));
            return Stream.concat(work.stream(), teachers.stream())
                            .noneMatch(known -> known.startsWith(path + "/") || path.startsWith(known + "/"))
                    && teachers.stream()
                            .noneMatch(known -> path.startsWith(FileNames.withoutExtension(known) + "/")
                                    || (known.startsWith(stem + "/")
                                            && work.stream().noneMatch(other -> other.startsWith(stem + "/")))
                                    || (!isOfWork && known.startsWith(folder) && UsualNames.isOfTests(folder)));
        }
    }

    /** The submission's folder {@code from} is the project's folder {@code to}. */
    private record Shift(String from, String to) {
        static Shift between(String own, String known) {
            String from = Sources.folderOf(own);
            String to = Sources.folderOf(known);
            while (!from.isEmpty() && !to.isEmpty() && lastFolder(from).equals(lastFolder(to))) {
                int length = lastFolder(from).length();
                from = from.substring(0, from.length() - length);
                to = to.substring(0, to.length() - length);
            }
            return new Shift(from, to);
        }

        private static String lastFolder(String folder) {
            return folder.substring(folder.lastIndexOf('/', folder.length() - 2) + 1);
        }
    }

    /** The likeliest way first, and then those that nothing rules out. There may be one more than {@link #MOST}. */
    static List<Placement> of(SortedMap<String, ByteSource> files, Plan plan) {
        List<Placement> all = new ArrayList<>();
        for (Shift shift : Iterables.limit(shifts(files.keySet(), plan), MOST + 1)) {
            Map<String, String> places = places(files.keySet(), plan, shift);
            all.add(of(files, plan, places));
            // Another copy of a file may be the newer one.
            Map<String, String> taken = Maps.filterKeys(places, plan.work::contains);
            taken.keySet()
                    .forEach(path -> spareCopies(path, files.keySet(), places, plan).stream()
                            .limit(MOST)
                            .forEach(copy -> {
                                Map<String, String> swapped = new HashMap<>(places);
                                swapped.put(path, copy);
                                all.add(of(files, plan, swapped));
                            }));
        }
        Set<String> seen = new HashSet<>();
        return all.size() == 1
                ? all
                : all.stream()
                        .filter(way -> seen.add(new Key()
                                .withFiles(Maps.filterKeys(way.work, plan.work::contains))
                                .done()))
                        .limit(MOST + 1)
                        .toList();
    }

    private static Placement of(Map<String, ByteSource> files, Plan plan, Map<String, String> places) {
        SortedMap<String, ByteSource> work = new TreeMap<>();
        SortedMap<String, ByteSource> overridden = new TreeMap<>();
        places.forEach((path, source) -> {
            ByteSource file = requireNonNull(files.get(source));
            if (plan.teachers.contains(path) && !plan.work.contains(path)) {
                overridden.put(path, file);
            } else if (plan.work.contains(path) || (plan.hasRoomFor(path) && plan.takes.test(path, file))) {
                work.put(path, file);
            }
        });
        // A file and a folder cannot have one name.
        work.keySet()
                .removeIf(path -> !plan.work.contains(path)
                        && !work.subMap(path + "/", path + "0").isEmpty());
        List<String> source = List.copyOf(
                new TreeSet<>(Maps.filterKeys(places, plan.work::contains).values()));
        return source.isEmpty() ? withLoneFile(work, overridden, plan) : new Placement(work, overridden, true, source);
    }

    /** Where the project has one place for a kind of file and the student has one such file, its name does not matter. */
    private static Placement withLoneFile(
            SortedMap<String, ByteSource> work, SortedMap<String, ByteSource> overridden, Plan plan) {
        List<String> source = new ArrayList<>();
        ListMultimap<String, String> own = Multimaps.index(work.keySet(), FileNames::extension);
        Multimaps.index(Sets.filter(plan.work, path -> !FileNames.stem(path).startsWith("__")), FileNames::extension)
                .asMap()
                .forEach((extension, places) -> {
                    if (places.size() == 1 && own.get(extension).size() == 1) {
                        source.add(own.get(extension).get(0));
                        work.put(
                                Iterables.getOnlyElement(places),
                                requireNonNull(work.remove(own.get(extension).get(0))));
                    }
                });
        return new Placement(work, overridden, !source.isEmpty(), source);
    }

    /** Those that put the most files where the project knows them. */
    private static List<Shift> shifts(Set<String> files, Plan plan) {
        ListMultimap<String, String> known = Multimaps.index(Sets.union(plan.work, plan.teachers), Renamed::key);
        Multiset<Shift> votes = LinkedHashMultiset.create();
        for (String own : files) {
            for (String path : Iterables.limit(known.get(Renamed.key(own)), MOST_NAMESAKES)) {
                if (Renamed.isCopyOf(own, path)) {
                    Shift shift = Shift.between(own, path);
                    votes.add(
                            shift,
                            (plan.work.contains(path) ? 4 : 1) + FileNames.depth(own) - FileNames.depth(shift.from));
                }
            }
        }
        int most = votes.entrySet().stream()
                .mapToInt(Multiset.Entry::getCount)
                .max()
                .orElse(0);
        return most == 0
                ? List.of(byFolders(files, plan))
                : votes.elementSet().stream()
                        .filter(shift -> votes.count(shift) == most)
                        .sorted(Comparator.comparingInt(shift -> shift.from.length() + shift.to.length()))
                        .toList();
    }

    /** No file has a known name, so only a folder can show where the project's top is. */
    private static Shift byFolders(Set<String> files, Plan plan) {
        String common = Bundle.commonFolder(files);
        return Stream.concat(plan.work.stream(), plan.teachers.stream())
                .map(known -> known.contains("/") ? known.substring(0, known.indexOf('/')) : FileNames.stem(known))
                .map(top -> ("/" + common).lastIndexOf("/" + top + "/"))
                .filter(at -> at >= 0)
                .findFirst()
                .map(at -> new Shift(common.substring(0, at), ""))
                .orElse(new Shift(common, Bundle.commonFolder(plan.work)));
    }

    /** By the path that each file gets, the path that it came under. */
    private static Map<String, String> places(Set<String> files, Plan plan, Shift shift) {
        String common = Bundle.commonFolder(files);
        Map<String, String> places = new TreeMap<>();
        files.stream()
                .filter(own -> own.startsWith(shift.from))
                .forEach(own -> places.put(shift.to + own.substring(shift.from.length()), own));
        files.stream()
                .filter(own -> !own.startsWith(shift.from) && !plan.knows(own.substring(common.length())))
                .forEach(own -> places.putIfAbsent(own.substring(common.length()), own));
        for (String path : plan.work) {
            List<String> copies = spareCopies(path, files, places, plan);
            if (!places.containsKey(path) && !copies.isEmpty()) {
                places.put(path, copies.get(0));
            }
        }
        places.entrySet()
                .removeIf(place -> !plan.knows(place.getKey())
                        && plan.work.stream().anyMatch(path -> isCopy(place.getValue(), path)));
        return places;
    }

    private static boolean isCopy(String own, String path) {
        return (Renamed.isCopyOf(own, path) || squeezed(own).equals(squeezed(path)))
                && !FileNames.stem(path).startsWith("__");
    }

    /** {@code Lab 3.py} is {@code lab3.py}. */
    private static String squeezed(String path) {
        return CharMatcher.anyOf(" _-").removeFrom(FileNames.last(path)).toLowerCase(Locale.ROOT);
    }

    /** The files that are named like this one, and have no place that the project knows. */
    private static List<String> spareCopies(String path, Set<String> files, Map<String, String> places, Plan plan) {
        Set<String> used = new HashSet<>(Maps.filterKeys(places, plan::knows).values());
        return files.stream()
                .filter(own -> isCopy(own, path) && !used.contains(own))
                .sorted(Comparator.comparingInt(String::length))
                .toList();
    }
}
