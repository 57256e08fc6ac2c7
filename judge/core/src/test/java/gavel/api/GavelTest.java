package gavel.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.problem.Scaffold;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class GavelTest {
    @TempDir
    Path folder;

    private final List<Event> events = new CopyOnWriteArrayList<>();
    private final Gavel gavel =
            Gavel.open(new Settings().environment(Fixtures.ENVIRONMENT).listener(events::add));
    private Path echo;

    @BeforeEach
    void writeProblem() {
        Fixtures.write(
                folder,
                "echo/1.in",
                "1\n",
                "echo/1.ans",
                "1\n",
                "echo/2.in",
                "2\n",
                "echo/2.ans",
                "2\n",
                "class/ada.py",
                "print(input())",
                "class/bob.py",
                "print(1)");
        echo = folder.resolve("echo");
    }

    @AfterEach
    void close() {
        gavel.close();
    }

    @Test
    void itJudgesWithOptionsAndTellsItsListener() {
        Result result = gavel.judge(
                echo,
                folder.resolve("class/bob.py"),
                new JudgeOptions().pointsByTest(true).timeLimit(Duration.ofSeconds(7)));
        assertThat(result).hasToString("WA 50/100");
        assertThat(result.datasets().get(0).timeLimit()).hasSeconds(7);
        assertThat(result.datasets().get(0).tests())
                .map(TestResult::message)
                .containsExactly("", "line 1: expected \"2\", got \"1\"");
        assertThat(result.datasets().get(0).tests().get(1).explanation()).contains("expected 1 | 2");
        assertThat(result.json()).startsWith("{\"version\":1,\"verdict\":\"WA\",\"score\":50,\"maxScore\":100,");
        assertThat(events).contains(new Event(Event.Kind.PROGRESS, "Judged tests/2: WA"));
    }

    @Test
    void itGrades() {
        Grades grades = gavel.grade(List.of(echo), folder.resolve("class"), folder.resolve("out"));
        assertThat(grades.students())
                .map(grade -> grade.student() + " " + grade.score().orElseThrow() + " "
                        + grade.problems().get(0).verdict().orElseThrow())
                .containsExactly("ada 100 AC", "bob 0 WA");
        assertThat(folder.resolve("out/grades.csv")).isNotEmptyFile();
        assertThat(gavel.grade(
                                List.of(echo),
                                folder.resolve("class"),
                                folder.resolve("out"),
                                new GradeOptions().pointsByTest(true))
                        .changes())
                .containsExactly("bob: 0 -> 50");
    }

    @Test
    void itGenerates() {
        Scaffold.CONTEST.write(folder.resolve("best"));
        assertThat(gavel.generate(folder.resolve("best"), folder.resolve("out"), 5))
                .isNotEmpty()
                .allSatisfy(test -> {
                    assertThat(test.input())
                            .isEqualTo(folder.resolve("out/" + test.dataset() + "/" + test.name() + ".in"))
                            .isNotEmptyFile();
                    assertThat(test.answer()).isNotEmptyFile();
                });
    }

    @Test
    void itStressTestsThreeFiles() {
        Fixtures.write(folder, "gen.py", "import sys\nprint(int(sys.argv[1]) % 3)", "broken.py", "print(");
        StressOptions options = new StressOptions().seed(1).shrinkTime(Duration.ofMillis(1));
        Function<String, StressResult> compared = submission -> gavel.compare(
                folder.resolve(submission), folder.resolve("class/ada.py"), folder.resolve("gen.py"), options);
        assertThat(compared.apply("class/bob.py").counterexample())
                .map(Counterexample::input)
                .contains("2\n");
        assertThat(compared.apply("broken.py").verdict()).isEqualTo(Verdict.CE);
    }

    @Test
    void closingCancelsEveryCallAndAStressTestNeverPassesForIt() throws Exception {
        Fixtures.write(folder, "gen.py", "print(1)", "sleep.py", "import time\ntime.sleep(500)");
        ExecutorService callers = Executors.newCachedThreadPool();
        Future<?> searching = callers.submit(() -> gavel.compare(
                folder.resolve("class/ada.py"),
                folder.resolve("class/bob.py"),
                folder.resolve("gen.py"),
                new StressOptions().searchTime(Duration.ofMinutes(5))));
        awaitEvent(" a second");
        Future<?> queued = callers.submit(() -> gavel.judge(echo, folder.resolve("sleep.py")));
        awaitEvent("Building sleep.py");
        gavel.close();
        assertThatThrownBy(() -> searching.get(1, TimeUnit.MINUTES)).hasCauseInstanceOf(StressCancelledException.class);
        assertThatThrownBy(() -> queued.get(1, TimeUnit.MINUTES)).hasCauseInstanceOf(CancellationException.class);
        assertThatThrownBy(gavel::warmUp)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("closed");
        callers.shutdown();
    }

    @Test
    void aCallIsCancelledAtWhateverMomentItsJudgeIsClosed() {
        for (int delay = 0; delay < 60; delay++) {
            Fixtures.write(folder, "sleep.py", "# " + folder + delay + "\nimport time\ntime.sleep(500)");
            CompletableFuture<Void> building = new CompletableFuture<>();
            Gavel other = Gavel.open(
                    new Settings().environment(Fixtures.ENVIRONMENT).listener(event -> building.complete(null)));
            CompletableFuture<Void> closing = building.thenRunAsync(
                    other::close, CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS));
            assertThatThrownBy(() -> other.judge(echo, folder.resolve("sleep.py")))
                    .isInstanceOf(CancellationException.class);
            closing.join();
        }
    }

    private void awaitEvent(String text) throws InterruptedException {
        for (int waited = 0; events.stream().noneMatch(event -> event.text().contains(text)); waited++) {
            assertThat(waited).isLessThan(6000);
            Thread.sleep(10);
        }
    }

    @Test
    void aWrongCallAndABrokenMachineAreToldApart() {
        assertThatThrownBy(() -> gavel.judge(folder.resolve("gone"), folder.resolve("class/ada.py")))
                .isInstanceOfSatisfying(
                        GavelException.class, e -> assertThat(e.judgeFailed()).isFalse())
                .hasMessageContaining("gone: no such file");
        assertThatThrownBy(() -> Gavel.open(new Settings().cache(folder.resolve("class/ada.py"))))
                .isInstanceOfSatisfying(
                        GavelException.class, e -> assertThat(e.judgeFailed()).isTrue());
        assertThatThrownBy(() -> new JudgeOptions().tolerance(1e6)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new GradeOptions().layout("paper")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void stressIgnoresSpacingUnlessACheckerIsNamed() {
        Fixtures.write(
                folder,
                "rows.py",
                "print(1)\nprint(2)",
                "flat.py",
                "print(1, 2)",
                "gen.py",
                "import sys\nprint(sys.argv[1])");
        StressOptions options =
                new StressOptions().seed(1).searchTime(Duration.ofMillis(500)).shrinkTime(Duration.ofMillis(100));
        Supplier<Verdict> compared = () -> gavel.compare(
                        folder.resolve("flat.py"), folder.resolve("rows.py"), folder.resolve("gen.py"), options)
                .verdict();
        assertThat(compared.get()).isEqualTo(Verdict.AC);
        options.checker("lines");
        assertThat(compared.get()).isEqualTo(Verdict.WA);
    }
}
