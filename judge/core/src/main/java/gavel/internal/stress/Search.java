package gavel.internal.stress;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.event.Event;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Seconds;
import java.time.Duration;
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
    private final AtomicLong reported = new AtomicLong(began);
    private final Map<Thread, Long> playing = new HashMap<>();
    private volatile @Nullable Outcome find;
    private volatile long findIndex;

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
    Optional<Outcome> find() {
        return Optional.ofNullable(find);
    }

    /** The find's position in its lane. */
    long findIndex() {
        return findIndex;
    }

    Optional<Outcome> run(ThreadPool threads, Duration time, long mostInputs) {
        LaneScheduler schedule = new LaneScheduler(inputs.lanes(), comparison.isWarm(), mostInputs);
        threads.map(Collections.nCopies(threads.count(), schedule), any -> {
            while (!Seconds.exceeds(elapsed(), time)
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
        long index = batch.first();
        for (byte[] input : inputs.draw(batch.lane(), index, batch.count())) {
            long rank = schedule.rank(batch.lane(), index++);
            Optional<Outcome> played = input.length == 0 || Seconds.exceeds(elapsed(), time)
                    ? Optional.empty()
                    : play(schedule, rank, input);
            if (played.isPresent()) {
                timedOut |= played.get().kind() == Outcome.Kind.SKIPPED;
                (played.get().kind() == Outcome.Kind.SKIPPED ? skipped : tried).incrementAndGet();
                if (played.get().isFind()) {
                    record(schedule, rank, index - 1, played.get());
                }
            }
        }
        schedule.charge(batch.lane(), System.nanoTime() - start, timedOut);
        return true;
    }

    /** Empty if a find made this input pointless, before or while it ran. */
    private Optional<Outcome> play(LaneScheduler schedule, long rank, byte[] input) {
        synchronized (playing) {
            if (!schedule.isWanted(rank)) {
                return Optional.empty();
            }
            playing.put(Thread.currentThread(), rank);
        }
        try {
            return Optional.of(comparison.play(input, false));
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

    private void record(LaneScheduler schedule, long rank, long index, Outcome outcome) {
        synchronized (playing) {
            if (schedule.found(rank)) {
                find = outcome;
                findIndex = index;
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
