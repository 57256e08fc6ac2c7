package gavel.internal.server.course;

import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.feedback.Disclosure;
import gavel.internal.judge.feedback.Sample;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.server.pack.Pack;
import gavel.internal.server.statement.Statement;
import gavel.internal.server.store.Grade;
import java.util.List;
import java.util.Optional;

/** A problem that is being served. */
public record Exercise(Suite suite, Statement statement, Pack pack, List<Sample> samples) {
    public static Exercise of(Suite suite) {
        List<Sample> samples = new Disclosure(suite.problem().rules(), false)
                .samples(suite.samples().tests());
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

    /** The names of its hidden datasets. */
    public List<String> hidden() {
        return datasets().stream().filter(Dataset::hidden).map(Dataset::name).toList();
    }

    /** What a student may see. The problem as it is now says what is hidden, and not as it was when the result was made. */
    public Result disclose(Result result, boolean revealed) {
        List<DatasetResult> sets = result.datasets().stream()
                .map(set -> set.withHidden(datasets().stream()
                        .filter(dataset -> dataset.name().equals(set.name()))
                        .findFirst()
                        .map(Dataset::hidden)
                        .orElse(set.hidden())))
                .toList();
        return new Disclosure(problem().rules(), revealed).of(result.withDatasets(sets));
    }

    public Grade openGrade(Result result) {
        return Grade.of(disclose(result, false));
    }

    public Optional<Sample> sample(String name) {
        return samples.stream().filter(sample -> sample.name().equals(name)).findFirst();
    }
}
