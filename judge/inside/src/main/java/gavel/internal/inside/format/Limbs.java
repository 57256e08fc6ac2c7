package gavel.internal.inside.format;

import gavel.kit.Rng;
import java.math.BigInteger;

/** A big integer as a few choices of 18 digits each, the highest first, all with the integer's sign. */
final class Limbs {
    /** Enough for ten to the power of 10,000. */
    static final int MOST_BITS = 33_220;

    static final int MOST_DIGITS = 10_001;

    private static final long LIMB = 1_000_000_000_000_000_000L;
    private static final BigInteger BASE = BigInteger.valueOf(LIMB);

    /** A drawn stand-in that is this close to a bound or to zero stands for an integer that is as close. */
    private static final long CLOSE = 1L << 40;

    private static final long FAR = 1L << 61;

    private final String name;
    private final BigInteger min;
    private final BigInteger max;
    private final int count;

    Limbs(String name, BigInteger min, BigInteger max) {
        this.name = name;
        this.min = min;
        this.max = max;
        // A limb holds more than 59 bits.
        count = Math.max(min.bitLength(), max.bitLength()) / 59 + 1;
    }

    /** For a message. */
    static String brief(BigInteger value) {
        String text = value.toString();
        int digits = text.length() - (value.signum() < 0 ? 1 : 0);
        return digits <= 30 ? text : text.substring(0, 12) + "... (" + digits + " digits)";
    }

    BigInteger choose(Chooser chooser) {
        chooser.plan(name, planner -> split(draw(planner).max(min).min(max)));
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < count; i++) {
            value = value.multiply(BASE).add(BigInteger.valueOf(chooser.choose(name, lowestLimb(), LIMB - 1, 0)));
        }
        return value.max(min).min(max);
    }

    void report(BigInteger value, Observer observer) {
        for (long limb : split(value)) {
            observer.value(name, limb, lowestLimb(), LIMB - 1, 0);
        }
    }

    private long lowestLimb() {
        return min.signum() < 0 ? 1 - LIMB : 0;
    }

    private long[] split(BigInteger value) {
        long[] limbs = new long[count];
        BigInteger rest = value;
        for (int i = count - 1; i >= 0; i--) {
            BigInteger[] parts = rest.divideAndRemainder(BASE);
            limbs[i] = parts[1].longValue();
            rest = parts[0];
        }
        return limbs;
    }

    /** Draws a stand-in of 64 bits, so that every draw setting has its usual meaning. */
    private BigInteger draw(Planner planner) {
        long low = standIn(min, -2 * FAR, FAR);
        long high = standIn(max, -FAR, 2 * FAR);
        long drawn = planner.pick(name, low, high);
        if (drawn < low + CLOSE) {
            return min.add(BigInteger.valueOf(drawn - low));
        }
        if (drawn > high - CLOSE) {
            return max.subtract(BigInteger.valueOf(high - drawn));
        }
        if (Math.abs(drawn) < CLOSE || planner.isPinned(name)) {
            return BigInteger.valueOf(drawn);
        }
        Rng rng = new Rng(drawn);
        BigInteger magnitude = drawn < 0
                ? anyMagnitude(rng, max.negate().max(BigInteger.ONE), min.negate())
                : anyMagnitude(rng, min.max(BigInteger.ONE), max);
        return drawn < 0 ? magnitude.negate() : magnitude;
    }

    private static long standIn(BigInteger bound, long least, long most) {
        return bound.max(BigInteger.valueOf(least))
                .min(BigInteger.valueOf(most))
                .longValue();
    }

    private static BigInteger anyMagnitude(Rng rng, BigInteger least, BigInteger most) {
        int bits = rng.between(least.bitLength(), most.bitLength());
        BigInteger low = least.max(BigInteger.ONE.shiftLeft(bits - 1));
        BigInteger high = most.min(BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
        byte[] noise = new byte[bits / Byte.SIZE + 2];
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (byte) rng.nextLong();
        }
        return low.add(new BigInteger(1, noise).mod(high.subtract(low).add(BigInteger.ONE)));
    }
}
