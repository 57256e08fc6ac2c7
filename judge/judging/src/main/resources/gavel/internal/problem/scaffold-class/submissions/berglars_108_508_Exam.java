import java.util.Arrays;
import java.util.Scanner;

public class Exam {
    public static void main(String[] args) {
        Scanner scan = new Scanner(System.in);
        int size = scan.nextInt();
        double[] results = new double[size];
        int ok = 0;
        for (int j = 0; j < size; j++) {
            results[j] = scan.nextDouble();
            if (results[j] > 49) {
                ok += 1;
            }
        }
        Arrays.sort(results);
        double lower = results[size / 2 - 1];
        double upper = results[size / 2];
        System.out.println("Best: " + (int) results[size - 1]);
        System.out.println("Median: " + (size % 2 != 0 ? upper : (lower + upper) / 2));
        System.out.println("Passed: " + ok);
    }
}
