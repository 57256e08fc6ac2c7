package gavel.internal.inside.format;

import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Picks the values of a file that is being written. */
public interface Chooser {
    /** How far to look on either side for a value that a rule allows. */
    int NEAR = 1000;

    /** A value within the bounds. */
    long choose(String name, long min, long max, int decimals);

    /** Offers a way to draw a variable's next values together. A chooser that replays old values ignores it. */
    default void plan(String name, Function<Planner, long[]> values) {}

    /** A value that the rule allows, if one is near the chosen one or near the simplest; else any. */
    default long chooseAllowed(String name, long min, long max, LongPredicate allows) {
        long chosen = choose(name, min, max, 0);
        for (long centre : new long[] {chosen, simplest(min, max)}) {
            for (long step = 0; step < NEAR; step++) {
                for (long value :
                        new long[] {Distribution.below(centre, step, min), Distribution.above(centre, step, max)}) {
                    if (allows.test(value)) {
                        return value;
                    }
                }
            }
        }
        return chosen;
    }

    /** Begins a part of the file that may be written again. Returns null if a second try would choose the same. */
    default @Nullable Attempts attempts() {
        return null;
    }

    /** Tries at one part of a file. */
    interface Attempts extends AutoCloseable {
        /** Starts another try, because the last one broke a rule. */
        void again();

        @Override
        void close();
    }

    /** The value nearest to zero, which shrinking moves towards. */
    static long simplest(long min, long max) {
        return clamp(0, min, max);
    }

    static long clamp(long value, long min, long max) {
        return Math.max(min, Math.min(max, value));
    }
}
