package gavel.internal.stress;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Dataset;
import gavel.internal.program.Program;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One stress test: the search, and then the shrinking. */
public final class Stress implements AutoCloseable {
    public static final Duration USUAL_SEARCH_TIME = Duration.ofSeconds(30);
    public static final Duration USUAL_SHRINK_TIME = Duration.ofSeconds(20);

    /** A format is learned from up to so many of a generator's inputs, a few at a time, until they have this size. */
    private static final int MOST_EXAMPLES = 60;

    private static final int FEWEST_EXAMPLES = 4;

    /** How many drawn inputs an oracle that fails on the smallest test gets, to show that it can solve any. */
    private static final int PATIENCE = 40;

    private static final int EXAMPLE_BYTES = 8 << 20;

    /** What to try, and for how long.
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

        /** The JSON that the command prints. The notes stand among the find's fields if there is one. */
        public record Printed(
                int version,
                boolean found,
                long inputsTried,
                long inputsSkipped,
                long inputsInvalid,
                Duration seconds,
                long seed,
                boolean oracleFailed,
                @JsonUnwrapped Counterexample.@Nullable Printed find,
                @Nullable List<String> notes) {}

        public Printed json() {
            return new Printed(
                    1,
                    found(),
                    tried,
                    skipped,
                    invalid,
                    time,
                    seed,
                    find.isPresent() && !found(),
                    find.map(it -> it.json(notes)).orElse(null),
                    find.isPresent() ? null : notes);
        }
    }

    private final Plan plan;
    private final ThreadPool threads;
    private final Consumer<Event> events;
    private final Notes notes = new Notes();
    private final ProblemPrograms programs;
    private final Learning learning;
    private final boolean generated;
    private final String settings;
    private final Comparison comparison;
    private final Inputs inputs;
    private final Search search;
    private volatile @Nullable Shrinking shrinking;

    Stress(
            ProblemPrograms programs,
            Program submission,
            Plan plan,
            Learning learning,
            TestRunners runners,
            ThreadPool threads,
            Consumer<Event> events) {
        this.threads = threads;
        this.events = events;
        this.plan = plan;
        this.programs = programs;
        this.learning = learning;
        Authoring authoring = programs.problem().authoring();
        Path against = plan.against();
        boolean brute = against != null
                && authoring.brute() != null
                && programs.hash(against).equals(programs.hash(authoring.brute()));
        settings = (brute ? authoring.bruteLimits() + " " : "") + plan.settings();
        List<Generator> generators = generators(programs, plan, notes);
        generated = !generators.isEmpty();
        Optional<Oracle> oracle = Oracle.of(programs, against, submission, "stress without --against", notes);
        inputs = generated ? new GeneratedInputs(runners, programs, generators, plan) : drawn();
        if (!generators.isEmpty() && !plan.settings().isBlank()) {
            notes.add("Draw settings do not narrow what a generator prints. Give it arguments instead.");
        }
        comparison = new Comparison(runners, programs, plan.dataset(), submission, oracle, plan.sanitize(), notes);
        if (isGuessing()) {
            comparison.distrustInputs();
        }
        search = new Search(comparison, inputs, events);
    }

    private boolean isGuessing() {
        return !generated && programs.format().isEmpty() && learning.guess().isPresent();
    }

    /** From the problem's format, or else from its tests and what they teach. */
    private Inputs drawn() {
        if (programs.format().isPresent()) {
            return new DrawnInputs(programs.format().get(), plan, settings, input -> true);
        }
        if (learning.tests().isEmpty()) {
            throw new UserError(programs.problem().name() + " has no input format, and no test to learn one from that"
                    + " is only an input, without arguments or files. Add such tests, or use --generator.");
        }
        events.accept(new Event.Progress("Learning the input format"));
        Optional<Guess> guess = learning.guess();
        notes.add(guess.map(Guess::note)
                .orElse(Learning.NOTHING + ", so only the tests themselves were tried, the smallest first."
                        + " Use --generator to try more."));
        Inputs drawn = guess.<Inputs>map(it -> new DrawnInputs(it.tool(), plan, settings, it::isInReach))
                .orElse(Inputs.NONE);
        boolean withTests = guess.isEmpty() || (plan.extremes() && settings.isBlank());
        return withTests ? new ExampleInputs(learning.fittingTests(), drawn) : drawn;
    }

    /** Empty if the inputs are to be drawn. */
    private static List<Generator> generators(ProblemPrograms programs, Plan plan, Notes notes) {
        if (plan.generator() != null) {
            return List.of(plan.generator());
        }
        List<Generator> own =
                plan.ownGenerator() || programs.format().isEmpty() ? Generator.ownOf(programs) : List.of();
        if (own.isEmpty() && plan.ownGenerator()) {
            throw new UserError(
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
        // A test is valid, so a failure on it is the oracle's or the checker's own. It may only be too large for them.
        Optional<Outcome> broken = isGuessing()
                ? Optional.of(comparison.play(
                                Contents.read(learning.tests().get(0).content()), false))
                        .filter(outcome -> outcome.kind() == Outcome.Kind.ORACLE_FAILED)
                : Optional.empty();
        Optional<Search.Find> found =
                search.run(threads, plan.time(), plan.mostInputs(), broken.isPresent() ? PATIENCE : Long.MAX_VALUE);
        if (found.isEmpty() && search.tried() == 0) {
            return report(broken.map(outcome -> new Counterexample(outcome, outcome.tokens(), false, true, List.of())));
        }
        return report(found.map(find -> {
            Shrinking started = new Shrinking(comparison, find.outcome(), events);
            shrinking = started;
            return shrink(started, find, shrinkTime);
        }));
    }

    private Counterexample shrink(Shrinking started, Search.Find find, Duration time) {
        if (programs.format().isPresent()) {
            return started.byFormat(programs.format().get(), plan.dataset(), settings, time);
        }
        if (!generated) {
            return learning.guess()
                    .map(guess -> started.byGuess(guess, plan.dataset(), settings, time, notes))
                    .orElseGet(started::asItIs);
        }
        // An oracle's crash would only lead on to inputs that are invalid.
        boolean shrinks =
                find.outcome().kind() == Outcome.Kind.FAILED && !find.outcome().isOverLimit();
        Optional<Guess> guess = shrinks ? learning.with(generatedExamples(find)) : Optional.empty();
        if (shrinks) {
            notes.add(guess.map(Guess::note)
                    .orElse(Learning.NOTHING
                            + ", so this is not shrunk: it is the smallest failing input that was generated."));
        }
        return guess.map(it -> started.byGuess(it, plan.dataset(), "", time, notes))
                .orElseGet(() -> started.byDrawingOn(inputs, find, time));
    }

    /** The find, and the first inputs of its generator. */
    private List<byte[]> generatedExamples(Search.Find find) {
        events.accept(new Event.Progress("Learning the input format"));

        List<byte[]> examples = new ArrayList<>(List.of(find.outcome().input()));
        long bytes = 0;
        for (long first = 0; first < MOST_EXAMPLES && bytes < EXAMPLE_BYTES; first += FEWEST_EXAMPLES) {
            List<Long> indexes =
                    LongStream.range(first, first + FEWEST_EXAMPLES).boxed().toList();
            try {
                for (byte[] example : threads.map(
                        indexes, index -> inputs.draw(find.lane(), index, 1).get(0))) {
                    examples.add(example);
                    bytes += example.length;
                }
            } catch (UserError e) {
                // What was found before that seed stands.
                notes.add(String.valueOf(e.getMessage()));
                break;
            }
        }
        return examples;
    }

    /** For Ctrl-C. */
    public Summary soFar() {
        Shrinking started = shrinking;
        return report(
                started != null
                        ? Optional.of(started.soFar())
                        : search.find()
                                .map(Search.Find::outcome)
                                .map(outcome -> new Counterexample(outcome, outcome.tokens(), true, true, List.of())));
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
