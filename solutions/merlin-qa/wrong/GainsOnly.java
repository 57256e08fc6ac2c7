import java.util.*;

/** Assumes that every ingredient can be used up before any is produced. */
public class GainsOnly {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int n = in.nextInt(), m = in.nextInt();
            int[][] a = new int[n][m];
            for (int[] row : a) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            int best = 0;
            for (int[] spell : a) for (int value : spell) best += Math.max(0, value);
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
