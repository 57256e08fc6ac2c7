package gavel.internal.stress;

import gavel.internal.inside.format.Chooser;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Hands out inputs to the workers. Lanes get about the same share of time, so most inputs are tiny.
 *
 * <p>Time differs from run to run, and the find must not. So all inputs have a fixed order, their rank, and the find is the
 * failing input of lowest rank: after any failure, the inputs that rank below it are still tried. Those of a climb rank last.
 */
final class LaneScheduler {
    private static final int LARGEST_BATCH = 32;

    /** A lane pays this many times over for the time that its oracle spent in vain. */
    private static final int TIME_OUT_PENALTY = 4;

    private static final long LAST = Long.MAX_VALUE - 1;

    /** Consecutive inputs of one lane. */
    record Batch(int lane, long first, int count) {}

    private final List<Lane> lanes;
    private final boolean warm;
    private final long[] next;
    private final long[] spent;
    private final boolean[] busy;
    private final long mostInputs;
    private long handedOut;
    private long findRank = Long.MAX_VALUE;
    private boolean climbing = true;

    LaneScheduler(List<Lane> lanes, boolean warm, long mostInputs) {
        this.lanes = lanes;
        this.warm = warm;
        this.mostInputs = mostInputs;
        next = new long[lanes.size()];
        busy = new boolean[lanes.size()];
        spent = lanes.stream().mapToLong(lane -> lane.start().toNanos()).toArray();
    }

    boolean climbs(int lane) {
        return lanes.get(lane).climbs();
    }

    long rank(int lane, long index) {
        return climbs(lane) ? LAST : lanes.get(lane).position(index, warm) * next.length + lane;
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
                .filter(lane -> next[lane] < lanes.get(lane).length())
                .filter(lane -> found
                        ? rank(lane, next[lane]) < findRank
                        : handedOut < mostInputs && (climbing || !climbs(lane)))
                .min(order)
                .map(lane -> {
                    int count = warm
                            ? (int) Chooser.clamp(
                                    next[lane],
                                    1,
                                    Math.max(1, LARGEST_BATCH / lanes.get(lane).warmWeight()))
                            : 1;
                    busy[lane] = true;
                    next[lane] += count;
                    handedOut += count;
                    return new Batch(lane, next[lane] - count, count);
                });
    }

    synchronized void charge(int lane, long nanos, boolean timedOut, double share) {
        busy[lane] = false;
        spent[lane] +=
                (long) (timedOut ? (double) nanos * TIME_OUT_PENALTY / Math.min(1, share) : (double) nanos / share);
    }

    synchronized boolean isWanted(long rank) {
        return rank < findRank;
    }

    /** Returns whether this failure is the new find. */
    synchronized boolean found(long rank) {
        findRank = Math.min(findRank, rank);
        return findRank == rank;
    }

    synchronized void endClimb() {
        climbing = false;
    }
}
