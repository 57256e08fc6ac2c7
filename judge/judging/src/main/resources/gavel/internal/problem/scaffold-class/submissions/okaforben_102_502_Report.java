package lab1;

import java.util.Scanner;

class Report {
    static int nth(int[] tally, int place) {
        int mark = -1;
        while (place >= 0) {
            mark++;
            place -= tally[mark];
        }
        return mark;
    }

    public static void main(String[] args) {
        Scanner keyboard = new Scanner(System.in);
        int count = keyboard.nextInt();
        int[] tally = new int[101];
        int passed = 0;
        for (int i = 0; i < count; i++) {
            int mark = keyboard.nextInt();
            tally[mark]++;
            passed += mark >= 50 ? 1 : 0;
        }
        System.out.println("best: " + nth(tally, count - 1));
        System.out.println("median: " + 0.5 * (nth(tally, count / 2) + nth(tally, (count - 1) / 2)));
        System.out.println("passed: " + passed);
    }
}
