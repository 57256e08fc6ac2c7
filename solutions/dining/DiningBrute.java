import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Scanner;

/** Tries every feasible plan. Of equal plans it keeps the last, which is seldom the reference's. */
public final class DiningBrute {
    private final double[][] offered;
    private final int most;
    private final int[] load;
    private final int[] plan;
    private int[] bestPlan = {};
    private double best;

    private DiningBrute(Scanner in) {
        offered = new double[in.nextInt()][in.nextInt()];
        most = in.nextInt();
        for (double[] dish : offered) {
            for (int day = 0; day < dish.length; day++) {
                dish[day] = Double.parseDouble(in.next());
            }
        }
        load = new int[offered[0].length];
        plan = new int[offered.length];
    }

    private void place(int dish, int emptyDays, double probability) {
        if (emptyDays > plan.length - dish) {
            return;
        }
        if (dish == plan.length) {
            if (probability >= best) {
                best = probability;
                bestPlan = plan.clone();
            }
            return;
        }
        for (int day = 0; day < load.length; day++) {
            if (load[day] < most) {
                plan[dish] = day;
                load[day]++;
                place(dish + 1, load[day] == 1 ? emptyDays - 1 : emptyDays, probability * offered[dish][day]);
                load[day]--;
            }
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        for (int cases = in.nextInt(); cases > 0; cases--) {
            DiningBrute search = new DiningBrute(in);
            search.place(0, search.load.length, 1);
            StringBuilder days = new StringBuilder();
            for (int day : search.bestPlan) {
                days.append(day + 1).append(' ');
            }
            System.out.printf(
                    Locale.ROOT, "%.9f%n%s%n", search.best, days.toString().strip());
        }
    }
}
