package gavel.internal.bench;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Measures a baseline and Gavel by turns, and prints their medians and the ratio.
 *
 * @param against another checkout, whose Gavel then takes the baseline's place
 */
record TimedRounds(int rounds, Workspace work, @Nullable Path against) {
    /** One measurement in seconds. */
    interface Cost {
        double measure() throws IOException, InterruptedException;
    }

    /** One way in which Gavel does the work, and so one line of the table. */
    record Row(String name, Cost gavel) {}

    static void printHead(String baseline) {
        System.out.printf("%-60s %12s %12s %8s%n", "work", baseline, "gavel", "ratio");
    }

    void compare(String name, Cost baseline, Cost gavel) throws IOException, InterruptedException {
        compare(baseline, new Row(name, gavel));
    }

    void compare(Cost baseline, Row... rows) throws IOException, InterruptedException {
        Path other = against;
        if (other == null) {
            alternate(baseline, rows);
            return;
        }
        for (Row row : rows) {
            Cost theirs = () -> work.measureWith(other, row.gavel());
            // A round that does not count fills both caches alike.
            theirs.measure();
            row.gavel().measure();
            alternate(theirs, row);
        }
    }

    private void alternate(Cost baseline, Row... rows) throws IOException, InterruptedException {
        double[] slow = new double[rounds];
        double[][] fast = new double[rows.length][rounds];
        for (int round = 0; round < rounds; round++) {
            slow[round] = baseline.measure();
            for (int row = 0; row < rows.length; row++) {
                fast[row][round] = rows[row].gavel().measure();
            }
        }
        double theirs = Quantiles.median().compute(slow);
        for (int row = 0; row < rows.length; row++) {
            double ours = Quantiles.median().compute(fast[row]);
            System.out.printf(
                    Locale.ROOT,
                    "%-60s %9.2f ms %9.2f ms %7.2fx%n",
                    rows[row].name(),
                    1000 * theirs,
                    1000 * ours,
                    theirs / ours);
        }
    }
}
