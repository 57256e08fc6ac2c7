package gavel.internal.judge;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.engine.Engine;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.tools.OutputValidators;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Group;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.program.build.Built;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.warm.WarmRunner;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs a submission's tests in parallel, and reports them in order. */
public final class Judge {
    /** The end of the note on a test that was run twice. */
    public static final String REPEATED = " was repeated alone, because its first run was in doubt.";

    private static final int SHOWN_OUTPUT = 4000;
    private static final int KEPT_ERRORS = 4000;

    /** Results of earlier runs of the same program, which need not be made again. */
    public interface Memory {
        Memory NONE = (dataset, test, limits, judging) -> judging.get();

        TestResult recall(Dataset dataset, TestCase test, Limits limits, Supplier<TestResult> judging);
    }

    private final Suite suite;
    private final Engine engine;
    private final ToolchainCheck toolchains;
    private final boolean warm;

    /** Without {@code warm} every test runs cold, whatever the engine's set-up is. */
    public Judge(Suite suite, boolean warm) {
        this.suite = suite;
        this.warm = warm;
        engine = suite.programs().engine();
        toolchains = new ToolchainCheck(engine);
    }

    public Result judge(Compilation entry) {
        return judge(entry, engine.threads(), Memory.NONE);
    }

    public Result judge(Compilation entry, ThreadPool threads, Memory memory) {
        return judge(entry, threads, memory, set -> {});
    }

    /** {@code progress} hears of each dataset as it ends, when its verdict is final but its points may not be. */
    public Result judge(Compilation entry, ThreadPool threads, Memory memory, Consumer<DatasetResult> progress) {
        boolean sandboxed = engine.sandbox().isolated();
        if (entry instanceof Compilation.Failed failed) {
            return Result.unjudged(suite.problem(), entry.name(), failed.why(), suite.seed(), sandboxed);
        }
        Built built = ((Compilation.Ready) entry).built();
        List<DatasetResult> sets = judge(built.program(), threads, memory, progress);
        List<String> notes = new ArrayList<>(built.notes());
        for (DatasetResult set : sets) {
            set.tests().stream()
                    .filter(TestResult::repeated)
                    .forEach(test -> notes.add(set.name() + "/" + test.name() + REPEATED));
        }
        Group scoring = suite.problem().rules().packaged().scoring();
        if (scoring != null) {
            sets = PackageScore.apply(scoring, suite, sets, notes);
        }
        if (!sandboxed) {
            notes.add("Judged without the sandbox.");
        }
        int samples = sets.size() - 1;
        return new Result(
                suite.problem().name(),
                entry.name(),
                built.program().toolchain(),
                "",
                notes,
                suite.seed(),
                sandboxed,
                sets.subList(0, samples),
                sets.get(samples));
    }

    private List<DatasetResult> judge(
            Program program, ThreadPool threads, Memory memory, Consumer<DatasetResult> progress) {
        IdentityHashMap<TestSet, List<ThreadPool.Task<TestResult>>> tasks = new IdentityHashMap<>();
        TestRunner runner = new TestRunner(engine, program, warm);
        try {
            for (TestSet set : suite.all()) {
                Limits limits = limits(set, program);
                AtomicLong slowFrom = new AtomicLong(Long.MAX_VALUE);
                tasks.put(
                        set,
                        set.tests().stream()
                                .map(test -> threads.start(() -> memory.recall(
                                        set.dataset(),
                                        test,
                                        limits,
                                        () -> test(runner, set.dataset(), test, test.within(limits), slowFrom))))
                                .toList());
            }
            List<DatasetResult> results = new ArrayList<>();
            for (TestSet set : suite.all()) {
                DatasetResult result = DatasetResult.of(
                        set.dataset(),
                        limits(set, program),
                        collect(threads, set.dataset(), requireNonNull(tasks.get(set))));
                results.add(result);
                progress.accept(result);
            }
            return results;
        } finally {
            tasks.values().forEach(started -> started.forEach(ThreadPool.Task::cancel));
            runner.close();
        }
    }

    private Limits limits(TestSet set, Program program) {
        return suite.problem().rules().limits(set.dataset(), program.language());
    }

    /** After a time-out, further tests would cost much and could not change all-or-nothing points. */
    private List<TestResult> collect(ThreadPool threads, Dataset dataset, List<ThreadPool.Task<TestResult>> tasks) {
        List<TestResult> results = new ArrayList<>();
        for (ThreadPool.Task<TestResult> task : tasks) {
            TestResult result = task.result();
            results.add(result);
            if (!threads.equals(ThreadPool.SERIAL)) {
                engine.tell(
                        new Event.Progress("Judged " + dataset.name() + "/" + result.name() + ": " + result.verdict()));
            }
            if (result.verdict() == Verdict.TLE && !dataset.byTest()) {
                com.google.common.collect.Lists.reverse(tasks).forEach(ThreadPool.Task::cancel);
                break;
            }
        }
        return results;
    }

    /** {@code slowFrom} is the size of the smallest input that was too slow to run warm. Larger ones go cold at once. */
    private TestResult test(TestRunner runner, Dataset dataset, TestCase test, Limits limits, AtomicLong slowFrom) {
        TestRunner.Trust trust =
                test.input().size() < slowFrom.get() ? TestRunner.Trust.ACCEPTANCE : TestRunner.Trust.NOTHING;
        try (TestRunner.Judged judged = perform(runner, test, limits, trust)) {
            Run run = judged.run();
            Ruling ruling = judged.ruling();
            if (ruling.verdict() == Verdict.RTE && run.crash() == null) {
                toolchains.requireAlive(runner.program(), limits);
            }
            if (WarmRunner.isBeyond(run.facts().cpu(), limits)) {
                slowFrom.accumulateAndGet(test.input().size(), Math::min);
            }
            String output = dataset.isSample() && !ruling.accepted() ? Excerpt.of(run.output(), SHOWN_OUTPUT) : "";
            return new TestResult(
                    test.name(),
                    ruling.verdict(),
                    run.facts().cpu(),
                    run.facts().peak(),
                    ruling.message(),
                    run.warm(),
                    run.repeated(),
                    output,
                    Excerpt.ends(run.facts().errors(), KEPT_ERRORS),
                    ruling.points());
        } catch (JudgeFailure e) {
            return TestResult.judgeError(test.name(), String.valueOf(e.getMessage()));
        }
    }

    private TestRunner.Judged perform(TestRunner runner, TestCase test, Limits limits, TestRunner.Trust trust) {
        ByteSource input = test.input().content();
        ByteSource answer = test.answer().content();
        if (suite.problem().rules().checking().interactive()) {
            OutputValidators.Interaction done =
                    suite.programs().validators(test.spec()).interact(runner.program(), input, answer, limits);
            return new TestRunner.Judged(done.run(), done.ruling());
        }
        return runner.perform(
                test.spec().conditions().args(),
                input,
                limits,
                trust,
                output -> suite.programs().checker(test.spec()).check(input, answer, output));
    }
}
