import java.util.*;

/** Right for one case, but keeps its table for the next. */
public class MemoNotCleared {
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
        int cases = in.nextInt();
        int[][][][] memo = new int[40][40][40][40];
        for (int t = 1; t <= cases; t++) {
            int n = in.nextInt(), m = in.nextInt();
            int[][] a = new int[n][m];
            for (int[] row : a) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            int best = solve(a, memo, 0, n - 1, 0, m - 1);
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
