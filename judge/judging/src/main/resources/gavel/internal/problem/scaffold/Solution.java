import java.util.Scanner;

/** The best stretch that ends at a value either is that value alone, or extends the best one before it. */
public class Solution {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long best = Long.MIN_VALUE;
        long endingHere = 0;
        for (int n = in.nextInt(); n > 0; n--) {
            endingHere = Math.max(endingHere, 0) + Long.parseLong(in.next());
            best = Math.max(best, endingHere);
        }
        System.out.println(best);
    }
}
