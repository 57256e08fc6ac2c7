package gavel.internal.languages.command;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.language.Language;
import gavel.internal.languages.python.PythonSource;
import gavel.internal.submission.Rejected;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The files of a language that runs from source, and where among them a program may start. */
final class Scripts {
    /**
     * @param starts the files that may be the program, the likeliest first
     * @param readers those of them that may read input
     * @param usual the one that is taken unless a fact speaks against it
     * @param certain why no other need be tried if that one reads and is valid; else empty
     */
    record Plan(List<String> starts, Set<String> readers, Optional<String> usual, String certain) {
        static Plan only(String start) {
            return new Plan(List.of(start), Set.of(start), Optional.of(start), "");
        }
    }

    private static final String NAMED = "it has the usual name";

    private final Language language;
    private final SortedMap<String, byte[]> files;
    private final List<String> sources;

    Scripts(Language language, SortedMap<String, byte[]> files, List<String> sources) {
        this.language = language;
        this.files = files;
        this.sources = sources;
    }

    private Optional<String> named() {
        return sole(sources.stream()
                .filter(path -> language.entry().contains(path.toLowerCase(Locale.ROOT)))
                .toList());
    }

    private static Optional<String> sole(List<String> paths) {
        return paths.size() == 1 ? Optional.of(paths.get(0)) : Optional.empty();
    }

    /** The file with one of the usual names, or else the one that no other names. Others only if it is known how programs read. */
    Plan byNames(List<String> notes) throws Rejected {
        Map<String, Set<String>> uses = Namings.of(sources, files);
        List<String> unnamed = Namings.unnamed(sources, uses);
        Optional<String> usual = named().or(() -> sole(unnamed));
        List<String> words = language.building().readsInput();
        if (words.isEmpty()) {
            return Plan.only(usual.orElseThrow(() -> new Rejected("It is not clear which of " + Excerpt.names(sources)
                    + " to start. Name it " + language.entry().get(0) + ".")));
        }
        Set<String> reading = files.keySet().stream()
                .filter(path -> words.stream().anyMatch(Sources.text(files, path)::contains))
                .collect(toSet());
        List<String> starts = sources.stream()
                .filter(path -> unnamed.contains(path) || reading.contains(path) || usual.equals(Optional.of(path)))
                .toList();
        return plan(
                starts.isEmpty() ? sources : starts,
                uses,
                path -> !Collections.disjoint(Sources.reach(List.of(path), uses), reading),
                usual,
                List.of(unnamed::contains),
                named().isPresent() ? NAMED : "",
                notes);
    }

    /** The files that no other imports, and those that read when they are run themselves. Tests are neither. */
    Plan byImports(Map<String, PythonSource> scanned, Map<String, Set<String>> uses, List<String> notes) {
        Function<String, PythonSource> source = path -> requireNonNull(scanned.get(path));
        Optional<String> named = named();
        Predicate<String> reads = path -> {
            List<PythonSource> all =
                    Sources.reach(List.of(path), uses).stream().map(source).toList();
            return all.stream().anyMatch(PythonSource::acts)
                    && (source.apply(path).reads() || all.stream().anyMatch(PythonSource::readsWhenImported));
        };
        List<String> untested = Starts.narrowed(
                sources,
                path -> named.equals(Optional.of(path)) || !source.apply(path).isTest(path));
        // A program may hold its own tests and leave the reading to a module.
        List<String> own =
                untested.stream().noneMatch(reads) && sources.stream().anyMatch(reads) ? sources : untested;
        Starts.leftOut(
                "as tests", sources.stream().filter(path -> !own.contains(path)).toList(), notes);
        Set<String> imported = own.stream()
                .flatMap(path -> uses.getOrDefault(path, Set.of()).stream())
                .collect(toSet());
        List<String> roots = Starts.narrowed(
                own,
                path -> !imported.contains(path)
                        && (!path.endsWith("__init__.py") || source.apply(path).acts()));
        Set<String> reached = Sources.reach(roots, uses);
        List<String> starts = own.stream()
                .filter(path -> roots.contains(path)
                        || named.equals(Optional.of(path))
                        || (source.apply(path).acts()
                                && (!reached.contains(path)
                                        || source.apply(path).reads()
                                        || source.apply(path).hasGuard())))
                .toList();
        // Where only a comment tells two programs apart, it still breaks the tie.
        Optional<String> usual = named.or(() -> sole(Namings.unnamed(sources, Namings.of(sources, files))))
                .filter(starts::contains);
        boolean usesAll = usual.isPresent()
                && roots.equals(List.of(usual.get()))
                && reached.containsAll(starts)
                && source.apply(usual.get()).reads();
        return plan(
                starts,
                uses,
                reads,
                usual,
                List.of(
                        roots::contains,
                        path -> !Sources.text(files, path)
                                .lines()
                                .findFirst()
                                .orElse("")
                                .contains("python2")),
                named.isPresent() ? NAMED : usesAll ? "it uses the others" : "",
                notes);
    }

    private Plan plan(
            List<String> all,
            Map<String, Set<String>> uses,
            Predicate<String> reads,
            Optional<String> usual,
            List<Predicate<String>> signs,
            String certain,
            List<String> notes) {
        Set<String> readers = all.stream().filter(reads).collect(toSet());
        List<String> starts = Starts.withoutCopies(
                all.stream()
                        .sorted(Comparator.comparing((String path) -> !usual.equals(Optional.of(path)))
                                .thenComparingInt(String::length))
                        .toList(),
                path -> Sources.reach(List.of(path), uses),
                files,
                notes);
        List<Predicate<String>> allSigns = new ArrayList<>(List.of(readers::contains, path -> !Starts.isSpare(path)));
        allSigns.addAll(signs);
        allSigns.add(path -> language.entry().contains(FileNames.last(path).toLowerCase(Locale.ROOT)));
        Optional<String> favoured = usual.or(() -> Starts.favoured(starts, allSigns));
        Predicate<String> isFavoured = path -> favoured.equals(Optional.of(path));
        List<String> likely = starts;
        for (Predicate<String> sign :
                List.of(isFavoured.or(readers::contains), isFavoured.or(path -> !Starts.isSpare(path)), isFavoured)) {
            likely = likely.size() > Candidate.MOST ? Starts.narrowed(likely, sign) : likely;
        }
        List<String> kept = likely;
        Starts.leftOut(
                "as other programs",
                starts.stream().filter(path -> !kept.contains(path)).toList(),
                notes);
        return new Plan(kept, readers, favoured, certain);
    }
}
