import java.util.Scanner;

public class Main {
    // moves the bigest mark to the end, again and again
    static void sort(int[] marks) {
        for (int end = marks.length - 1; end > 0; end--) {
            int biggest = 0;
            for (int i = 1; i <= end; i++) {
                if (marks[i] > marks[biggest]) biggest = i;
            }
            int keep = marks[end];
            marks[end] = marks[biggest];
            marks[biggest] = keep;
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int[] marks = new int[in.nextInt()];
        int failed = 0;
        for (int i = 0; i < marks.length; i++) {
            marks[i] = in.nextInt();
            if (!(marks[i] > 50)) failed = failed + 1;
        }
        sort(marks);
        float sum = marks[marks.length / 2] + marks[marks.length - 1 - marks.length / 2];
        System.out.println("Best: " + marks[marks.length - 1]);
        System.out.println("Median: " + sum / 2);
        System.out.println("Passed: " + (marks.length - failed));
    }
}
