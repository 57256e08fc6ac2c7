package gavel.kit;

/** Seeded random numbers (SplitMix64) that are the same on every JDK and in every release of Gavel. */
public final class Rng {
    private long state;

    public Rng(long seed) {
        state = seed;
    }

    /** Seeded from a generator's last argument, where Gavel puts the seed. */
    public static Rng fromArguments(String[] args) {
        return new Rng(Long.parseLong(args[args.length - 1]));
    }

    /** Any 64 bits. */
    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Uniform between inclusive bounds. */
    public int between(int min, int max) {
        return (int) between((long) min, (long) max);
    }

    /** Uniform between inclusive bounds. */
    public long between(long min, long max) {
        if (min > max) {
            throw new IllegalArgumentException("no number lies between " + min + " and " + max);
        }
        long span = max - min;
        if (span == 0) {
            return min;
        }
        int spareBits = Long.numberOfLeadingZeros(span);
        long offset;
        do {
            offset = nextLong() >>> spareBits;
        } while (Long.compareUnsigned(offset, span) > 0);
        return min + offset;
    }

    /** True with this probability. */
    public boolean chance(double probability) {
        return (nextLong() >>> 11) * 0x1.0p-53 < probability;
    }

    /** One of these, each as likely. */
    public int pick(int... values) {
        return values[between(0, values.length - 1)];
    }

    /** Puts the values in a random order. */
    public void shuffle(int[] values) {
        for (int i = values.length - 1; i > 0; i--) {
            int j = between(0, i);
            int moved = values[i];
            values[i] = values[j];
            values[j] = moved;
        }
    }

    /** Puts the values in a random order. */
    public <T> void shuffle(T[] values) {
        for (int i = values.length - 1; i > 0; i--) {
            int j = between(0, i);
            T moved = values[i];
            values[i] = values[j];
            values[j] = moved;
        }
    }
}
