package gavel.internal.bench;

import java.io.IOException;
import java.util.Locale;

/** Measures a baseline and Gavel by turns, and prints their medians and the ratio. */
record Turns(int rounds) {
    /** One measurement in seconds. */
    interface Cost {
        double measure() throws IOException, InterruptedException;
    }

    /** One way in which Gavel does the work, and so one line of the table. */
    record Row(String name, Cost gavel) {}

    static void printHead() {
        System.out.printf("%-60s %12s %12s %8s%n", "work", "baseline", "gavel", "ratio");
    }

    void compare(String name, Cost baseline, Cost gavel) throws IOException, InterruptedException {
        compare(baseline, new Row(name, gavel));
    }

    void compare(Cost baseline, Row... rows) throws IOException, InterruptedException {
        double[] slow = new double[rounds];
        double[][] fast = new double[rows.length][rounds];
        for (int round = 0; round < rounds; round++) {
            slow[round] = baseline.measure();
            for (int row = 0; row < rows.length; row++) {
                fast[row][round] = rows[row].gavel().measure();
            }
        }
        double theirs = com.google.common.math.Quantiles.median().compute(slow);
        for (int row = 0; row < rows.length; row++) {
            double ours = com.google.common.math.Quantiles.median().compute(fast[row]);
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
