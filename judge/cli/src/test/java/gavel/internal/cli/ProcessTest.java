package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: signals, the user's locale, and the release. */
@Tag("sandbox")
class ProcessTest {
    @TempDir
    Path folder;

    private List<String> scratchFolders() {
        return List.of(Objects.requireNonNullElse(
                Cli.CACHE.resolve("v1/scratch").toFile().list(), new String[0]));
    }

    /** A test's JVM may ignore SIGINT and pass that on, so SIGTERM stands in: it runs the same shutdown hook. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noSubmissionOutlivesGavelAndTheNextRunWorks(boolean forcibly) throws Exception {
        Path problem = Cli.bareProblem(folder);
        Cli.write(folder.resolve("sleeper.py"), "import time\ntime.sleep(100) # " + folder);
        List<String> before = scratchFolders();
        Process gavel = Cli.process(folder, "run", problem, "sleeper.py", "--time-limit", "100")
                .start();
        Cli.await(() -> gavel.descendants()
                .anyMatch(process -> process.info().commandLine().orElse("").matches("\\S*python.* -B .*")));
        List<ProcessHandle> started = gavel.descendants().toList();
        if (forcibly) {
            gavel.destroyForcibly();
        } else {
            gavel.destroy();
        }
        gavel.waitFor();
        // A process that has ended but has not been reaped shows no command.
        Cli.await(() -> started.stream()
                .noneMatch(process -> process.info().commandLine().isPresent()));
        if (!forcibly) {
            assertThat(scratchFolders()).isSubsetOf(before);
        }
        assertThat(Cli.run("run", problem, Cli.write(folder.resolve("right.py"), "print(1) # " + folder))
                        .status())
                .isZero();
        assertThat(scratchFolders()).isSubsetOf(before);
    }

    @Test
    void aGradingKilledThreeTimesEndsAsAnUndisturbedOne() throws Exception {
        Path problem = Cli.bareProblem(folder);
        for (int i = 0; i < 60; i++) {
            Cli.write(folder.resolve("class/s" + i + ".py"), "print(" + i % 3 + (i % 7 == 0 ? "" : ")"));
        }
        Random random = new Random(1);
        for (int kill = 1; kill <= 3; kill++) {
            Process gavel = Cli.process(folder, "grade", problem, "--submissions", "class", "--out", "killed")
                    .start();
            int done = 15 * kill - random.nextInt(10);
            Cli.await(() -> Objects.requireNonNullElse(
                                    folder.resolve("killed/results/one")
                                            .toFile()
                                            .list(),
                                    new String[0])
                            .length
                    >= done);
            gavel.destroyForcibly().waitFor();
        }
        Cli.Outcome resumed = Cli.run(
                "grade",
                problem,
                "--submissions",
                folder.resolve("class"),
                "--out",
                folder.resolve("killed"),
                "--json");
        assertThat(resumed.json().path("testsRun").asInt()).isLessThan(30);
        assertThat(Cli.run("grade", problem, "--submissions", folder.resolve("class"), "--out", folder.resolve("calm"))
                        .status())
                .isZero();
        assertThat(folder.resolve("killed/grades.csv")).hasSameBinaryContentAs(folder.resolve("calm/grades.csv"));
    }

    @Test
    void anInterruptedStressTestPrintsWhatItHas() throws Exception {
        Process gavel = Cli.process(
                        folder,
                        "stress",
                        "dining",
                        Cli.HOME.resolve("solutions/dining/Dining.java"),
                        "--seconds",
                        "100",
                        "--json")
                .start();
        Cli.await(() -> gavel.descendants()
                .anyMatch(process -> process.info().commandLine().orElse("").contains("WarmServer")));
        gavel.destroy();
        gavel.waitFor();
        assertThat(folder.resolve("out.txt"))
                .content()
                .contains("\"found\":false")
                .hasLineCount(1);
    }
}
