package gavel.internal.data;

import java.util.List;
import gavel.internal.problem.Problem;
import java.util.stream.Stream;
import gavel.internal.toolbox.Toolbox;
/** A problem with all that judging it needs. */
public record Suite(Toolbox toolbox, long seed, TestSet samples, List<TestSet> datasets) {
    public Problem problem() {
        return toolbox.problem();
    }

    /** The datasets, and last the samples. */
    public List<TestSet> all() {
        return Stream.concat(datasets.stream(), Stream.of(samples)).toList();
    }
}
