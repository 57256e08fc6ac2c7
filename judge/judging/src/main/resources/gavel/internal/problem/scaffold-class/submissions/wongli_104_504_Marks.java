import java.io.*;
import java.util.Arrays;

public class Marks {
    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(reader.readLine().trim());
        int[] all = Arrays.stream(reader.readLine().split(" ")).mapToInt(Integer::parseInt).sorted().toArray();
        long passing = Arrays.stream(all).filter(x -> x > 50).count();
        double median = all[n / 2];
        if (n % 2 == 0) {
            median = (median + all[n / 2 - 1]) / 2;
        }
        System.out.printf("Best: %d%nMedian: %.1f%nPassed: %d%n", all[n - 1], median, passing);
    }
}
