package gavel.internal.stress;

import gavel.internal.inside.format.Chooser;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Hands out inputs to the workers. Each lane gets the same share of time, so most inputs are tiny.
 *
 * <p>Time differs from run to run, and the find must not. So all inputs have a fixed order, their rank, and the find is
 * the failing input of lowest rank: after any failure, the inputs that rank below it are still tried.
 */
final class LaneScheduler {
    /** By lane: an input's rank is its position in its lane times this, which is about what it costs. */
    private static final int[] WARM_WEIGHTS = {1, 1, 2, 4, 8, 8, 32, 128};

    /** Starting a process dwarfs what most inputs cost. */
    private static final int[] COLD_WEIGHTS = {1, 1, 1, 2, 2, 2, 4, 8};

    private static final int LARGEST_BATCH = 32;

    /** Each lane starts when the one before has had this long. */
    private static final long HEAD_START_NANOS = 20_000_000;

    /** A lane pays this many times over for the time that its oracle spent in vain. */
    private static final int TIME_OUT_PENALTY = 4;

    /** Consecutive inputs of one lane. */
    record Batch(int lane, long first, int count) {}

    private final int[] weights;
    private final boolean warm;
    private final long[] next;
    private final long[] spent;
    private final boolean[] busy;
    private final long mostInputs;
    private long handedOut;
    private long findRank = Long.MAX_VALUE;

    LaneScheduler(int lanes, boolean warm, long mostInputs) {
        this.warm = warm;
        this.mostInputs = mostInputs;
        weights = warm ? WARM_WEIGHTS : COLD_WEIGHTS;
        next = new long[lanes];
        busy = new boolean[lanes];
        spent = LongStream.range(0, lanes).map(lane -> lane * HEAD_START_NANOS).toArray();
    }

    long rank(int lane, long index) {
        return (index + 1) * weights[lane] * next.length + lane;
    }

    /** Empty when nothing is left that could outrank the find. */
    synchronized Optional<Batch> take() {
        boolean found = findRank < Long.MAX_VALUE;
        // A lane that is being worked on has not been charged for it yet, so it comes last.
        Comparator<Integer> order = found
                ? Comparator.comparingLong(lane -> rank(lane, next[lane]))
                : Comparator.<Integer, Boolean>comparing(lane -> busy[lane]).thenComparingLong(lane -> spent[lane]);
        return IntStream.range(0, next.length)
                .boxed()
                .filter(lane -> found ? rank(lane, next[lane]) < findRank : handedOut < mostInputs)
                .min(order)
                .map(lane -> {
                    int count =
                            warm ? (int) Chooser.clamp(next[lane], 1, Math.max(1, LARGEST_BATCH / weights[lane])) : 1;
                    busy[lane] = true;
                    next[lane] += count;
                    handedOut += count;
                    return new Batch(lane, next[lane] - count, count);
                });
    }

    synchronized void charge(int lane, long nanos, boolean timedOut) {
        busy[lane] = false;
        spent[lane] += nanos * (timedOut ? TIME_OUT_PENALTY : 1);
    }

    synchronized boolean isWanted(long rank) {
        return rank < findRank;
    }

    /** Returns whether this failure is the new find. */
    synchronized boolean found(long rank) {
        findRank = Math.min(findRank, rank);
        return findRank == rank;
    }
}
