package gavel.internal.judge.data;

import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A problem with all that judging it needs. */
public record Suite(ProblemPrograms programs, long seed, TestSet samples, List<TestSet> datasets) {
    /** For a submission that will never run. */
    public static Suite withoutTests(ProblemPrograms programs, long seed) {
        return new Suite(programs, seed, new TestSet(programs.problem().samples(), List.of()), List.of());
    }

    public Problem problem() {
        return programs.problem();
    }

    /** The datasets, and last the samples. */
    public List<TestSet> all() {
        return Stream.concat(datasets.stream(), Stream.of(samples)).toList();
    }

    /** With only the datasets of these names, and the samples only if they are named. */
    public Suite only(Set<String> names) {
        Dataset none = samples.dataset().with(samples.dataset().limits(), false, List.of());
        TestSet kept = names.contains(Dataset.SAMPLE) ? samples : new TestSet(none, List.of());
        return new Suite(
                programs,
                seed,
                kept,
                datasets.stream()
                        .filter(set -> names.contains(set.dataset().name()))
                        .toList());
    }
}
