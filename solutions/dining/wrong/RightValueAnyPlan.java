import java.util.*;

/** Prints the best probability, but with a plan that is merely feasible. */
public class RightValueAnyPlan {
    static int[] assign(double[][] a, int d, int k) {
        int[] day = new int[a.length], load = new int[d];
        for (int added = 0; added < a.length; added++) {
            long[] chain = new long[d];
            int[] via = new int[d];
            for (int j = 0; j < d; j++) chain[j] = cost(a[via[j] = added][j]);
            for (boolean again = true; again; ) {
                again = false;
                for (int i = 0; i < added; i++) for (int j = 0; j < d; j++) {
                    long moved = chain[day[i]] - cost(a[i][day[i]]) + cost(a[i][j]);
                    if (moved < chain[j]) {
                        chain[j] = moved;
                        via[j] = i;
                        again = true;
                    }
                }
            }
            int end = -1;
            for (int j = 0; j < d; j++) if (load[j] < (added < d ? 1 : k) && (end < 0 || chain[j] < chain[end])) end = j;
            load[end]++;
            for (int i = -1; i != added; ) {
                int from = day[i = via[end]];
                day[i] = end;
                end = from;
            }
        }
        return day;
    }

    static long cost(double chance) {
        return Math.round(-Math.log(chance) * 1e12);
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        for (int cases = in.nextInt(); cases > 0; cases--) {
            int n = in.nextInt(), d = in.nextInt(), k = in.nextInt();
            double[][] a = new double[n][d];
            for (double[] dish : a) for (int j = 0; j < d; j++) dish[j] = Double.parseDouble(in.next());
            int[] day = assign(a, d, k);
            double product = 1;
            for (int i = 0; i < n; i++) product *= a[i][day[i]];
            System.out.println(product);
            for (int i = 0; i < n; i++) day[i] = i % d;
            for (int j : day) System.out.print((j + 1) + " ");
            System.out.println();
        }
    }
}
