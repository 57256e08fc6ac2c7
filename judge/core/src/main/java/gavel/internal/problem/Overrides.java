package gavel.internal.problem;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Limits;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the command line changes in a problem. A time limit given here holds for every language as it is. */
public record Overrides(
        @Nullable Duration time,
        @Nullable Size memory,
        Checking.@Nullable Tolerance tolerance,
        @Nullable String dataset,
        boolean pointsByTest) {
    public static final Overrides NONE = new Overrides(null, null, null, null, false);

    public Problem applyTo(Problem problem) {
        Rules rules = problem.rules();
        if (tolerance != null && !rules.checking().sources().isEmpty()) {
            throw new Mistake(problem.name()
                    + " has a checker of its own, which --tolerance cannot replace. Leave the option out.");
        }
        if (time == null && rules.packaged().timing() instanceof Timing.Unreadable unreadable) {
            throw unreadable.mistake();
        }
        // Samples need only keep the widest bounds, so they do not belong to any one dataset.
        Dataset samples = changed(problem.samples());
        return problem.with(
                dataset == null ? samples : samples.with(samples.limits(), false, List.of()),
                (dataset == null ? problem.datasets() : List.of(problem.dataset(dataset)))
                        .stream().map(this::changed).toList(),
                new Rules(
                        tolerance == null ? rules.checking() : tolerance,
                        time == null ? rules.timeFactors() : Map.of(),
                        rules.sourceLimit(),
                        rules.feedback(),
                        rules.feedbackByDataset(),
                        rules.packaged().keeping(!pointsByTest, time == null),
                        rules.assignment()));
    }

    private Dataset changed(Dataset original) {
        Limits limits = original.limits();
        limits = time == null ? limits : limits.withTime(time);
        limits = memory == null ? limits : limits.withMemory(memory);
        return original.with(limits, original.byTest() || pointsByTest, original.tests());
    }
}
