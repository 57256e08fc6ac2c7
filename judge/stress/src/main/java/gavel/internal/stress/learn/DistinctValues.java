package gavel.internal.stress.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Whether the values within each of many groups have all differed. */
final class DistinctValues {
    private LongStream.Builder group = LongStream.builder();
    private boolean repeated;
    private boolean shown;
    private double pairs;

    static long hash(String text) {
        long hash = 0;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash + text.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    boolean isRepeated() {
        return repeated;
    }

    void add(long identity) {
        if (!repeated) {
            group.add(identity);
        }
    }

    void end() {
        if (!repeated) {
            long[] sorted = group.build().toArray();
            Arrays.sort(sorted);
            repeated = IntStream.range(1, sorted.length).anyMatch(i -> sorted[i] == sorted[i - 1]);
            shown |= sorted.length > 2;
            pairs += sorted.length * (sorted.length - 1.0) / 2;
            group = LongStream.builder();
        }
    }

    boolean holds() {
        return shown && !repeated;
    }

    /** Whether all differed although random values, out of so many choices, would have repeated a few times. */
    boolean isBeyondChance(double choices) {
        return holds() && pairs >= 3 * choices;
    }
}
