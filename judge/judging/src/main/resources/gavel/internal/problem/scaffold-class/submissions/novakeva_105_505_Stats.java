import java.util.PriorityQueue;
import java.util.Scanner;

public class Stats {
    public static void main(String[] args) {
        var input = new Scanner(System.in);
        var queue = new PriorityQueue<Integer>();
        int total = input.nextInt();
        while (input.hasNextInt()) {
            queue.add(input.nextInt());
        }
        int latest = 0, good = 0;
        double median = 0;
        for (int place = 0; !queue.isEmpty(); place++) {
            latest = queue.poll();
            if (latest >= 50) good++;
            if (place == total / 2) median += latest / 2.0;
            if (place == (total - 1) / 2) median += latest / 2.0;
        }
        System.out.print("Best: " + latest + "\nMedian: " + median + "\nPassed: " + good + "\n");
    }
}
