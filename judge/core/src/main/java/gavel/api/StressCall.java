package gavel.api;

import gavel.internal.base.fault.Mistake;
import gavel.internal.judge.Compilation;
import gavel.internal.judge.Judge;
import gavel.internal.judge.SuiteLoader;
import gavel.internal.judge.data.TestData;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.problem.SavedTests;
import gavel.internal.stress.Stress;
import gavel.internal.stress.StressTester;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** One call of {@code stress}. */
record StressCall(
        Judge judge,
        SuiteLoader suites,
        StressTester tester,
        StressOptions options,
        Consumer<gavel.internal.base.event.Event> events) {
    StressResult stress(ProblemPrograms programs, Path submission, Stress.Plan plan) {
        Problem problem = programs.problem();
        if (options.save && problem.authoring().reference() == null) {
            throw new Mistake("--save needs a problem with a gavel.yaml and a reference. Make one with gavel new.");
        }
        if (!problem.hasInputs() && !problem.rules().assignment().junit().isEmpty()) {
            throw new Mistake(problem.name() + " has only JUnit tests, and so no input to draw. Use gavel run.");
        }
        Compilation compilation = judge.compile(programs, submission);
        if (compilation instanceof Compilation.Ambiguous) {
            compilation = judge.choose(suites.load(programs, TestData.DEFAULT_SEED), compilation);
        }
        if (compilation instanceof Compilation.Failed failed) {
            return Records.unbuilt(failed.why(), plan.seed());
        }
        try (Stress stress = tester.open(programs, compilation.program().orElseThrow(), plan)) {
            Stress.Summary summary;
            try {
                summary = stress.run(options.shrinkTime);
            } catch (CancellationException e) {
                throw new StressCancelledException(Records.of(stress.soFar()));
            }
            if (options.save && summary.found()) {
                Path saved = SavedTests.add(
                        problem,
                        plan.dataset(),
                        summary.find().orElseThrow().outcome().input());
                events.accept(new gavel.internal.base.event.Event.Step("Saved as " + saved));
            }
            return Records.of(summary);
        }
    }
}
