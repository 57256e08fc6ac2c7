import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;

/**
 * An ingredient's final stock is the sum of its changes since it last ran out, and no other starting point gives more.
 * So fix the order in which the ingredients last run out. A spell cast between two of those moments counts for exactly
 * the ingredients that have run out already, a prefix of the order, and each spell can pick its best prefix by itself.
 *
 * <p>Orders that share a prefix share its work, so a case takes about e * M! * N steps.
 */
public final class MerlinQa {
    private final int ingredients;

    /** For each set of ingredients, each spell's sum over that set. */
    private final int[][] sums;

    /** For each length, each spell's best sum over the current order's prefixes up to that length. */
    private final int[][] best;

    private MerlinQa(int[][] spells, int ingredients) {
        this.ingredients = ingredients;
        sums = new int[1 << ingredients][spells.length];
        best = new int[ingredients + 1][spells.length];
        for (int set = 1; set < sums.length; set++) {
            for (int i = 0; i < spells.length; i++) {
                sums[set][i] = sums[set & (set - 1)][i] + spells[i][Integer.numberOfTrailingZeros(set)];
            }
        }
    }

    /** The best total over all orders that start with the current prefix, which holds this set. */
    private int search(int prefix) {
        int length = Integer.bitCount(prefix);
        int[] before = best[length];
        int total = 0;
        if (length == ingredients) {
            for (int value : before) {
                total += value;
            }
            return total;
        }
        int[] after = best[length + 1];
        for (int next = 0; next < ingredients; next++) {
            int longer = prefix | (1 << next);
            if (longer != prefix) {
                int[] sum = sums[longer];
                for (int i = 0; i < after.length; i++) {
                    after[i] = Math.max(before[i], sum[i]);
                }
                total = Math.max(total, search(longer));
            }
        }
        return total;
    }

    public static void main(String[] args) throws IOException {
        var in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        int cases = next(in);
        for (int t = 1; t <= cases; t++) {
            int[][] spells = new int[next(in)][next(in)];
            for (int[] spell : spells) {
                for (int j = 0; j < spell.length; j++) {
                    spell[j] = next(in);
                }
            }
            System.out.println("Case #" + t + ": " + new MerlinQa(spells, spells[0].length).search(0));
        }
    }

    private static int next(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
