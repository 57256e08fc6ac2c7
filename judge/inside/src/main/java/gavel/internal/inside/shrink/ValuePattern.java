package gavel.internal.inside.shrink;

import gavel.internal.inside.format.Distribution;
import gavel.internal.inside.format.DrawSettings;
import gavel.kit.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How one variable's values lie in an extreme input.
 *
 * @param level from 0 to 1: where between the bounds a {@code LEVEL} lies, by its magnitude
 */
record ValuePattern(Kind kind, double level) {
    enum Kind {
        MAX,
        MIN,
        RANDOM,
        RISING,
        FALLING,
        ENDS,
        FEW,
        LEVEL
    }

    ValuePattern(Kind kind) {
        this(kind, 0);
    }

    static ValuePattern ofCount(Rng rng) {
        return rng.chance(0.55)
                ? new ValuePattern(Kind.MAX)
                : rng.chance(0.35) ? new ValuePattern(Kind.MIN) : new ValuePattern(Kind.LEVEL, level(rng));
    }

    static ValuePattern ofValue(Rng rng) {
        return new ValuePattern(
                rng.chance(0.25) ? Kind.MAX : Kind.values()[rng.between(0, Kind.values().length - 1)], level(rng));
    }

    private static double level(Rng rng) {
        return rng.between(0, 1000) / 1000.0;
    }

    /** Returns a distribution for one file. In a {@code row}, values drawn together, such as a permutation's, are sorted too. */
    Distribution distribution(Rng rng, boolean row) {
        return switch (kind) {
            case MAX, MIN, RANDOM, ENDS, FEW -> Distribution.of(DrawSettings.Style.valueOf(kind.name()), rng);
            case RISING, FALLING -> new Ramp(kind == Kind.RISING, row);
            case LEVEL ->
                (r, min, max) ->
                        Distribution.above(min, (long) StrictMath.pow((double) max - (double) min + 1, level) - 1, max);
        };
    }

    /** Goes from one bound towards the other in steps of one, and then begins again. */
    private static final class Ramp implements Distribution {
        private final boolean rising;
        private final boolean row;
        private long taken;

        Ramp(boolean rising, boolean row) {
            this.rising = rising;
            this.row = row;
        }

        @Override
        public long pick(Rng rng, long min, long max) {
            long step = Long.compareUnsigned(max - min, taken) >= 0 ? taken : taken % (max - min + 1);
            taken++;
            return rising ? min + step : max - step;
        }

        @Override
        public long[] arranged(long[] planned) {
            if (!row) {
                return planned;
            }
            long[] sorted = Arrays.stream(planned).sorted().toArray();
            return rising
                    ? sorted
                    : IntStream.rangeClosed(1, sorted.length)
                            .mapToLong(i -> sorted[sorted.length - i])
                            .toArray();
        }
    }
}
