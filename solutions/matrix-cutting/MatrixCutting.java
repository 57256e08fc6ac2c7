import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A piece earns its smallest value for its first cut, wherever that is, and its two parts are then independent. So the
 * best for each sub-rectangle follows from smaller ones. That is N * M * N * M / 4 pieces, each with up to N + M cuts.
 *
 * <p>The layout decides the speed. All pieces between the same two row boundaries lie in one array, so a horizontal cut
 * is tried for all of them in one straight loop, and the vertical cuts stay within that one array.
 */
public final class MatrixCutting {
    private MatrixCutting() {}

    private static int solve(int[][] cells, int rows, int columns) {
        // best[top][bottom][left * stride + right], where bottom and right are exclusive.
        int stride = columns + 1;
        int[][][] best = new int[rows][rows + 1][];
        int[] columnMin = new int[columns];
        for (int top = rows - 1; top >= 0; top--) {
            Arrays.fill(columnMin, Integer.MAX_VALUE);
            for (int bottom = top + 1; bottom <= rows; bottom++) {
                int[] band = new int[columns * stride];
                for (int cut = top + 1; cut < bottom; cut++) {
                    cutAcross(band, best[top][cut], best[cut][bottom]);
                }
                for (int c = 0; c < columns; c++) {
                    columnMin[c] = Math.min(columnMin[c], cells[bottom - 1][c]);
                }
                cutDown(band, columnMin, bottom - top);
                best[top][bottom] = band;
            }
        }
        return best[0][rows][columns];
    }

    private static void cutAcross(int[] band, int[] upper, int[] lower) {
        for (int i = 0; i < band.length; i++) {
            band[i] = Math.max(band[i], upper[i] + lower[i]);
        }
    }

    /** Tries the vertical cuts too, and adds what the first cut earns. */
    private static void cutDown(int[] band, int[] columnMin, int height) {
        int stride = columnMin.length + 1;
        for (int left = columnMin.length - 1; left >= 0; left--) {
            int smallest = Integer.MAX_VALUE;
            for (int right = left + 1; right < stride; right++) {
                smallest = Math.min(smallest, columnMin[right - 1]);
                int parts = band[left * stride + right];
                for (int cut = left + 1; cut < right; cut++) {
                    parts = Math.max(parts, band[left * stride + cut] + band[cut * stride + right]);
                }
                band[left * stride + right] = height * (right - left) == 1 ? 0 : parts + smallest;
            }
        }
    }

    public static void main(String[] args) throws IOException {
        var in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        int cases = next(in);
        for (int t = 1; t <= cases; t++) {
            int[][] cells = new int[next(in)][next(in)];
            for (int[] row : cells) {
                for (int c = 0; c < row.length; c++) {
                    row[c] = next(in);
                }
            }
            System.out.println("Case #" + t + ": " + solve(cells, cells.length, cells[0].length));
        }
    }

    private static int next(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
