package gavel.internal.stress;

import gavel.internal.base.event.Event;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Seconds;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Dataset;
import gavel.internal.program.Program;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
     * @param ownGenerator whether the problem's generator is wanted even if it has a format
     * @param extremes whether corners are tried too, and a climb from them
     * @param sanitize whether the submission also runs under the sanitizers
     */
    public record Plan(
            Dataset dataset,
            @Nullable Path against,
            @Nullable Generator generator,
            String settings,
            long seed,
            Duration time,
            long mostInputs,
            boolean ownGenerator,
            boolean extremes,
            boolean sanitize) {
        /** A short search among mostly small inputs, in which nothing rests on what is measured. */
        public Plan(
                Dataset dataset,
                @Nullable Path against,
                @Nullable Path generator,
                String settings,
                long seed,
                Duration time,
                long mostInputs) {
            this(
                    dataset,
                    against,
                    generator == null ? null : new Generator(generator, List.of(), false),
                    settings,
                    seed,
                    time,
                    mostInputs,
                    false,
                    false,
                    false);
        }
    }

    /**
     * How it went.
     *
     * @param invalid how many inputs made a program fail, and were rejected by a validator
     * @param notes those of the find included
     */
    public record Summary(
            Optional<Counterexample> find,
            long tried,
            long skipped,
            long invalid,
            Duration time,
            long seed,
            List<String> notes) {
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
                    "inputsInvalid",
                    invalid,
                    "seconds",
                    Seconds.number(time),
                    "seed",
                    seed,
                    "oracleFailed",
                    find.isPresent() && !found());
            find.ifPresent(it -> json.putAll(it.json()));
            json.put("notes", notes);
            return json;
        }
    }

    private final Plan plan;
    private final ThreadPool threads;
    private final Consumer<Event> events;
    private final Notes notes = new Notes();
    private final Formats formats;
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
        this.plan = plan;
        formats = new Formats(programs, notes);
        Authoring authoring = programs.problem().authoring();
        Path against = plan.against();
        boolean brute = against != null
                && authoring.brute() != null
                && programs.hash(against).equals(programs.hash(authoring.brute()));
        settings = (brute ? authoring.bruteLimits() + " " : "") + plan.settings();
        List<Generator> generators = generators(programs, plan, notes);
        inputs = generators.isEmpty()
                ? new DrawnInputs(formats.require("stress without --generator"), plan, settings)
                : new GeneratedInputs(runners, programs, generators, plan);
        if (!generators.isEmpty() && !plan.settings().isBlank()) {
            notes.add("Draw settings do not narrow what a generator prints. Give it arguments instead.");
        }
        Optional<Oracle> oracle = Oracle.of(programs, against, submission, "stress without --against", notes);
        comparison = new Comparison(runners, programs, plan.dataset(), submission, oracle, plan.sanitize(), notes);
        search = new Search(comparison, inputs, events);
    }

    /** Empty if the inputs are to be drawn. */
    private static List<Generator> generators(ProblemPrograms programs, Plan plan, Notes notes) {
        if (plan.generator() != null) {
            return List.of(plan.generator());
        }
        List<Generator> own =
                plan.ownGenerator() || programs.format().isEmpty() ? Generator.ownOf(programs) : List.of();
        if (own.isEmpty() && plan.ownGenerator()) {
            throw new Mistake(
                    programs.problem().name()
                            + " has no generator that takes a seed. Add \"generator:\" to its gavel.yaml, or name a generator's file.");
        }
        if (!own.isEmpty()) {
            notes.add("The inputs come from the problem's generator, with new seeds: "
                    + Excerpt.names(own.stream()
                            .map(it -> (FileNames.of(it.program()) + " " + String.join(" ", it.args())).strip())
                            .toList())
                    + ".");
        }
        return own;
    }

    /** Neither finds such an input nor shrinks to one. */
    public Stress avoiding(Predicate<byte[]> unwanted) {
        comparison.avoid(unwanted);
        return this;
    }

    public Summary run(Duration shrinkTime) {
        return report(search.run(threads, plan.time(), plan.mostInputs()).map(find -> {
            Shrinking started = new Shrinking(comparison, find.outcome(), events);
            shrinking = started;
            return formats.find()
                    .map(format -> started.byFormat(format, plan.dataset(), settings, shrinkTime))
                    .orElseGet(() -> started.byDrawingOn(inputs, find, shrinkTime));
        }));
    }

    /** For Ctrl-C. */
    public Summary soFar() {
        Shrinking started = shrinking;
        return report(
                started != null
                        ? Optional.of(started.soFar())
                        : search.find()
                                .map(Search.Find::outcome)
                                .map(outcome -> new Counterexample(outcome, outcome.tokens(), true, true)));
    }

    private Summary report(Optional<Counterexample> find) {
        List<String> all =
                Stream.concat(notes.list().stream(), search.notes().stream()).toList();
        Optional<Counterexample> noted = find.map(it -> it.with(all));
        return new Summary(
                noted,
                search.tried(),
                search.skipped(),
                search.invalid(),
                search.elapsed(),
                plan.seed(),
                noted.map(Counterexample::notes).orElse(all));
    }

    @Override
    public void close() {
        comparison.close();
        inputs.close();
    }
}
