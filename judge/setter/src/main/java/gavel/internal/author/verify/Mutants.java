package gavel.internal.author.verify;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import gavel.internal.author.Finding;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Seconds;
import gavel.internal.judge.TestRunner;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.compile.LanguageSupport.Mutant;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.stress.Counterexample;
import gavel.internal.stress.Stress;
import gavel.internal.stress.StressTester;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures the data's strength: runs each small change of the reference against it. Most survivors behave just like the
 * reference. Those that random small inputs can tell from it show a gap in the data.
 */
public final class Mutants {
    /** Tests that the reference takes longer for wait until every mutant has had the quick ones. */
    private static final Duration QUICK = Duration.ofMillis(400);

    private static final Duration PROBING = Duration.ofSeconds(5);
    private static final int PROBES = 1500;

    public enum Status {
        KILLED,
        SURVIVED,
        /** It survived the data, and a random input tells it from the reference. */
        EXPOSED,
        /** Time ran out first. */
        UNDECIDED;

        @JsonValue
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What became of one mutant: with the test that killed it, or the input that exposed it. {@code source} is the changed line, if it is known. */
    public record Outcome(String place, String source, String change, Status status, String detail) {}

    private record Trial(
            String name,
            TestCase test,
            Limits limits,
            Duration cpu,
            @Nullable BigDecimal points) {
        /** A mutant may also lose a part of the reference's points. */
        boolean catches(Ruling ruling) {
            return !ruling.accepted()
                    || Objects.requireNonNullElse(ruling.points(), BigDecimal.ONE)
                                    .compareTo(Objects.requireNonNullElse(points, BigDecimal.ONE))
                            < 0;
        }
    }

    private final TestRunners runners;
    private final StressTester stressTester;
    private final Scratch scratch;
    private final ThreadPool threads;
    private final Consumer<Event> events;

    public Mutants(
            TestRunners runners,
            StressTester stressTester,
            Scratch scratch,
            ThreadPool threads,
            Consumer<Event> events) {
        this.runners = runners;
        this.stressTester = stressTester.inTurn();
        this.scratch = scratch;
        this.threads = threads;
        this.events = events;
    }

    /** {@code passed} is the reference's own result. */
    List<Outcome> run(Suite suite, List<Mutant> mutations, Result passed, Duration time) {
        return new OfReference(suite, mutations, passed, time).run();
    }

    /** The mutants of one reference, and the time that is left for them. */
    private final class OfReference {
        private final Suite suite;
        private final List<Mutant> mutations;
        private final List<Trial> trials = new ArrayList<>();
        private final Map<Dataset, Limits> units = new LinkedHashMap<>();
        private final long deadline;

        OfReference(Suite suite, List<Mutant> mutations, Result passed, Duration time) {
            this.suite = suite;
            this.mutations = mutations;
            deadline = System.nanoTime() + time.toNanos();
            for (int d = 0; d < suite.datasets().size(); d++) {
                DatasetResult results = passed.datasets().get(d);
                Dataset dataset = suite.datasets().get(d).dataset();
                if (!dataset.hasInputs()) {
                    // The whole limit: it also holds for the framework's own steps, whose time is in no test's result.
                    units.put(dataset, results.limits());
                    continue;
                }
                for (int t = 0; t < results.tests().size(); t++) {
                    TestCase test = suite.datasets().get(d).tests().get(t);
                    Duration cpu = results.tests().get(t).cpu();
                    if (!(test.spec() instanceof TestSpec.Shared shared && isJudged(shared.dataset()))) {
                        trials.add(new Trial(
                                results.name() + "/" + test.name(),
                                test,
                                test.within(enough(cpu, results.limits())),
                                cpu,
                                results.tests().get(t).points()));
                    }
                }
            }
            trials.sort(Comparator.comparingLong(trial -> trial.test().input().size()));
        }

        private boolean isJudged(String dataset) {
            return suite.datasets().stream()
                    .anyMatch(set -> set.dataset().name().equals(dataset));
        }

        private Outcome outcome(Mutant mutation, Status status, String detail) {
            return new Outcome(mutation.place(), mutation.line(), mutation.change(), status, detail);
        }

        List<Outcome> run() {
            Map<Mutant, Outcome> outcomes = new ConcurrentHashMap<>();
            List<BiFunction<Mutant, Program, Optional<Outcome>>> rounds = List.of(
                    (mutation, mutant) -> onTests(mutation, mutant, trial -> !Seconds.exceeds(trial.cpu(), QUICK)),
                    (mutation, mutant) -> onTests(mutation, mutant, trial -> Seconds.exceeds(trial.cpu(), QUICK)),
                    this::onUnitTests,
                    (mutation, mutant) -> Optional.of(onRandomInputs(mutation, mutant)));
            for (BiFunction<Mutant, Program, Optional<Outcome>> round : rounds) {
                threads.map(
                        mutations.stream()
                                .filter(mutation -> !outcomes.containsKey(mutation))
                                .toList(),
                        mutation -> {
                            events.accept(new Event.Progress(
                                    "Mutants: " + outcomes.size() + " of " + mutations.size() + " decided"));
                            return play(mutation, round).map(outcome -> outcomes.put(mutation, outcome));
                        });
            }
            return mutations.stream()
                    .map(mutation -> requireNonNull(outcomes.get(mutation)))
                    .toList();
        }

        private Optional<Outcome> play(Mutant mutation, BiFunction<Mutant, Program, Optional<Outcome>> round) {
            if (isLate()) {
                return Optional.of(outcome(mutation, Status.UNDECIDED, ""));
            }
            try (Scratch.Folder folder = scratch.folder()) {
                Program mutant = mutation.writer().into(folder.path());
                Scratch.share(folder.path());
                return round.apply(mutation, mutant);
            } catch (IOException e) {
                throw new JudgeFailure("Writing a mutant", e);
            }
        }

        private boolean isLate() {
            return System.nanoTime() - deadline > 0;
        }

        private Optional<Outcome> onTests(Mutant mutation, Program mutant, Predicate<Trial> chosen) {
            try (TestRunner runner = runners.open(mutant)) {
                for (Trial trial : trials.stream().filter(chosen).toList()) {
                    if (isLate()) {
                        return Optional.of(outcome(mutation, Status.UNDECIDED, ""));
                    }
                    try (TestRunner.Judged judged = runner.run(suite.programs(), trial.test(), trial.limits(), false)) {
                        if (trial.catches(judged.ruling())) {
                            return Optional.of(outcome(
                                    mutation,
                                    Status.KILLED,
                                    (judged.ruling().accepted()
                                                    ? "fewer points"
                                                    : judged.ruling().verdict().name()) + " on " + trial.name()));
                        }
                    }
                }
                return Optional.empty();
            }
        }

        private Optional<Outcome> onUnitTests(Mutant mutation, Program mutant) {
            for (Map.Entry<Dataset, Limits> unit : units.entrySet()) {
                Optional<Ruling> failure =
                        suite.programs().units().firstFailure(unit.getKey(), mutant, unit.getValue());
                if (failure.isPresent()) {
                    Verdict verdict = failure.get().verdict();
                    return Optional.of(outcome(
                            mutation,
                            verdict == Verdict.JE ? Status.UNDECIDED : Status.KILLED,
                            verdict + " on " + unit.getKey().name()));
                }
            }
            return Optional.empty();
        }

        private Outcome onRandomInputs(Mutant mutation, Program mutant) {
            if (suite.programs().format().isEmpty()
                    || trials.isEmpty()
                    || suite.problem().rules().checking().interactive()) {
                return outcome(mutation, Status.SURVIVED, "");
            }
            Stress.Plan plan = new Stress.Plan(suite.problem().widest(), null, null, "", suite.seed(), PROBING, PROBES);
            try (Stress stress = stressTester.open(suite.programs(), mutant, plan)) {
                return stress.run(PROBING)
                        .find()
                        .map(Counterexample::outcome)
                        .map(found -> outcome(
                                mutation,
                                Status.EXPOSED,
                                found.ruling().verdict() + " on " + Excerpt.line(found.inputText(), 120)))
                        .orElse(outcome(mutation, Status.SURVIVED, ""));
            }
        }
    }

    /** Many mutants loop for ever, and the whole time limit for each would be most of the time. */
    private static Limits enough(Duration cpu, Limits limits) {
        return limits.withTime(Collections.min(List.of(cpu.multipliedBy(4).plusMillis(700), limits.time())));
    }

    /** No random input can tell which survivors of unit tests matter, so each is for the teacher to look at. */
    static Finding summary(String name, List<Outcome> outcomes, boolean unitTests) {
        ToLongFunction<Status> count = status ->
                outcomes.stream().filter(outcome -> outcome.status() == status).count();
        long exposed = count.applyAsLong(Status.EXPOSED);
        long undecided = count.applyAsLong(Status.UNDECIDED);
        boolean missed = unitTests && count.applyAsLong(Status.SURVIVED) > 0;
        String detail = count.applyAsLong(Status.KILLED) + " killed, " + (count.applyAsLong(Status.SURVIVED) + exposed)
                + " survived"
                + (exposed > 0 ? ", and random inputs expose " + exposed + " of those. Add tests like them." : "")
                + (missed ? "; add a test for each that is a real bug" : "")
                + (undecided > 0 ? "; " + undecided + " undecided when time ran out. Raise --seconds." : "");
        return new Finding(
                name,
                exposed > 0 ? Finding.Status.FAIL : undecided > 0 || missed ? Finding.Status.WARN : Finding.Status.OK,
                detail);
    }
}
