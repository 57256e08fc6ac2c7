import java.util.*;

/** Has room for two ingredients. */
public class SmallOnly {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int n = in.nextInt(), m = in.nextInt();
            int[][] a = new int[n][m];
            for (int[] row : a) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            int first = 0, second = 0;
            for (int[] spell : a) {
                int[] two = new int[2];
                for (int j = 0; j < m; j++) two[j] = spell[j];
                int neitherOrBoth = Math.max(0, two[0] + two[1]);
                first += Math.max(neitherOrBoth, two[0]);
                second += Math.max(neitherOrBoth, two[1]);
            }
            int best = Math.max(first, second);
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
