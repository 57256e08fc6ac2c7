import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** Tries every cut of every piece, and remembers nothing. */
public final class MatrixCuttingBrute {
    private MatrixCuttingBrute() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int[][] cells = new int[in.nextInt()][in.nextInt()];
            for (int[] row : cells) {
                for (int c = 0; c < row.length; c++) {
                    row[c] = in.nextInt();
                }
            }
            System.out.println("Case #" + t + ": " + best(cells, 0, cells.length, 0, cells[0].length));
        }
    }

    private static long best(int[][] cells, int top, int bottom, int left, int right) {
        long smallest = Long.MAX_VALUE;
        for (int r = top; r < bottom; r++) {
            for (int c = left; c < right; c++) {
                smallest = Math.min(smallest, cells[r][c]);
            }
        }
        long best = 0;
        for (int r = top + 1; r < bottom; r++) {
            best = Math.max(best, smallest + best(cells, top, r, left, right) + best(cells, r, bottom, left, right));
        }
        for (int c = left + 1; c < right; c++) {
            best = Math.max(best, smallest + best(cells, top, bottom, left, c) + best(cells, top, bottom, c, right));
        }
        return best;
    }
}
