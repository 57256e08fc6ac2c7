import java.util.*;

/** Casts the spells from the smallest sum to the largest. */
public class SortedBySum {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int n = in.nextInt(), m = in.nextInt();
            int[][] a = new int[n][m];
            for (int[] row : a) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            Arrays.sort(a, Comparator.comparingInt(spell -> Arrays.stream(spell).sum()));
            int[] stock = new int[m];
            for (int[] spell : a) for (int j = 0; j < m; j++) stock[j] = Math.max(0, stock[j] + spell[j]);
            int best = Arrays.stream(stock).sum();
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
