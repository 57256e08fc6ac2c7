package gavel.internal.stress;

import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.tools.FormatTool;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Starts stress tests, and shrinks failing tests. */
public final class StressTester {
    private final TestRunners runners;
    private final ThreadPool threads;
    private final Consumer<Event> events;

    public StressTester(TestRunners runners, ThreadPool threads, Consumer<Event> events) {
        this.runners = runners;
        this.threads = threads;
        this.events = events;
    }

    /** One that searches on the calling thread, for when other work has the other cores. */
    public StressTester inTurn() {
        return new StressTester(runners, ThreadPool.SERIAL, events);
    }

    /** The caller runs it, and closes it. */
    public Stress open(ProblemPrograms programs, Program submission, Stress.Plan plan) {
        return new Stress(programs, submission, plan, runners, threads, events);
    }

    /** Shrinks the first test of a result that is WA or RTE. Empty if there is none. */
    public Optional<Counterexample> shrinkFirstFailure(Suite suite, Program program, Result result, Duration time) {
        Iterator<DatasetResult> results = result.all().iterator();
        for (TestSet set : suite.all()) {
            List<TestResult> tests = results.next().tests();
            for (int i = 0; i < tests.size() && set.dataset().hasInputs(); i++) {
                if (tests.get(i).verdict() == Verdict.WA || tests.get(i).verdict() == Verdict.RTE) {
                    Dataset dataset = set.dataset().isSample() ? suite.problem().widest() : set.dataset();
                    return Optional.of(shrink(
                            suite.programs(), dataset, program, set.tests().get(i), tests.get(i), time));
                }
            }
        }
        return Optional.empty();
    }

    private Counterexample shrink(
            ProblemPrograms programs,
            Dataset dataset,
            Program program,
            TestCase test,
            TestResult failure,
            Duration time) {
        Notes notes = new Notes();
        FormatTool format = new Formats(programs, notes).require("shrinking");
        try (Comparison comparison = new Comparison(
                runners,
                programs,
                dataset,
                program,
                Oracle.of(programs, null, program, "shrinking", notes),
                false,
                notes)) {
            Outcome outcome = comparison.play(test.input().content().read(), false);
            if (outcome.isFind()) {
                return new Shrinking(comparison, outcome, events)
                        .byFormat(format, dataset, "", time)
                        .with(notes.list());
            }
            Ruling ruling = new Ruling(failure.verdict(), failure.message());
            return new Counterexample(
                    Outcome.of(Outcome.Kind.FAILED, outcome.input(), ruling),
                    outcome.tokens(),
                    false,
                    outcome.kind() == Outcome.Kind.SKIPPED);
        } catch (IOException e) {
            throw new JudgeFailure("Reading a test's input", e);
        }
    }
}
