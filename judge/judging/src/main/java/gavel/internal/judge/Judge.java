package gavel.internal.judge;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.judge.compile.Built;
import gavel.internal.judge.compile.Compilation;
import gavel.internal.judge.compile.ProgramChoice;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.score.Scorer;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.program.HandedFiles;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles a submission, runs its tests in parallel, and reports them in order. */
public final class Judge {

    /** Results of earlier runs of the same program, which need not be made again. */
    public interface Memory {
        Memory NONE = (dataset, test, limits, judging) -> judging.get();

        TestResult recall(Dataset dataset, TestCase test, Limits limits, Supplier<TestResult> judging);
    }

    private final SubmissionCompiler compiler;
    private final TestRunners runners;
    private final ToolchainCheck toolchains;
    private final ThreadPool threads;
    private final boolean sandboxed;
    private final Consumer<Event> events;
    private final KeptOutputs outputs;

    public Judge(
            SubmissionCompiler compiler,
            TestRunners runners,
            ToolchainCheck toolchains,
            ThreadPool threads,
            boolean sandboxed,
            Consumer<Event> events,
            KeptOutputs outputs) {
        this.outputs = outputs;
        this.compiler = compiler;
        this.runners = runners;
        this.toolchains = toolchains;
        this.threads = threads;
        this.sandboxed = sandboxed;
        this.events = events;
    }

    /** Returns a judge that never uses the fast path. */
    public Judge coldOnly() {
        return new Judge(compiler, runners.coldOnly(), toolchains, threads, sandboxed, events, outputs);
    }

    /** Returns a judge that runs the tests in turn and in silence, for when other submissions have the other cores. */
    public Judge inTurn() {
        return new Judge(compiler, runners, toolchains, ThreadPool.SERIAL, sandboxed, event -> {}, outputs);
    }

    public Judge keeping(KeptOutputs others) {
        return new Judge(compiler, runners, toolchains, threads, sandboxed, events, others);
    }

    public boolean sandboxed() {
        return sandboxed;
    }

    public Compilation compile(ProblemPrograms programs, Path submission) {
        return compiler.compile(programs, submission);
    }

    public Compilation compile(ProblemPrograms programs, String name, SubmissionCompiler.Source source) {
        return compiler.compile(programs, name, source);
    }

    /** Returns a compilation that is ready or has failed. Where it could be several programs, {@link ProgramChoice} may run each on the suite. */
    public Compilation choose(Suite suite, Compilation submission) {
        return choose(suite, submission, false);
    }

    /** The same for a teacher's own grading, in which programs may be compared on hidden datasets too. */
    public Compilation chooseByAllTests(Suite suite, Compilation submission) {
        return choose(suite, submission, true);
    }

    private Compilation choose(Suite suite, Compilation submission, boolean hiddenToo) {
        if (!(submission instanceof Compilation.Ambiguous several)) {
            return submission;
        }
        try {
            return ProgramChoice.of(several, new CandidateTrials(suite, hiddenToo, this::judgeOnly));
        } catch (JudgeFailure e) {
            return Compilation.failed(submission.name(), e);
        }
    }

    private Result judgeOnly(Suite suite, Built built) {
        return judge(suite, new Compilation.Ready("", built));
    }

    public Result judge(Suite suite, Path submission) {
        return judge(suite, compile(suite.programs(), submission));
    }

    public Result judge(Suite suite, Compilation submission) {
        return judge(suite, submission, Memory.NONE, (dataset, verdict) -> {});
    }

    /** {@code progress} hears of each dataset's verdict as it ends. */
    public Result judge(Suite suite, Compilation submission, Memory memory, BiConsumer<Dataset, Verdict> progress) {
        return judge(suite, submission, memory, progress, open -> {});
    }

    /** If there are hidden datasets, {@code openPart} gets the result without them before the first of them begins. */
    public Result judge(
            Suite suite,
            Compilation submission,
            Memory memory,
            BiConsumer<Dataset, Verdict> progress,
            Consumer<Result> openPart) {
        Compilation chosen = choose(suite, submission);
        if (chosen instanceof Compilation.Failed failed) {
            Result none = Result.unjudged(suite.problem(), submission.name(), failed.why(), suite.seed(), sandboxed);
            for (String reason : failed.held()) {
                none = none.holding(reason);
            }
            return failed.choices().isEmpty() ? none : none.offering(failed.choices());
        }
        Built built = ((Compilation.Ready) chosen).built();
        Function<List<Scorer.Judged>, Result> scored = judged -> result(suite, submission, built, judged);
        return scored.apply(
                runAll(suite, built.program(), memory, progress, open -> openPart.accept(scored.apply(open))));
    }

    /** Runs it on the samples, or else on this input, and on nothing secret. The result has no datasets but its samples. */
    public Result tryOut(Suite suite, Compilation submission, @Nullable TestCase own) {
        Compilation startable = own != null && submission.program().orElse(null) instanceof HandedFiles files
                ? compiler.asProgram(suite.programs(), submission.name(), files)
                : submission;
        Compilation chosen = choose(suite.only(Set.of(Dataset.SAMPLE)), startable);
        if (!(chosen instanceof Compilation.Ready ready)) {
            return judge(suite, chosen).withDatasets(List.of());
        }
        Program program = ready.built().program();
        List<String> misfits = own == null && suite.samples().tests().isEmpty()
                ? suite.programs().units().misfits(program)
                : List.of();
        if (!misfits.isEmpty()) {
            return judge(
                            suite,
                            new Compilation.Failed(
                                    submission.name(), new Ruling(Verdict.CE, String.join("\n", misfits))))
                    .withDatasets(List.of());
        }
        Limits limits = limits(suite, suite.samples(), program);
        List<TestResult> tests;
        if (own == null) {
            tests = runAll(suite.only(Set.of(Dataset.SAMPLE)), program, Memory.NONE, (set, verdict) -> {}, open -> {})
                    .get(0)
                    .tests();
        } else {
            try (TestRunner runner = runners.open(program)) {
                tests = List.of(new TestJudge(
                                suite.programs(),
                                runner,
                                toolchains,
                                suite.samples().dataset(),
                                limits,
                                outputs)
                        .tryOn(own));
            }
        }
        Verdict verdict = Verdict.first(tests.stream().map(TestResult::verdict));
        return result(
                suite,
                submission,
                ready.built(),
                List.of(),
                new DatasetResult(
                        Dataset.SAMPLE,
                        verdict,
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        limits,
                        false,
                        false,
                        List.of(),
                        tests,
                        List.of()));
    }

    private Result result(Suite suite, Compilation submission, Built built, List<Scorer.Judged> judged) {
        List<DatasetResult> sets = Scorer.score(suite.problem().rules().packaged(), judged);
        return DoubtfulTests.holding(
                result(suite, submission, built, sets.subList(0, sets.size() - 1), sets.get(sets.size() - 1)), judged);
    }

    private Result result(
            Suite suite, Compilation submission, Built built, List<DatasetResult> datasets, DatasetResult samples) {
        return new Result(
                suite.problem().name(),
                submission.name(),
                built.program().toolchain(),
                "",
                built.notes(),
                List.of(),
                built.held(),
                List.of(),
                List.of(),
                suite.seed(),
                sandboxed,
                datasets,
                samples);
    }

    /**
     * The samples are over before a secret test begins, and the open datasets before a hidden one. So nothing that a student sees can
     * depend on what they may not see, through a kept process or in any other way.
     */
    private List<Scorer.Judged> runAll(
            Suite suite,
            Program program,
            Memory memory,
            BiConsumer<Dataset, Verdict> progress,
            Consumer<List<Scorer.Judged>> openPart) {
        SharedRuns shared = new SharedRuns(suite);
        Memory once = (dataset, test, limits, judging) ->
                shared.once(dataset, test.spec(), limits, () -> memory.recall(dataset, test, limits, judging));
        Map<Integer, List<TestSet>> stages = suite.all().stream()
                .collect(Collectors.groupingBy(
                        set -> set.dataset().isSample() ? 0 : set.dataset().hidden() ? 2 : 1,
                        TreeMap::new,
                        Collectors.toList()));
        IdentityHashMap<TestSet, Scorer.Judged> judged = new IdentityHashMap<>();
        try (TestRunner runner = runners.open(program)) {
            for (List<TestSet> stage : stages.values()) {
                if (stage.get(0).dataset().hidden()) {
                    openPart.accept(suite.all().stream()
                            .flatMap(set -> Stream.ofNullable(judged.get(set)))
                            .toList());
                }
                IdentityHashMap<TestSet, List<ThreadPool.Task<List<TestResult>>>> tasks = new IdentityHashMap<>();
                try {
                    stage.forEach(set -> tasks.put(set, start(suite, set, runner, once)));
                    for (TestSet set : stage) {
                        List<TestResult> tests = collect(set.dataset(), requireNonNull(tasks.get(set)));
                        judged.put(set, new Scorer.Judged(set.dataset(), limits(suite, set, program), tests));
                        progress.accept(
                                set.dataset(), Verdict.first(tests.stream().map(TestResult::verdict)));
                    }
                } finally {
                    tasks.values().forEach(started -> started.forEach(ThreadPool.Task::cancel));
                }
            }
        }
        return suite.all().stream().map(set -> requireNonNull(judged.get(set))).toList();
    }

    private static Limits limits(Suite suite, TestSet set, Program program) {
        return suite.problem().rules().limits(set.dataset(), program.language());
    }

    private List<ThreadPool.Task<List<TestResult>>> start(Suite suite, TestSet set, TestRunner runner, Memory memory) {
        Limits limits = limits(suite, set, runner.program());
        if (suite.programs().units().has(set.dataset())) {
            return List.of(threads.start(() -> judgeUnits(suite, set, runner.program(), limits, memory)));
        }
        TestJudge judge = new TestJudge(suite.programs(), runner, toolchains, set.dataset(), limits, outputs);
        return set.tests().stream()
                .map(test -> threads.start(
                        () -> List.of(memory.recall(set.dataset(), test, limits, () -> judge.judge(test)))))
                .toList();
    }

    /** Unit tests run together, as their author ran them. */
    private static List<TestResult> judgeUnits(
            Suite suite, TestSet set, Program program, Limits limits, Memory memory) {
        Supplier<List<TestResult>> run =
                Suppliers.memoize(() -> suite.programs().units().judge(set.dataset(), program, limits));
        return IntStream.range(0, set.tests().size())
                .mapToObj(i -> memory.recall(
                        set.dataset(),
                        set.tests().get(i),
                        limits,
                        () -> run.get().get(i)))
                .toList();
    }

    /** After a time-out, further tests would cost much and could not change all-or-nothing points. */
    private List<TestResult> collect(Dataset dataset, List<ThreadPool.Task<List<TestResult>>> tasks) {
        List<TestResult> results = new ArrayList<>();
        for (ThreadPool.Task<List<TestResult>> task : tasks) {
            results.addAll(task.result());
            TestResult result = results.get(results.size() - 1);
            events.accept(
                    new Event.Progress("Judged " + dataset.name() + "/" + result.name() + ": " + result.verdict()));
            if (result.verdict() == Verdict.TLE && !dataset.byTest()) {
                Lists.reverse(tasks).forEach(ThreadPool.Task::cancel);
                break;
            }
        }
        return results;
    }
}
