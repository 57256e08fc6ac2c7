package gavel.internal.judge.compile;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.given.TeacherFiles;
import gavel.internal.problem.Assignment;
import gavel.internal.program.Role;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An unchanged starter is no evidence of the work, whatever names or imports it. This builds the further programs that the student's
 * own files make without it. They can only hold a mark.
 *
 * @param foreign the paths that are no code of these programs
 */
record StarterReserves(
        Builder builder, TeacherFiles given, IncludedFiles files, Set<String> foreign, Completion completion) {
    /** Adds the teacher's files, once for each place at which the program may start. */
    interface Completion {
        List<Bundle> of(Bundle submission) throws Rejected;
    }

    List<Candidate> beside(List<Candidate> found, Bundle bundle) throws Rejected {
        Assignment assignment = given.problem().rules().assignment().forJudging();
        if (assignment.starter().isEmpty()) {
            return List.of();
        }
        Map<String, ByteSource> sources = bundle.where(files.language::isSource);
        Set<String> unchanged =
                new TreeSet<>(Maps.filterValues(sources, given::isStarter).keySet());
        Set<String> own = Sets.difference(sources.keySet(), unchanged);
        String main = assignment.main();
        if (files.driver(main, false).isPresent()) {
            return withCopies(bundle, unchanged, own);
        }
        Stream<String> named = main != null
                ? IncludedFiles.named(main, unchanged).stream()
                : found.stream()
                        .map(Candidate::start)
                        .filter(Start::isSettled)
                        .flatMap(start -> start.files().stream())
                        .flatMap(name -> bundle.pathEndingIn(name).stream());
        if (own.isEmpty() || named.noneMatch(unchanged::contains)) {
            return List.of();
        }
        Set<String> known = found.stream().map(Candidate::name).collect(toSet());
        // Without main, it is a manifest or a build file that names the starter.
        return built(files.into(
                        bundle.withOnly(bundle.where(path -> main != null || files.language.isCode(path))), false))
                .filter(each -> !known.contains(each.name()))
                .map(each -> each.from(each.start().asReserve()))
                .toList();
    }

    /** The driver's programs with a file such as {@code shapes_final.py} in the place of the unchanged {@code shapes.py}. */
    private List<Candidate> withCopies(Bundle bundle, Set<String> unchanged, Set<String> own) throws Rejected {
        List<Candidate> all = new ArrayList<>();
        for (List<String> pair : Sets.cartesianProduct(unchanged, own)) {
            String copy = pair.get(1);
            if (all.size() < Start.MOST && stem(copy).contains(stem(pair.get(0)))) {
                SortedMap<String, ByteSource> swapped = bundle.where(path -> !path.equals(copy));
                swapped.put(pair.get(0), requireNonNull(bundle.files().get(copy)));
                completion.of(bundle.withOnly(swapped)).stream()
                        .flatMap(this::built)
                        .forEach(each ->
                                all.add(each.from(each.start().with(copy, true).asReserve())));
            }
        }
        return all;
    }

    private static String stem(String path) {
        return FileNames.stem(path).toLowerCase(Locale.ROOT);
    }

    private Stream<Candidate> built(Bundle bundle) {
        return builder.candidates(bundle, foreign, files.language, Role.SOLUTION, given).stream()
                .filter(each -> each.built().isPresent());
    }
}
