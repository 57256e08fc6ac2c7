import java.util.*;

/** Cuts the matrix into rows first, and then each row into cells. */
public class RowsFirst {
    static int line(int[] cells) {
        int[][] best = new int[cells.length][cells.length];
        for (int left = cells.length - 1; left >= 0; left--) {
            int smallest = cells[left];
            for (int right = left + 1; right < cells.length; right++) {
                smallest = Math.min(smallest, cells[right]);
                for (int cut = left; cut < right; cut++)
                    best[left][right] = Math.max(best[left][right], smallest + best[left][cut] + best[cut + 1][right]);
            }
        }
        return best[0][cells.length - 1];
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = in.nextInt();
        for (int t = 1; t <= cases; t++) {
            int n = in.nextInt(), m = in.nextInt();
            int[][] a = new int[n][m];
            for (int[] row : a) for (int j = 0; j < m; j++) row[j] = in.nextInt();
            int best = 0;
            int[] rowMin = new int[n];
            for (int r = 0; r < n; r++) {
                best += line(a[r]);
                rowMin[r] = Arrays.stream(a[r]).min().getAsInt();
            }
            best += line(rowMin);
            System.out.println("Case #" + t + ": " + best);
        }
    }
}
