import java.util.Scanner;

/** Allows the empty stretch, so it is wrong when all values are negative. */
public class Wrong {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long best = 0;
        long endingHere = 0;
        for (int n = in.nextInt(); n > 0; n--) {
            endingHere = Math.max(0, endingHere + Long.parseLong(in.next()));
            best = Math.max(best, endingHere);
        }
        System.out.println(best);
    }
}
