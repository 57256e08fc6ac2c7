import java.util.*;

/** Tries only the rotations of the ingredients, which are all the orders of two. */
public class RotationsOnly {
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
            for (int shift = 0; shift < m; shift++) {
                int[] order = new int[m];
                for (int j = 0; j < m; j++) order[j] = (j + shift) % m;
                best = Math.max(best, total(a, order));
            }
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
