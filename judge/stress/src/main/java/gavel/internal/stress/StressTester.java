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
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
    public Stress open(ProblemPrograms programs, Program submission, Stress.Plan plan, Learning learning) {
        return new Stress(programs, submission, plan, learning, runners, threads, events);
    }

    /** The same with no tests to learn a format from. */
    public Stress open(ProblemPrograms programs, Program submission, Stress.Plan plan) {
        return open(programs, submission, plan, new Learning(programs, Map::of));
    }

    /** Refuses early a problem whose failing tests could not be shrunk. */
    public static void requireOracle(ProblemPrograms programs) {
        Oracle.requireFor(programs.problem(), "--shrink");
    }

    private record Failure(Dataset dataset, TestCase test, TestResult result) {}

    /**
     * Shrinks the first test of a result that is WA or RTE; without a format, the smallest. Empty if there is none, or
     * if all of them give the program arguments or files.
     */
    public Optional<Counterexample> shrinkFirstFailure(Suite suite, Program program, Result result, Duration time) {
        List<Failure> failures = new ArrayList<>();
        Iterator<DatasetResult> results = result.all().iterator();
        for (TestSet set : suite.all()) {
            List<TestResult> tests = results.next().tests();
            Dataset dataset = set.dataset().isSample() ? suite.problem().widest() : set.dataset();
            for (int i = 0; i < tests.size() && set.dataset().hasInputs(); i++) {
                if (tests.get(i).verdict() == Verdict.WA || tests.get(i).verdict() == Verdict.RTE) {
                    failures.add(new Failure(dataset, set.tests().get(i), tests.get(i)));
                }
            }
        }
        if (suite.programs().format().isEmpty()) {
            failures.removeIf(failure -> !failure.test().spec().conditions().isPlain());
            failures.sort(
                    Comparator.comparingLong(failure -> failure.test().input().size()));
        }
        return failures.stream()
                .findFirst()
                .map(failure -> shrink(suite, failure.dataset(), program, failure.test(), failure.result(), time));
    }

    private Counterexample shrink(
            Suite suite, Dataset dataset, Program program, TestCase test, TestResult failure, Duration time) {
        Notes notes = new Notes();
        ProblemPrograms programs = suite.programs();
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
                Shrinking shrinking = new Shrinking(comparison, outcome, events);
                return programs.format()
                        .map(format -> shrinking.byFormat(format, dataset, "", time))
                        .orElseGet(() -> {
                            Optional<Guess> guess = Learning.of(suite).guess();
                            notes.add(guess.map(Guess::note)
                                    .orElse(Learning.NOTHING + ", so this is the smallest failing test."));
                            return guess.filter(any -> outcome.kind() == Outcome.Kind.FAILED)
                                    .map(it -> shrinking.byGuess(it, dataset, "", time, notes))
                                    .orElseGet(shrinking::asItIs);
                        })
                        .with(notes.list());
            }
            Ruling ruling = new Ruling(failure.verdict(), failure.message());
            return new Counterexample(
                    Outcome.of(Outcome.Kind.FAILED, outcome.input(), ruling),
                    outcome.tokens(),
                    false,
                    outcome.kind() == Outcome.Kind.SKIPPED,
                    List.of());
        } catch (IOException e) {
            throw new JudgeFailure("Reading a test's input", e);
        }
    }
}
