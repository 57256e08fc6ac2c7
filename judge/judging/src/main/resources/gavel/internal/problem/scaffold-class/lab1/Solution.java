import java.util.Arrays;
import java.util.Scanner;

/** With the marks in order, the best is the last, and the median is the mean of the middle two, which may be the same one. */
public class Solution {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int[] marks = new int[in.nextInt()];
        Arrays.setAll(marks, i -> in.nextInt());
        Arrays.sort(marks);
        System.out.println("Best: " + marks[marks.length - 1]);
        System.out.printf("Median: %.1f%n", (marks[(marks.length - 1) / 2] + marks[marks.length / 2]) / 2.0);
        System.out.println("Passed: " + Arrays.stream(marks).filter(mark -> mark >= 50).count());
    }
}
