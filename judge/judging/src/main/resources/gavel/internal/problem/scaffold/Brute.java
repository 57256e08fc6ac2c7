import java.util.Scanner;

/** Tries every stretch. */
public class Brute {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long[] before = new long[in.nextInt() + 1];
        long best = Long.MIN_VALUE;
        for (int end = 1; end < before.length; end++) {
            before[end] = before[end - 1] + in.nextLong();
            for (int start = 0; start < end; start++) {
                best = Math.max(best, before[end] - before[start]);
            }
        }
        System.out.println(best);
    }
}
