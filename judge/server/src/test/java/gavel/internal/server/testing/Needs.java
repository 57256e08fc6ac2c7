package gavel.internal.server.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Programs that only some tests need. */
public final class Needs {
    private Needs() {}

    /** Skips the test, and says so, if the program is missing. Under .ci/run that is a failure. */
    public static void program(String file, String packages) {
        boolean here = Files.isExecutable(Path.of(file));
        if (!here) {
            System.out.println(
                    "Skipped: the tests that need " + file + ". To run them: sudo apt-get install " + packages);
            assertThat(Boolean.getBoolean("gavel.skipNothing"))
                    .as(file + " is missing")
                    .isFalse();
        }
        assumeTrue(here);
    }
}
