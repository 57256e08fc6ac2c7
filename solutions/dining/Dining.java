import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The largest product is the smallest sum of -log A, so this is a minimum-cost assignment. Dishes are added one at a
 * time, each by the cheapest chain: it takes a day, a dish of that day moves to another, and so on. Such shortest paths
 * keep the plan optimal for the dishes so far. A chain ends on an empty day as long as there is one, which is the same
 * as paying a huge bonus for each day's first dish, and after that on any day with room.
 *
 * <p>Bellman-Ford finds the chains, in at most N * N * D * D steps a case. Costs are integers, so that rounding cannot
 * make a cycle look negative.
 */
public final class Dining {
    private Dining() {}

    private static int[] plan(long[][] cost, int days, int most) {
        int[] dayOf = new int[cost.length];
        int[] load = new int[days];
        for (int added = 0; added < cost.length; added++) {
            // For each day: the cheapest chain that brings it one more dish, and which dish that is.
            long[] chain = cost[added].clone();
            int[] arriving = new int[days];
            Arrays.fill(arriving, added);
            for (boolean improved = true; improved; ) {
                improved = false;
                for (int dish = 0; dish < added; dish++) {
                    long freed = chain[dayOf[dish]] - cost[dish][dayOf[dish]];
                    for (int day = 0; day < days; day++) {
                        if (freed + cost[dish][day] < chain[day]) {
                            chain[day] = freed + cost[dish][day];
                            arriving[day] = dish;
                            improved = true;
                        }
                    }
                }
            }
            int room = added < days ? 1 : most;
            int end = -1;
            for (int day = 0; day < days; day++) {
                if (load[day] < room && (end < 0 || chain[day] < chain[end])) {
                    end = day;
                }
            }
            load[end]++;
            while (arriving[end] != added) {
                int left = dayOf[arriving[end]];
                dayOf[arriving[end]] = end;
                end = left;
            }
            dayOf[added] = end;
        }
        return dayOf;
    }

    public static void main(String[] args) throws IOException {
        var in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        for (int cases = (int) next(in); cases > 0; cases--) {
            double[][] offered = new double[(int) next(in)][(int) next(in)];
            int days = offered[0].length;
            int most = (int) next(in);
            long[][] cost = new long[offered.length][days];
            for (int dish = 0; dish < offered.length; dish++) {
                for (int day = 0; day < days; day++) {
                    offered[dish][day] = next(in);
                    cost[dish][day] = Math.round(-StrictMath.log(offered[dish][day]) * 1e13);
                }
            }
            int[] dayOf = plan(cost, days, most);
            double probability = 1;
            StringBuilder line = new StringBuilder();
            for (int dish = 0; dish < dayOf.length; dish++) {
                probability *= offered[dish][dayOf[dish]];
                line.append(dayOf[dish] + 1).append(' ');
            }
            System.out.println(new BigDecimal(probability)
                    .setScale(12, RoundingMode.HALF_EVEN)
                    .toPlainString());
            System.out.println(line.toString().strip());
        }
    }

    private static double next(StreamTokenizer in) throws IOException {
        in.nextToken();
        return in.nval;
    }
}
