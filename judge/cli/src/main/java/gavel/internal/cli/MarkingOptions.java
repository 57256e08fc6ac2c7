package gavel.internal.cli;

import picocli.CommandLine.Option;

/** How points are given, and what students see of them. */
final class MarkingOptions {
    static final String BY_TEST = "Each test earns its share of its dataset's points.";

    @Option(names = "--points-by-test", description = BY_TEST)
    private boolean pointsByTest;

    @Option(names = "--reveal", description = "Show students the hidden datasets too.")
    private boolean reveal;

    boolean pointsByTest() {
        return pointsByTest;
    }

    boolean reveal() {
        return reveal;
    }
}
