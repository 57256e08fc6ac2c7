package gavel.internal.course;

import gavel.internal.data.Suite;
import gavel.internal.data.TestSet;
import gavel.internal.pack.Pack;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.statement.Statement;
import gavel.internal.text.Excerpt;
import java.util.List;
import java.util.Optional;

/** A problem that is being served. */
public record Exercise(Suite suite, Statement statement, Pack pack, List<Sample> samples) {
    private static final int SHOWN = 20_000;

    /** A public test. */
    public record Sample(String name, String input, String answer) {}

    public static Exercise of(Suite suite) {
        List<Sample> samples = suite.samples().tests().stream()
                .map(test -> new Sample(
                        test.name(),
                        Excerpt.of(test.input().content(), SHOWN),
                        Excerpt.of(test.answer().content(), SHOWN)))
                .toList();
        return new Exercise(suite, Statement.of(suite.problem()), Pack.of(suite), samples);
    }

    public Problem problem() {
        return suite.problem();
    }

    public String name() {
        return problem().name();
    }

    /** With their final limits. */
    public List<Dataset> datasets() {
        return suite.datasets().stream().map(TestSet::dataset).toList();
    }

    public boolean hidesAnything() {
        return datasets().stream().anyMatch(Dataset::hidden);
    }

    public Optional<Sample> sample(String name) {
        return samples.stream().filter(sample -> sample.name().equals(name)).findFirst();
    }
}
