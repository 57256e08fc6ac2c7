import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/**
 * The neighbour is never woken only if he is awake for a while and asleep from then on. A further activity can only add
 * risk, so do exactly K, and swapping two neighbours shows that the noisier should come first. The chance of success is
 * linear in each activity's probability, so each can be pushed to one end of the sorted list: the best sequence is some
 * of the noisiest followed by the rest of the quietest. Try every split.
 *
 * <p>With the chances of all suffixes made first, a case takes N log N + K steps.
 */
public final class UpstairsDownstairs {
    private record Activity(double awake, int times) {}

    private final byte[] input;
    private int position;

    /** For the last m activities: the chance that he sleeps through all, and that he is not woken if he starts awake. */
    private double[] sleeps = {};

    private double[] unwoken = {};

    private UpstairsDownstairs(byte[] input) {
        this.input = input;
    }

    private double solve(Activity[] quietestFirst, int length) {
        if (sleeps.length <= length) {
            sleeps = new double[2 * length];
            unwoken = new double[2 * length];
        }
        sleeps[0] = 1;
        unwoken[0] = 1;
        int m = 0;
        for (Activity activity : quietestFirst) {
            for (int end = Math.min(length, m + activity.times); m < end; m++) {
                sleeps[m + 1] = flush((1 - activity.awake) * sleeps[m]);
                unwoken[m + 1] = flush(activity.awake * unwoken[m] + sleeps[m + 1]);
            }
        }
        // After the noisy prefix he has been awake throughout, or has fallen asleep once.
        double awake = 1;
        double asleep = 0;
        double best = unwoken[m];
        for (int i = quietestFirst.length - 1; m > 0; i--) {
            Activity activity = quietestFirst[i];
            for (int end = Math.max(0, m - activity.times); m > end; m--) {
                asleep = flush((awake + asleep) * (1 - activity.awake));
                awake = flush(awake * activity.awake);
                double success = awake * unwoken[m - 1] + asleep * sleeps[m - 1];
                if (success > best) {
                    best = success;
                }
            }
        }
        return Math.max(0, 1 - best);
    }

    /** Long products would otherwise sink into subnormal doubles, which are many times slower. */
    private static double flush(double chance) {
        return chance < 1e-100 ? 0 : chance;
    }

    /** Sorts by plain numbers, which is quickest: 48 bits tell any two of the fractions apart, and 14 hold the index. */
    private static Activity[] sorted(Activity[] activities) {
        long[] keys = new long[activities.length];
        Arrays.setAll(keys, i -> ((long) (activities[i].awake * 0x1p48) << 14) | i);
        Arrays.sort(keys);
        Activity[] sorted = new Activity[keys.length];
        Arrays.setAll(sorted, i -> activities[(int) (keys[i] % (1 << 14))]);
        return sorted;
    }

    public static void main(String[] args) throws IOException {
        UpstairsDownstairs solver = new UpstairsDownstairs(System.in.readAllBytes());
        int cases = solver.next();
        for (int t = 1; t <= cases; t++) {
            Activity[] activities = new Activity[solver.next()];
            int length = solver.next();
            for (int i = 0; i < activities.length; i++) {
                activities[i] = new Activity((double) solver.next() / solver.next(), solver.next());
            }
            System.out.println(
                    "Case #" + t + ": " + String.format(Locale.ROOT, "%.9f", solver.solve(sorted(activities), length)));
        }
    }

    private int next() {
        while (input[position] < '0') {
            position++;
        }
        int number = 0;
        while (position < input.length && input[position] >= '0') {
            number = number * 10 + input[position++] - '0';
        }
        return number;
    }
}
