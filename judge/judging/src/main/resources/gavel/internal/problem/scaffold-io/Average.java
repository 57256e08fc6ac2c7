import java.util.Scanner;

public class Average {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int count = 0;
        double sum = 0;
        for (int number = in.nextInt(); number != 0; number = in.nextInt()) {
            count++;
            sum += number;
        }
        if (count == 0) {
            System.out.println("No numbers");
        } else {
            System.out.println("Count: " + count);
            System.out.printf("Average: %.2f%n", sum / count);
        }
    }
}
