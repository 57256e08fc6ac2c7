import gavel.kit.Checker;
import gavel.kit.Tokens;
import java.util.Locale;

/**
 * Accepts any optimal plan. Plans are compared by their own products, relatively: the optimum can be below 1e-6, where
 * an absolute test would pass every plan.
 */
public final class DiningChecker implements Checker {
    private static final double TOLERANCE = 1e-6;

    @Override
    public void check(Tokens input, Tokens answer, Tokens output) {
        int cases = input.integer("T", 1, 10);
        for (int t = 1; t <= cases; t++) {
            double[][] offered = new double[input.integer("N", 1, 50)][input.integer("D", 1, 50)];
            int most = input.integer("K", 1, 50);
            for (double[] dish : offered) {
                for (int day = 0; day < dish.length; day++) {
                    dish[day] = input.real("A");
                }
            }
            String label = "Case #" + t + ": ";
            answer.real("the probability of Case #" + t);
            double best = readPlan(answer, offered, most, label);
            double printed = output.real("the probability of Case #" + t);
            double achieved = readPlan(output, offered, most, label);
            if (achieved > best * (1 + TOLERANCE)) {
                throw answer.reject(
                        label + "the submission's plan gives " + show(achieved) + " and beats " + show(best));
            }
            if (achieved < best * (1 - TOLERANCE)) {
                throw output.reject(label + "the plan gives " + show(achieved) + ", but the best gives " + show(best));
            }
            // The slack keeps a value that is off by exactly 1e-6 from failing on a rounding error.
            if (Math.abs(printed - best) > TOLERANCE + 1e-12) {
                throw output.reject(label + "expected the probability " + show(best) + ", got " + show(printed));
            }
        }
    }

    /** Reads a plan, makes sure that it is feasible, and returns its probability. */
    private static double readPlan(Tokens file, double[][] offered, int most, String label) {
        int[] load = new int[offered[0].length];
        double product = 1;
        for (int dish = 0; dish < offered.length; dish++) {
            int day = file.integer("the day of dish " + (dish + 1) + " in " + label.replace(": ", ""), 1, load.length)
                    - 1;
            load[day]++;
            product *= offered[dish][day];
        }
        for (int day = 0; day < load.length; day++) {
            if (load[day] < 1 || load[day] > most) {
                throw file.reject(
                        label + "day " + (day + 1) + " has " + load[day] + " dishes, but must have 1.." + most);
            }
        }
        return product;
    }

    private static String show(double probability) {
        return String.format(Locale.ROOT, "%.9g", probability);
    }
}
