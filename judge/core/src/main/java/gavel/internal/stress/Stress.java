package gavel.internal.stress;

import gavel.internal.base.event.Event;
import gavel.internal.base.json.Json;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Seconds;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Dataset;
import gavel.internal.program.Program;
import gavel.internal.program.build.Role;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One stress test: the search, and then the shrinking. */
public final class Stress implements AutoCloseable {
    public static final Duration USUAL_SEARCH_TIME = Duration.ofSeconds(30);
    public static final Duration USUAL_SHRINK_TIME = Duration.ofSeconds(20);
    /**
     * What to try, and for how long.
     *
     * @param against the oracle, in place of the reference
     * @param generator a program that prints an input for a seed, in place of the format
     * @param settings draw settings that bound the inputs
     */
    public record Plan(
            Dataset dataset,
            @Nullable Path against,
            @Nullable Path generator,
            String settings,
            long seed,
            Duration time,
            long mostInputs) {}

    /** How it went. */
    public record Summary(Optional<Counterexample> find, long tried, long skipped, Duration time, long seed) {
        /** Whether the submission failed, as opposed to its oracle. */
        public boolean found() {
            return find.isPresent() && find.get().outcome().kind() == Outcome.Kind.FAILED;
        }

        public Map<String, Object> json() {
            Map<String, Object> json = Json.object(
                    "version",
                    1,
                    "found",
                    found(),
                    "inputsTried",
                    tried,
                    "inputsSkipped",
                    skipped,
                    "seconds",
                    Seconds.number(time),
                    "seed",
                    seed,
                    "oracleFailed",
                    find.isPresent() && !found());
            find.ifPresent(it -> json.putAll(it.json()));
            return json;
        }
    }

    private final ProblemPrograms programs;
    private final Plan plan;
    private final ThreadPool threads;
    private final Consumer<Event> events;
    private final String settings;
    private final Comparison comparison;
    private final Inputs inputs;
    private final Search search;
    private volatile @Nullable Shrinking shrinking;

    Stress(
            ProblemPrograms programs,
            Program submission,
            Plan plan,
            TestRunners runners,
            ThreadPool threads,
            Consumer<Event> events) {
        this.threads = threads;
        this.events = events;
        this.programs = programs;
        this.plan = plan;
        Authoring authoring = programs.problem().authoring();
        Path against = plan.against();
        boolean brute = against != null
                && authoring.brute() != null
                && programs.hash(against).equals(programs.hash(authoring.brute()));
        settings = (brute ? authoring.bruteLimits() + " " : "") + plan.settings();
        inputs = plan.generator() == null
                ? Inputs.drawn(programs.format("stress without --generator"), plan.dataset(), settings, plan.seed())
                : Inputs.generated(runners, programs, plan.generator(), plan.dataset(), plan.seed());
        Program oracle = against == null
                ? programs.reference("stress without --against")
                : programs.program(against, Role.SOLUTION);
        comparison = new Comparison(runners, programs, plan.dataset(), submission, oracle, against == null);
        search = new Search(comparison, inputs, events);
    }

    /** Neither finds such an input nor shrinks to one. */
    public Stress avoiding(Predicate<byte[]> unwanted) {
        comparison.avoid(unwanted);
        return this;
    }

    public Summary run(Duration shrinkTime) {
        return report(search.run(threads, plan.time(), plan.mostInputs()).map(outcome -> {
            Shrinking started = new Shrinking(comparison, outcome, events);
            shrinking = started;
            return programs.format()
                    .map(format -> started.byFormat(format, plan.dataset(), settings, shrinkTime))
                    .orElseGet(() -> started.byDrawingOn(inputs, search.findIndex(), shrinkTime));
        }));
    }

    /** For Ctrl-C. */
    public Summary soFar() {
        Shrinking started = shrinking;
        return report(
                started != null
                        ? Optional.of(started.soFar())
                        : search.find().map(outcome -> new Counterexample(outcome, outcome.tokens(), true, true)));
    }

    private Summary report(Optional<Counterexample> find) {
        return new Summary(find, search.tried(), search.skipped(), search.elapsed(), plan.seed());
    }

    @Override
    public void close() {
        comparison.close();
        inputs.close();
    }
}
