import java.util.*;

/** Only ever cuts one row or column off the rim of a piece. */
public class PeelsEdges {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int n = in.nextInt(), m = in.nextInt();
            int[][] a = new int[n][m];
            for (int[] row : a) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            // By height and width, then by the top left cell.
            int[][][] earned = new int[n + 1][m + 1][], least = new int[n + 1][m + 1][];
            for (int h = 1; h <= n; h++) for (int w = 1; w <= m; w++) {
                int[] e = earned[h][w] = new int[n * m], low = least[h][w] = new int[n * m];
                for (int r = 0; r + h <= n; r++) for (int c = 0; c + w <= m; c++) {
                    int i = r * m + c;
                    low[i] = h > 1 ? Math.min(least[h - 1][w][i], least[h - 1][w][i + m])
                            : w > 1 ? Math.min(least[1][w - 1][i], least[1][w - 1][i + 1]) : a[r][c];
                    if (h > 1) e[i] = low[i] + Math.max(
                            earned[1][w][i] + earned[h - 1][w][i + m], earned[h - 1][w][i] + earned[1][w][i + (h - 1) * m]);
                    if (w > 1) e[i] = Math.max(e[i], low[i] + Math.max(
                            earned[h][1][i] + earned[h][w - 1][i + 1], earned[h][w - 1][i] + earned[h][1][i + w - 1]));
                }
            }
            int best = earned[n][m][0];
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
