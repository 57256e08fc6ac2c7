package gavel.internal.stress;

import gavel.internal.inside.shrink.Probes;
import java.time.Duration;

/**
 * One kind of input. All inputs but those of a climb have a fixed order, in which one comes the later the more it costs.
 *
 * @param warmWeight about what one input costs, beside a tiny one, if both programs run warm
 * @param coldWeight the same where starting a process dwarfs what most inputs cost
 * @param start how long each other lane has had when this one begins
 * @param listed how many inputs at its start are worth more time than the rest; 0 if all are alike
 * @param climbs whether its inputs depend on what was measured, and so have no place in the order
 */
record Lane(int warmWeight, int coldWeight, Duration start, int listed, boolean climbs, long length) {
    private static final Duration HEAD_START = Duration.ofMillis(20);

    /** So that a find among the first small inputs waits for no corner. */
    private static final int DELAY = 4;

    private static final int LATE_STRIDE = 4;

    /** An endless one. */
    Lane(int warmWeight, int coldWeight, Duration start, int listed, boolean climbs) {
        this(warmWeight, coldWeight, start, listed, climbs, Long.MAX_VALUE);
    }

    /** One of so many given inputs, which may be large. */
    static Lane of(int length) {
        return new Lane(128, 8, HEAD_START.multipliedBy(Probes.LANES), 0, false, length);
    }

    /** One that begins when the one before has had a moment. */
    static Lane plain(int number, int warmWeight, int coldWeight) {
        return new Lane(warmWeight, coldWeight, HEAD_START.multipliedBy(number), 0, false);
    }

    int weight(boolean warm) {
        return warm ? warmWeight : coldWeight;
    }

    /** Where this input comes in the order. */
    long position(long index, boolean warm) {
        long place = listed == 0 ? index : DELAY + Math.min(index, listed) + LATE_STRIDE * Math.max(0, index - listed);
        return (place + 1) * weight(warm);
    }
}
