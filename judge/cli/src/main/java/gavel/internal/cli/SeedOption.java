package gavel.internal.cli;

import gavel.internal.judge.data.TestData;
import picocli.CommandLine.Option;

/** The seed of a problem's generated data. */
final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Make fresh data of the same shape. Keep N from students.")
    private long seed = TestData.DEFAULT_SEED;

    long value() {
        return seed;
    }
}
