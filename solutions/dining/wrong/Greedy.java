import java.util.*;

/** Gives each dish in turn its best day that has room, filling the empty days first. */
public class Greedy {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        for (int cases = in.nextInt(); cases > 0; cases--) {
            int n = in.nextInt(), d = in.nextInt(), k = in.nextInt();
            double[][] a = new double[n][d];
            for (double[] dish : a) for (int j = 0; j < d; j++) dish[j] = Double.parseDouble(in.next());
            int[] day = new int[n], load = new int[d];
            for (int i = 0; i < n; i++) {
                int best = -1;
                for (int j = 0; j < d; j++) if (load[j] < (i < d ? 1 : k) && (best < 0 || a[i][j] > a[i][best])) best = j;
                load[day[i] = best]++;
            }
            double product = 1;
            for (int i = 0; i < n; i++) product *= a[i][day[i]];
            System.out.println(product);
            for (int j : day) System.out.print((j + 1) + " ");
            System.out.println();
        }
    }
}
