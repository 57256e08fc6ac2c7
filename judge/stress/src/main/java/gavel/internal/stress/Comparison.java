package gavel.internal.stress;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.TestRunner;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Rules;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A submission and its oracle, on the same input. */
final class Comparison implements AutoCloseable {
    /** An oracle other than the problem's own gets no more: an input beyond its reach is skipped, and should cost little. */
    private static final Duration ORACLE_TIME = Duration.ofSeconds(1);

    private static final int KEPT_OUTPUT = 1 << 20;

    /** An outcome, with what the input cost the submission. */
    record Played(Outcome outcome, Cost cost) {}

    private final Stage stage;
    private final boolean interactive;
    private final Validators validators;
    private final @Nullable Sanitizing sanitizing;
    private final TestRunner submission;
    private final @Nullable TestRunner oracle;
    private final Limits limits;
    private final Limits oracleLimits;
    private final AtomicReference<@Nullable String> oracleFailure = new AtomicReference<>();
    private final boolean givesShares;
    private final AtomicReference<@Nullable String> partial = new AtomicReference<>();
    private Predicate<byte[]> avoided = input -> false;
    private boolean distrustful;

    /** Only an interactive problem can do without an oracle. */
    Comparison(
            TestRunners runners,
            ProblemPrograms programs,
            Dataset dataset,
            Program submission,
            Optional<Oracle> oracle,
            boolean sanitize,
            Notes notes) {
        Rules rules = programs.problem().rules();
        stage = Stage.of(programs);
        interactive = rules.checking().interactive();
        givesShares = !rules.packaged().fromPackage();
        validators = new Validators(programs, dataset, notes);
        sanitizing = sanitize ? new Sanitizing(runners, programs, submission, notes) : null;
        this.submission = runners.open(submission);
        this.oracle = oracle.map(it -> runners.open(it.program())).orElse(null);
        limits = rules.limits(dataset, submission.language());
        oracleLimits = Limits.OWN.withTime(oracle.filter(Oracle::trusted)
                .map(it -> Collections.max(List.of(
                        ORACLE_TIME.multipliedBy(2),
                        rules.limits(dataset, it.program().language()).time())))
                .orElse(ORACLE_TIME));
    }

    /** Such inputs are skipped from now on. */
    void avoid(Predicate<byte[]> inputs) {
        avoided = inputs;
    }

    /** Whether an input costs about a millisecond, rather than a process or two. */
    boolean isWarm() {
        return !interactive && submission.isWarm(limits) && oracle != null && oracle.isWarm(oracleLimits);
    }

    /** From now on, an input on which the oracle fails is taken for one that a guess at the format got wrong. */
    void distrustInputs() {
        distrustful = true;
    }

    /** What the checker said when it first gave the submission only a part of a test's points. */
    Optional<String> firstPartial() {
        return Optional.ofNullable(partial.get());
    }

    Optional<String> firstObjection() {
        return validators.firstObjection().or(() -> Optional.ofNullable(oracleFailure.get()));
    }

    /** For the search, in which a failure counts only if its input is valid. */
    Played search(byte[] input) {
        Played played = play(input, TestRunner.Warmth.SEARCHING, limits);
        boolean dropped = distrustful && played.outcome().kind() == Outcome.Kind.ORACLE_FAILED;
        if (dropped) {
            oracleFailure.compareAndSet(null, played.outcome().ruling().message() + ".");
        }
        return dropped || (played.outcome().isFind() && !validators.accept(input))
                ? new Played(
                        Outcome.of(Outcome.Kind.INVALID, input, played.outcome().ruling()), Cost.NONE)
                : played;
    }

    /** For an input that is known to be valid. With {@code confirming}, both run cold. */
    Outcome play(byte[] input, boolean confirming) {
        return play(input, confirming ? TestRunner.Warmth.NEVER : TestRunner.Warmth.SEARCHING, limits)
                .outcome();
    }

    /** For shrinking: the outcome, if the input is valid and fails as the original did. One that makes the submission hang must not use up all the time. */
    Optional<Outcome> failingAs(Outcome original, byte[] input, Duration time) {
        Limits allowed = limits.withTime(Collections.min(List.of(limits.time(), time)));
        return Optional.of(play(input, TestRunner.Warmth.SEARCHING, allowed).outcome())
                .filter(outcome -> outcome.failsAs(original) && validators.accept(input));
    }

    private Played play(byte[] input, TestRunner.Warmth warmth, Limits allowed) {
        if (avoided.test(input)) {
            return new Played(Outcome.of(Outcome.Kind.SKIPPED, input, Ruling.ACCEPTED), Cost.NONE);
        }
        ByteSource file = ByteSource.wrap(input);
        Optional<Stage.Answer> answered =
                oracle == null ? Optional.empty() : stage.answer(oracle, file, oracleLimits, warmth);
        if (answered.isPresent()) {
            try (Stage.Answer answer = answered.get()) {
                return fault(answer.judged(), input)
                        .map(outcome -> new Played(outcome, Cost.NONE))
                        .orElseGet(() -> against(answer.text(), input, warmth, allowed));
            }
        }
        Played played = against(ByteSource.empty(), input, warmth, allowed);
        if (oracle == null || played.outcome().kind() != Outcome.Kind.FAILED) {
            return played;
        }
        // The interactor may have wanted an answer file, or the input may allow no right talk. Then the oracle fails
        // too.
        try (TestRunner.Judged judged = stage.play(oracle, file, ByteSource.empty(), oracleLimits, warmth)) {
            return fault(judged, input)
                    .map(outcome -> new Played(outcome, Cost.NONE))
                    .orElse(played);
        }
    }

    /** Empty if the oracle did its part. */
    private Optional<Outcome> fault(TestRunner.Judged oracle, byte[] input) {
        Ruling ruling = oracle.ruling();
        Optional<String> failure = switch (ruling.verdict()) {
            case AC -> Optional.ofNullable(oracle.run().crash()).map(crash -> "the oracle crashed: " + crash);
            case RTE -> Optional.of("the oracle crashed: " + ruling.message());
            case WA, JE ->
                Optional.of("the oracle fails against the interactor: " + ruling.message())
                        .filter(any -> interactive && !oracle.run().facts().starved());
            default -> Optional.empty();
        };
        return failure.map(why -> Outcome.of(Outcome.Kind.ORACLE_FAILED, input, new Ruling(Verdict.JE, why))
                        .saying(oracle.errors(), oracle.transcript()))
                .or(() -> ruling.accepted()
                        ? Optional.empty()
                        : Optional.of(Outcome.of(Outcome.Kind.SKIPPED, input, ruling)));
    }

    private Played against(ByteSource answer, byte[] input, TestRunner.Warmth warmth, Limits allowed) {
        Limits roomy = allowed.withRoomFor(Contents.size(answer));
        try (TestRunner.Judged judged = stage.play(submission, ByteSource.wrap(input), answer, roomy, warmth)) {
            Ruling ruling = judged.ruling();
            if (!ruling.accepted() && judged.run().facts().starved()) {
                throw new JudgeFailure(ruling.message());
            }
            if (givesShares
                    && ruling.accepted()
                    && ruling.points() != null
                    && ruling.points().compareTo(BigDecimal.ONE) < 0) {
                partial.compareAndSet(null, ruling.message());
            }
            Outcome plain = ruling.accepted()
                    ? Outcome.of(Outcome.Kind.PASSED, input, ruling)
                    : Outcome.of(
                                    ruling.verdict() == Verdict.JE ? Outcome.Kind.ORACLE_FAILED : Outcome.Kind.FAILED,
                                    input,
                                    ruling)
                            .saying(judged.errors(), judged.transcript());
            Outcome outcome = sanitizing == null || plain.isOverLimit() || ruling.verdict() == Verdict.JE
                    ? plain
                    : sanitizing.play(input, answer, roomy).orElse(plain);
            return new Played(
                    outcome.isFind() && !interactive
                            ? outcome.showing(
                                    Excerpt.of(answer, KEPT_OUTPUT),
                                    Excerpt.of(judged.run().output(), KEPT_OUTPUT))
                            : outcome,
                    Cost.of(judged.run(), limits));
        }
    }

    @Override
    public void close() {
        submission.close();
        Optional.ofNullable(oracle).ifPresent(TestRunner::close);
        Optional.ofNullable(sanitizing).ifPresent(Sanitizing::close);
    }
}
