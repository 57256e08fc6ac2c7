package gavel.internal.judge;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.program.Limits;
import gavel.internal.run.Invocation;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.check.NearMiss;
import java.util.Optional;
import java.util.function.Supplier;

/** Judges one program on single tests of one dataset. Safe to use from several threads. */
final class TestJudge {
    private static final int KEPT_ERRORS = 4000;

    private final ProblemPrograms programs;
    private final TestRunner runner;
    private final ToolchainCheck toolchains;
    private final Dataset dataset;
    private final Limits datasetLimits;
    private final Diagnoser diagnoser;
    private final KeptOutputs outputs;
    private final Earliest secretOutputs;

    TestJudge(
            ProblemPrograms programs,
            TestRunner runner,
            ToolchainCheck toolchains,
            Dataset dataset,
            Limits limits,
            KeptOutputs outputs) {
        this.outputs = outputs;
        secretOutputs = new Earliest(outputs == KeptOutputs.FAILED_TESTS ? KeptOutputs.MOST_SECRET_TESTS : 0);
        this.programs = programs;
        this.runner = runner;
        this.toolchains = toolchains;
        this.dataset = dataset;
        datasetLimits = limits;
        diagnoser = new Diagnoser(programs, runner, dataset);
    }

    TestResult judge(TestCase test) {
        Limits limits = test.within(datasetLimits);
        return judge(test, limits, true, () -> runner.run(programs, test, limits, dataset.isSample()));
    }

    /** For an input that has no answer: any output is accepted. */
    TestResult tryOn(TestCase test) {
        return judge(
                test,
                datasetLimits,
                false,
                () -> runner.run(
                        Invocation.PLAIN,
                        test.input().content(),
                        datasetLimits,
                        TestRunner.Warmth.JUDGING,
                        any -> Ruling.ACCEPTED));
    }

    private TestResult judge(TestCase test, Limits limits, boolean hasAnswer, Supplier<TestRunner.Judged> running) {
        Optional<String> obstacle = runner.program().whyNoStart();
        if (obstacle.isPresent()) {
            return TestResult.unrun(test.name(), Verdict.RTE, obstacle.get());
        }
        try (TestRunner.Judged judged = running.get()) {
            Run run = judged.run();
            Ruling ruling = judged.ruling();
            if (ruling.verdict() == Verdict.RTE && run.crash() == null && run.way() != Run.Way.KEPT_PROCESS) {
                toolchains.requireAlive(runner.program(), limits);
            }

            boolean kept = outputs.isSure(dataset.isSample(), ruling.accepted())
                    || (!ruling.accepted()
                            && secretOutputs.admits(dataset.tests().indexOf(test.spec())));
            String output = kept ? outputs.startOf(run.output()) : "";
            NearMiss nearMiss = hasAnswer ? diagnoser.nearMiss(test, judged) : null;
            return new TestResult(
                    test.name(),
                    ruling.verdict(),
                    run.facts().cpu(),
                    run.facts().peak(),
                    ruling.message(),
                    run.warm(),
                    run.repeated(),
                    output,
                    Excerpt.ends(judged.errors(), KEPT_ERRORS),
                    ruling.points(),
                    ruling.teamMessage(),
                    nearMiss,
                    null,
                    diagnoser.of(test, judged, nearMiss, limits));
        } catch (JudgeFailure e) {
            return TestResult.judgeError(test.name(), String.valueOf(e.getMessage()));
        }
    }
}
