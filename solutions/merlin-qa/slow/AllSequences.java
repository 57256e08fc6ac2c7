import java.util.*;

/** Right, but tries all M^M sequences of ingredients in place of the M! orders. */
public class AllSequences {
    static int total(int[][] spells, int[] order) {
        int total = 0;
        for (int[] spell : spells) {
            int sum = 0, best = 0, seen = 0;
            for (int j : order) {
                if ((seen & 1 << j) == 0) sum += spell[j];
                seen |= 1 << j;
                best = Math.max(best, sum);
            }
            total += best;
        }
        return total;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int n = in.nextInt(), m = in.nextInt();
            int[][] a = new int[n][m];
            for (int[] row : a) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            int best = 0;
            int[] order = new int[m];
            for (int code = (int) Math.pow(m, m) - 1; code >= 0; code--) {
                for (int j = 0, rest = code; j < m; j++, rest /= m) order[j] = rest % m;
                best = Math.max(best, total(a, order));
            }
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
