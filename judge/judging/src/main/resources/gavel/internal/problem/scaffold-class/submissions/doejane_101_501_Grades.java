import java.util.*;

public class Grades {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        List<Integer> marks = new ArrayList<>();
        for (int left = in.nextInt(); left > 0; left--) {
            marks.add(in.nextInt());
        }
        Collections.sort(marks);
        int middle = marks.size() / 2;
        double median = marks.size() % 2 == 1 ? marks.get(middle) : (marks.get(middle - 1) + marks.get(middle)) / 2.0;
        System.out.println("Best: " + Collections.max(marks));
        System.out.println("Median: " + median);
        marks.removeIf(mark -> mark < 50);
        System.out.println("Passed: " + marks.size());
    }
}
