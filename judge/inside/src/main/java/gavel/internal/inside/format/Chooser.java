package gavel.internal.inside.format;

import java.util.function.Function;

/** Picks the values of a file that is being written. */
public interface Chooser {
    /** A value within the bounds. */
    long choose(String name, long min, long max, int decimals);

    /** An offer to settle the variable's next values together. */
    default void plan(String name, Function<Planner, long[]> values) {}

    /** The value nearest to zero, which shrinking moves towards. */
    static long simplest(long min, long max) {
        return clamp(0, min, max);
    }

    static long clamp(long value, long min, long max) {
        return Math.max(min, Math.min(max, value));
    }
}
