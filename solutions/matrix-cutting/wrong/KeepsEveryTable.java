import java.util.*;

/** Right, but reads all cases first and gives each a table of its own, far larger than it needs. */
public class KeepsEveryTable {
    static int solve(int[][] a, int[][][][] memo, int top, int bottom, int left, int right) {
        if (top == bottom && left == right) return 0;
        if (memo[top][bottom][left][right] > 0) return memo[top][bottom][left][right];
        int smallest = Integer.MAX_VALUE, parts = 0;
        for (int r = top; r <= bottom; r++) for (int c = left; c <= right; c++) smallest = Math.min(smallest, a[r][c]);
        for (int r = top; r < bottom; r++)
            parts = Math.max(parts, solve(a, memo, top, r, left, right) + solve(a, memo, r + 1, bottom, left, right));
        for (int c = left; c < right; c++)
            parts = Math.max(parts, solve(a, memo, top, bottom, left, c) + solve(a, memo, top, bottom, c + 1, right));
        return memo[top][bottom][left][right] = smallest + parts;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int[][][] cells = new int[in.nextInt()][][];
        int[][][][][] memos = new int[cells.length][][][][];
        for (int t = 0; t < cells.length; t++) {
            int n = in.nextInt(), m = in.nextInt();
            cells[t] = new int[n][m];
            for (int[] row : cells[t]) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            memos[t] = new int[2 * n][2 * n][2 * m][2 * m];
        }
        for (int t = 0; t < cells.length; t++) {
            int best = solve(cells[t], memos[t], 0, cells[t].length - 1, 0, cells[t][0].length - 1);
            System.out.println("Case #" + (t + 1) + ": " + best);
        }
    }
}
