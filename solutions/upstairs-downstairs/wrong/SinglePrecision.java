import java.util.*;

/** Right but for its floats, which drift over a long sequence. */
public class SinglePrecision {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = Integer.parseInt(in.nextLine());
        for (int t = 1; t <= cases; t++) {
            String[] head = in.nextLine().split(" ");
            int n = Integer.parseInt(head[0]), k = Integer.parseInt(head[1]), total = 0;
            double[][] activities = new double[n][];
            for (int i = 0; i < n; i++) {
                String[] word = in.nextLine().replace('/', ' ').split(" ");
                int times = Integer.parseInt(word[2]);
                activities[i] = new double[] {Double.parseDouble(word[0]) / Integer.parseInt(word[1]), times};
                total += times;
            }
            Arrays.sort(activities, (x, y) -> Double.compare(y[0], x[0]));
            float[] p = new float[total];
            int filled = 0;
            for (double[] activity : activities) for (int j = 0; j < activity[1]; j++) p[filled++] = (float) activity[0];
            float[] sleeps = new float[k + 1], unwoken = new float[k + 1];
            sleeps[0] = unwoken[0] = 1;
            for (int m = 0; m < k; m++) {
                sleeps[m + 1] = sleeps[m] < 1e-15 ? 0 : (1 - p[total - 1 - m]) * sleeps[m];
                unwoken[m + 1] = unwoken[m] < 1e-15 ? 0 : p[total - 1 - m] * unwoken[m] + sleeps[m + 1];
            }
            float awake = 1, asleep = 0, best = unwoken[k];
            for (int i = 0; i < k && awake + asleep > 1e-15; i++) {
                asleep = (awake + asleep) * (1 - p[i]);
                awake = awake < 1e-15 ? 0 : awake * p[i];
                best = Math.max(best, awake * unwoken[k - 1 - i] + asleep * sleeps[k - 1 - i]);
            }
            System.out.printf("Case #%d: %.9f%n", t, Math.max(0, 1 - best));
        }
    }
}
