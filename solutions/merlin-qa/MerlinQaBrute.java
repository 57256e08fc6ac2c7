import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Casts the spells in each of the N! orders, just as the statement says. */
public final class MerlinQaBrute {
    private MerlinQaBrute() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int[][] spells = new int[in.nextInt()][in.nextInt()];
            for (int[] spell : spells) {
                for (int j = 0; j < spell.length; j++) {
                    spell[j] = in.nextInt();
                }
            }
            System.out.println(
                    "Case #" + t + ": " + best(spells, new boolean[spells.length], new int[spells[0].length]));
        }
    }

    private static int best(int[][] spells, boolean[] cast, int[] stock) {
        int best = -1;
        for (int i = 0; i < spells.length; i++) {
            if (!cast[i]) {
                int[] after = new int[stock.length];
                for (int j = 0; j < stock.length; j++) {
                    after[j] = Math.max(0, stock[j] + spells[i][j]);
                }
                cast[i] = true;
                best = Math.max(best, best(spells, cast, after));
                cast[i] = false;
            }
        }
        if (best < 0) {
            best = 0;
            for (int left : stock) {
                best += left;
            }
        }
        return best;
    }
}
