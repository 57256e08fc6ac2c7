import java.util.*;

/** Right for one case, but carries its best total over to the next. */
public class BestNotReset {
    static int best;

    static void search(int[][] a, int[] sums, int[] bests, int used) {
        int total = 0;
        for (int value : bests) total += value;
        best = Math.max(best, total);
        for (int j = 0; j < a[0].length; j++) {
            if ((used & 1 << j) != 0) continue;
            int[] s = sums.clone(), b = bests.clone();
            for (int i = 0; i < a.length; i++) b[i] = Math.max(b[i], s[i] += a[i][j]);
            search(a, s, b, used | 1 << j);
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int n = in.nextInt(), m = in.nextInt();
            int[][] a = new int[n][m];
            for (int[] row : a) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            search(a, new int[n], new int[n], 0);
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
