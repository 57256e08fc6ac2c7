package gavel.internal.inside.format;

import gavel.kit.Rng;

/** How one variable's values spread over their bounds, throughout one file. */
public interface Distribution {
    long pick(Rng rng, long min, long max);

    /** Values that were drawn together, in the order in which they are to be written. */
    default long[] arranged(long[] planned) {
        return planned;
    }

    /** The distribution of a draw setting. What stays constant over the file, such as the few values, is drawn now. */
    static Distribution of(DrawSettings.Style style, Rng rng) {
        return switch (style) {
            case MIN -> (r, min, max) -> min;
            case MAX -> (r, min, max) -> max;
            case ENDS -> (r, min, max) -> r.chance(0.5) ? min : max;
            case FEW -> few(rng.nextLong(), 3);
            case LOG ->
                (r, min, max) -> near(Chooser.simplest(min, max), 1L << r.between(0, bits(min, max)), r, min, max);
            case RANDOM, PATH, STAR, BINARY -> Rng::between;
        };
    }

    private static int bits(long min, long max) {
        return Math.min(62, Long.SIZE - Long.numberOfLeadingZeros(max - min));
    }

    /** The same few values again and again, for ties. */
    static Distribution few(long seed, int count) {
        return (rng, min, max) -> new Rng(seed + rng.between(1, count)).between(min, max);
    }

    /** Values no further than this from the simplest. */
    static Distribution small(long reach) {
        return (rng, min, max) -> near(Chooser.simplest(min, max), reach, rng, min, max);
    }

    /** A value within the bounds, no further than {@code reach} from a centre that is within them. */
    static long near(long centre, long reach, Rng rng, long min, long max) {
        return rng.between(below(centre, reach, min), above(centre, reach, max));
    }

    /** That far below the centre, but not below {@code min}, and without overflow. */
    static long below(long centre, long reach, long min) {
        return Long.compareUnsigned(centre - min, reach) > 0 ? centre - reach : min;
    }

    static long above(long centre, long reach, long max) {
        return Long.compareUnsigned(max - centre, reach) > 0 ? centre + reach : max;
    }
}
