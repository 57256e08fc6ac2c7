package gavel.internal.stress;

import gavel.internal.base.json.Json;
import gavel.internal.base.thread.Workers;
import gavel.internal.base.unit.Seconds;
import gavel.internal.judge.tools.Toolbox;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Dataset;
import gavel.internal.program.Program;
import gavel.internal.program.build.Role;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One stress test: the search, and then the shrinking. */
public final class Stress implements AutoCloseable {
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
    public record Report(Optional<Find> find, long tried, long skipped, Duration time, long seed) {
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

    private final Toolbox toolbox;
    private final Plan plan;
    private final String settings;
    private final Duel duel;
    private final Inputs inputs;
    private final Search search;
    private volatile @Nullable Shrinking shrinking;

    public Stress(Toolbox toolbox, Program submission, Plan plan) {
        this.toolbox = toolbox;
        this.plan = plan;
        Authoring authoring = toolbox.problem().authoring();
        Path against = plan.against();
        boolean brute = against != null
                && authoring.brute() != null
                && toolbox.hash(against).equals(toolbox.hash(authoring.brute()));
        settings = (brute ? authoring.bruteLimits() + " " : "") + plan.settings();
        inputs = plan.generator() == null
                ? Inputs.drawn(toolbox.format("stress without --generator"), plan.dataset(), settings, plan.seed())
                : Inputs.generated(toolbox, plan.generator(), plan.dataset(), plan.seed());
        Program oracle = against == null
                ? toolbox.reference("stress without --against")
                : toolbox.program(against, Role.SOLUTION);
        duel = new Duel(toolbox, plan.dataset(), submission, oracle, against == null);
        search = new Search(toolbox.court(), duel, inputs);
    }

    /** Neither finds such an input nor shrinks to one. */
    public Stress avoiding(Predicate<byte[]> unwanted) {
        duel.avoid(unwanted);
        return this;
    }

    public Report run(Workers workers, Duration shrinkTime) {
        return report(search.run(workers, plan.time(), plan.mostInputs()).map(outcome -> {
            Shrinking started = new Shrinking(toolbox.court(), duel, outcome);
            shrinking = started;
            return toolbox.format()
                    .map(format -> started.byFormat(format, plan.dataset(), settings, shrinkTime))
                    .orElseGet(() -> started.byDrawingOn(inputs, search.findIndex(), shrinkTime));
        }));
    }

    /** For Ctrl-C. */
    public Report soFar() {
        Shrinking started = shrinking;
        return report(
                started != null
                        ? Optional.of(started.soFar())
                        : search.find().map(outcome -> new Find(outcome, outcome.tokens(), true, true)));
    }

    private Report report(Optional<Find> find) {
        return new Report(find, search.tried(), search.skipped(), search.elapsed(), plan.seed());
    }

    @Override
    public void close() {
        duel.close();
        inputs.close();
    }
}
