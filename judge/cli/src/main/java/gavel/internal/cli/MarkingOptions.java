package gavel.internal.cli;

import picocli.CommandLine.Option;

/** How points are given, and what students see of them. */
final class MarkingOptions {
    @Option(names = "--points-by-test", description = "Each test earns its share of its dataset's points.")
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
