import gavel.kit.Rng;
import java.util.Arrays;

/**
 * Prints long cases whose answers lie well between 0 and 1; with uniform probabilities nearly all would be 1. Most
 * activities are nearly certain either way, with about one mishap expected over the whole sequence. Arguments: the kind,
 * the cases, N, and the sum of c.
 */
public final class UpstairsDownstairsGenerator {
    private static final int MILLION = 1_000_000;

    private UpstairsDownstairsGenerator() {}

    public static void main(String[] args) {
        Rng rng = Rng.fromArguments(args);
        int cases = Integer.parseInt(args[1]);
        int activities = Integer.parseInt(args[2]);
        int total = Integer.parseInt(args[3]);
        StringBuilder out = new StringBuilder().append(cases).append('\n');
        for (int t = 0; t < cases; t++) {
            int least = t % 4 == 0 ? total - rng.between(0, 2) : rng.between(total / 2, total);
            double noisyShare = args[0].equals("one-sided") ? t % 2 : rng.between(25, 75) / 100.0;
            int doubt = Math.max(1, rng.between(1, 3) * MILLION / total);
            out.append(activities).append(' ').append(least).append('\n');
            for (int times : split(total, activities, rng)) {
                int b = rng.between(MILLION - MILLION / 10, MILLION);
                int mishaps = rng.between(0, doubt);
                int a = rng.chance(noisyShare) ? b - mishaps : mishaps;
                out.append(a).append('/').append(b).append(' ').append(times).append('\n');
            }
        }
        System.out.print(out);
    }

    /** Positive parts that add up to the total. */
    private static int[] split(int total, int count, Rng rng) {
        int[] marks = new int[count + 1];
        for (int i = 1; i < count; i++) {
            marks[i] = rng.between(0, total - count);
        }
        marks[count] = total - count;
        Arrays.sort(marks);
        int[] parts = new int[count];
        Arrays.setAll(parts, i -> 1 + marks[i + 1] - marks[i]);
        return parts;
    }
}
