package gavel.internal.stress;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.event.Event;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Seconds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays inputs on all workers until one fails or the time is up. A run that is under way then is let finish. */
final class Search {
    private static final long REPORT_NANOS = 100_000_000;

    private final Comparison comparison;
    private final Inputs inputs;
    private final Consumer<Event> events;
    private final long began = System.nanoTime();
    private final AtomicLong tried = new AtomicLong();
    private final AtomicLong skipped = new AtomicLong();
    private final AtomicLong invalid = new AtomicLong();
    private final Sameness sameness = new Sameness();
    private final AtomicLong reported = new AtomicLong(began);
    private final Map<Thread, Long> playing = new HashMap<>();
    private volatile @Nullable Find find;

    /** A climb's wrong answer or crash waits here, since the seed alone may yet lead to one. */
    private volatile @Nullable Find held;

    /** A failure, and where it lies among the inputs. */
    record Find(Outcome outcome, int lane, long index, boolean climbed) {}

    Search(Comparison comparison, Inputs inputs, Consumer<Event> events) {
        this.events = events;
        this.comparison = comparison;
        this.inputs = inputs;
    }

    /** The inputs on which both programs ran. */
    long tried() {
        return tried.get();
    }

    long skipped() {
        return skipped.get();
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** The find so far. */
    Optional<Find> find() {
        return Optional.ofNullable(find).or(() -> Optional.ofNullable(held));
    }

    /** The inputs on which a program failed, but which a validator rejected. */
    long invalid() {
        return invalid.get();
    }

    /** What the reader should know of the search so far. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (find().isEmpty() && sameness.holds()) {
            notes.add(Sameness.WARNING);
        }
        if (invalid() > 0) {
            notes.add("Left out as invalid: " + Excerpt.count(invalid(), "input")
                    + " on which a program failed. Of the first, "
                    + comparison.firstObjection().orElse("").strip());
        }
        comparison
                .firstPartial()
                .ifPresent(first -> notes.add(
                        "On some inputs the checker gave partial points, which is no failure here. On the first, the submission "
                                + first));
        if (find().filter(Find::climbed).isPresent()) {
            notes.add(
                    "This input was reached by following measured time and memory, so the seed may not find it again. Keep it with --out.");
        }
        return notes;
    }

    /** Gives up once {@code patience} inputs were invalid and none was tried. */
    Optional<Find> run(ThreadPool threads, Duration time, long mostInputs, long patience) {
        LaneScheduler schedule = new LaneScheduler(inputs.lanes(), comparison.isWarm(), mostInputs);
        threads.map(Collections.nCopies(threads.count(), schedule), any -> {
            while (!Seconds.exceeds(elapsed(), time)
                    && (tried() > 0 || invalid() < patience)
                    && schedule.take().map(batch -> play(schedule, batch, time)).orElse(false)) {
                report();
            }
            return true;
        });
        return find();
    }

    private boolean play(LaneScheduler schedule, LaneScheduler.Batch batch, Duration time) {
        long start = System.nanoTime();
        boolean timedOut = false;
        List<byte[]> drawn = inputs.draw(batch.lane(), batch.first(), batch.count());
        for (int i = 0; i < drawn.size(); i++) {
            long index = batch.first() + i;
            long rank = schedule.rank(batch.lane(), index);
            Optional<Comparison.Played> played = Seconds.exceeds(elapsed(), time) || !schedule.isWanted(rank)
                    ? Optional.empty()
                    : Optional.of(drawn.get(i))
                            .filter(input -> input.length > 0)
                            .flatMap(input -> play(schedule, rank, input));
            inputs.heard(
                    batch.lane(), index, played.map(Comparison.Played::cost).orElse(Cost.NONE));
            if (played.isPresent()) {
                Outcome outcome = played.get().outcome();
                timedOut |= outcome.kind() == Outcome.Kind.SKIPPED;
                count(outcome);
                if (outcome.isFind()) {
                    record(schedule, new Find(outcome, batch.lane(), index, schedule.climbs(batch.lane())));
                }
            }
        }
        schedule.charge(batch.lane(), System.nanoTime() - start, timedOut, inputs.share(batch.lane(), batch.first()));
        return true;
    }

    private void count(Outcome outcome) {
        (outcome.kind() == Outcome.Kind.SKIPPED ? skipped : outcome.kind() == Outcome.Kind.INVALID ? invalid : tried)
                .incrementAndGet();
        if (sameness.see(outcome.input())) {
            events.accept(new Event.Warning(Sameness.WARNING));
        }
    }

    /** Empty if a find made this input pointless, before or while it ran. */
    private Optional<Comparison.Played> play(LaneScheduler schedule, long rank, byte[] input) {
        synchronized (playing) {
            if (!schedule.isWanted(rank)) {
                return Optional.empty();
            }
            playing.put(Thread.currentThread(), rank);
        }
        try {
            return Optional.of(comparison.search(input));
        } catch (CancellationException e) {
            if (schedule.isWanted(rank)) {
                throw e;
            }
            return Optional.empty();
        } finally {
            synchronized (playing) {
                if (playing.remove(Thread.currentThread()) == null) {
                    // The interrupt was ours, and is spent.
                    Thread.interrupted();
                }
            }
        }
    }

    private void record(LaneScheduler schedule, Find failure) {
        synchronized (playing) {
            if (failure.climbed() && (find != null || !failure.outcome().isOverLimit())) {
                schedule.endClimb();
                held = failure;
                return;
            }
            // Going over a limit rests on timing wherever it is found, so a climb that gets there ends the search.
            long rank = failure.climbed() ? 0 : schedule.rank(failure.lane(), failure.index());
            if (schedule.found(rank)) {
                find = failure;
                for (Thread thread : List.copyOf(playing.keySet())) {
                    if (requireNonNull(playing.get(thread)) > rank) {
                        playing.remove(thread);
                        thread.interrupt();
                    }
                }
            }
        }
    }

    private void report() {
        long now = System.nanoTime();
        long last = reported.get();
        if (now - last > REPORT_NANOS && reported.compareAndSet(last, now)) {
            long rate = tried.get() * 1_000_000_000 / (now - began);
            events.accept(new Event.Progress(
                    tried + " inputs, " + rate + " a second" + (skipped.get() > 0 ? ", " + skipped + " skipped" : "")));
        }
    }
}
