import java.util.*;

/** Has room for 100 activities in all. */
public class SmallOnly {
    /** The chance of success with this many of the noisiest, and the rest from the quietest. */
    static double success(double[] p, int total, int k, int noisy) {
        double awake = 1, asleep = 0;
        for (int i = 0; i < k && awake + asleep > 1e-30; i++) {
            double chance = p[i < noisy ? i : total - k + i];
            asleep = (awake + asleep) * (1 - chance);
            awake = awake < 1e-30 ? 0 : awake * chance;
        }
        return awake + asleep;
    }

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
            double[] p = new double[100];
            int filled = 0;
            for (double[] activity : activities) for (int j = 0; j < activity[1]; j++) p[filled++] = activity[0];
            double best = 0;
            for (int noisy = 0; noisy <= k; noisy++) best = Math.max(best, success(p, total, k, noisy));
            System.out.printf("Case #%d: %.9f%n", t, Math.max(0, 1 - best));
        }
    }
}
