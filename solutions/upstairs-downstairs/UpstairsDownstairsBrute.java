import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Scanner;

/** Tries every sequence of K or K + 1 activities, in every order. */
public final class UpstairsDownstairsBrute {
    private UpstairsDownstairsBrute() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8).useDelimiter("[\\s/]+");
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            double[] chances = new double[in.nextInt()];
            int[] left = new int[chances.length];
            int least = in.nextInt();
            for (int i = 0; i < chances.length; i++) {
                chances[i] = (double) in.nextInt() / in.nextInt();
                left[i] = in.nextInt();
            }
            System.out.printf(Locale.ROOT, "Case #%d: %.9f%n", t, risk(chances, left, least, 1, 0, 0));
        }
    }

    /** The three chances are that he is awake and has never slept, is asleep and was never woken, and was woken. */
    private static double risk(double[] chances, int[] left, int toDo, double awake, double asleep, double woken) {
        double best = toDo <= 0 ? woken : 1;
        for (int i = 0; toDo >= 0 && i < chances.length; i++) {
            if (left[i] > 0) {
                double p = chances[i];
                left[i]--;
                best = Math.min(
                        best, risk(chances, left, toDo - 1, awake * p, (awake + asleep) * (1 - p), woken + asleep * p));
                left[i]++;
            }
        }
        return best;
    }
}
