package gavel.internal.stress;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.TestRunner;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Rules;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Invocation;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.run.check.OutputChecker;
import gavel.internal.sandbox.Output;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** A submission and its oracle, on the same input. */
final class Comparison implements AutoCloseable {
    /** An oracle other than the reference gets no more: an input beyond its reach is skipped, and should cost little. */
    private static final Duration ORACLE_TIME = Duration.ofSeconds(1);

    private static final int KEPT_OUTPUT = 1 << 20;

    private final TestRunner submission;
    private final TestRunner oracle;
    private final OutputChecker checker;
    private final Limits limits;
    private final Limits oracleLimits;
    private Predicate<byte[]> avoided = input -> false;

    /** The problem's reference as an oracle gets the dataset's time. */
    Comparison(
            TestRunners runners,
            ProblemPrograms programs,
            Dataset dataset,
            Program submission,
            Program oracle,
            boolean oracleIsReference) {
        Rules rules = programs.problem().rules();
        this.submission = runners.open(submission);
        this.oracle = runners.open(oracle);
        checker = programs.checker();
        limits = rules.limits(dataset, submission.language());
        Duration time = Collections.max(List.of(
                ORACLE_TIME.multipliedBy(2),
                rules.limits(dataset, oracle.language()).time()));
        oracleLimits = Limits.OWN.withTime(oracleIsReference ? time : ORACLE_TIME);
    }

    /** Such inputs are skipped from now on. */
    void avoid(Predicate<byte[]> inputs) {
        avoided = inputs;
    }

    /** Whether an input costs about a millisecond, rather than a process or two. */
    boolean isWarm() {
        return submission.isWarm(limits) && oracle.isWarm(oracleLimits);
    }

    /** With {@code confirming}, both run cold. */
    Outcome play(byte[] input, boolean confirming) {
        return play(input, confirming, limits);
    }

    /** For shrinking, where a candidate that makes the submission hang must not use up all the time. */
    Outcome playWithin(byte[] input, Duration time) {
        return play(input, false, limits.withTime(Collections.min(List.of(limits.time(), time))));
    }

    private Outcome play(byte[] input, boolean confirming, Limits allowed) {
        if (avoided.test(input)) {
            return Outcome.of(Outcome.Kind.SKIPPED, input, Ruling.ACCEPTED);
        }
        ByteSource file = ByteSource.wrap(input);
        try (TestRunner.Judged answer =
                oracle.run(Invocation.PLAIN, file, oracleLimits, warmth(confirming), any -> Ruling.ACCEPTED)) {
            Verdict verdict = answer.ruling().verdict();
            if (verdict == Verdict.RTE || (verdict == Verdict.AC && answer.run().crash() != null)) {
                String how = verdict == Verdict.RTE
                        ? answer.ruling().message()
                        : String.valueOf(answer.run().crash());
                return Outcome.of(
                        Outcome.Kind.ORACLE_FAILED, input, new Ruling(Verdict.JE, "the oracle crashed: " + how));
            }
            return verdict == Verdict.AC
                    ? against(answer.run().output(), input, confirming, allowed)
                    : Outcome.of(Outcome.Kind.SKIPPED, input, answer.ruling());
        }
    }

    private static TestRunner.Warmth warmth(boolean confirming) {
        return confirming ? TestRunner.Warmth.NEVER : TestRunner.Warmth.ALWAYS;
    }

    private Outcome against(Output answer, byte[] input, boolean confirming, Limits allowed) {
        ByteSource file = ByteSource.wrap(input);

        try (TestRunner.Judged judged = submission.run(
                Invocation.PLAIN,
                file,
                allowed.withRoomFor(answer.size()),
                warmth(confirming),
                output -> checker.check(file, answer, output))) {
            Ruling ruling = judged.ruling();
            if (ruling.accepted()) {
                return Outcome.of(Outcome.Kind.PASSED, input, ruling);
            }
            if (judged.run().facts().starved()) {
                throw new JudgeFailure(ruling.message());
            }
            Outcome.Kind kind = ruling.verdict() == Verdict.JE ? Outcome.Kind.ORACLE_FAILED : Outcome.Kind.FAILED;
            return new Outcome(
                    kind,
                    input,
                    ruling,
                    Excerpt.of(answer, KEPT_OUTPUT),
                    Excerpt.of(judged.run().output(), KEPT_OUTPUT));
        }
    }

    @Override
    public void close() {
        submission.close();
        oracle.close();
    }
}
