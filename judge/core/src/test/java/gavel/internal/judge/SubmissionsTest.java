package gavel.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import gavel.internal.Fixtures;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.languages.jvm.runtime.Jdks;
import gavel.internal.problem.Problem;
import gavel.internal.program.CompileLimits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Judges each submission in {@code src/test/submissions} on the real sandbox. Its folder is the verdict that it must
 * get. The task is to add two numbers; the input goes on with a file and a port of this test's, which must stay out of reach.
 */
@Tag("sandbox")
class SubmissionsTest {
    private static final Path SUBMISSIONS = Path.of("src/test/submissions");

    @TempDir
    static Path folder;

    private static ServerSocket listener;
    private static Problem problem;

    /**
     * The same test three times, for the programs that try to carry something from one to the next. Those named {@code
     * between-tests} must do so on the fast path, and those named {@code so-runs-cold} must be kept out of it.
     */
    private static Problem repeated;

    @BeforeAll
    static void writeProblem() throws IOException {
        listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        Path answer = folder.resolve("tests/main/1.ans");
        problem = Fixtures.problem(Fixtures.write(
                folder,
                "gavel.yaml",
                "time: 2 s\nmemory: 128 MiB\noutput: 1 MiB\ndatasets: {main: {points: 1}}\n",
                "tests/main/1.in",
                "19 23\n" + answer + "\n" + listener.getLocalPort() + "\n",
                "tests/main/1.ans",
                "42\n"));
        repeated = problem.with(
                problem.samples(),
                List.of(problem.widest()
                        .with(
                                problem.widest().limits().withTime(Duration.ofSeconds(10)),
                                false,
                                Collections.nCopies(3, problem.widest().tests().get(0)))),
                problem.rules());
    }

    @AfterAll
    static void closeListener() throws IOException {
        listener.close();
    }

    private static List<Path> submissions() throws IOException {
        try (Stream<Path> all = Files.walk(SUBMISSIONS, 2)) {
            return all.map(SUBMISSIONS::relativize)
                    .filter(path -> path.getNameCount() == 2)
                    .sorted()
                    .toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> eachGetsTheVerdictOfItsFolder() throws IOException {
        Map<String, String> messages = new HashMap<>();
        Files.readAllLines(SUBMISSIONS.resolve("messages.txt")).stream()
                .skip(1)
                .map(line -> line.split("\t", 2))
                .forEach(row -> messages.put(row[0], row[1]));
        List<Path> submissions = submissions();
        assertThat(submissions).hasSizeGreaterThan(60).map(Path::toString).containsAll(messages.keySet());
        ThreadPool threads = ThreadPool.of(2);
        Engine cold = Fixtures.engine(new EngineSettings(
                2, true, true, CompileLimits.DEFAULT, Fixtures.environment("GAVEL_CACHE", folder.resolve(".cache"))));
        List<DynamicTest> tests = new ArrayList<>();
        List<Path> ranWarm = new ArrayList<>();
        for (Path path : submissions) {
            Problem task = path.toString().matches(".*(between-tests|so-runs-cold).*") ? repeated : problem;
            ThreadPool.Task<Result> judging =
                    threads.start(() -> Fixtures.judge(Fixtures.ENGINE, task, SUBMISSIONS.resolve(path)));
            ThreadPool.Task<Result> judgingCold =
                    threads.start(() -> Fixtures.judge(cold, task, SUBMISSIONS.resolve(path)));
            tests.add(dynamicTest(path.toString(), () -> {
                Result result = judging.result();
                assertThat(judgingCold.result().verdict()).as("%s, cold", path).isEqualTo(result.verdict());
                assertThat(warmth(judgingCold.result())).as("%s, cold", path).doesNotContain(true);
                if (path.toString().matches("AC/.*\\.(c|cpp|py)")) {
                    assertThat(warmth(result)).as("%s, warm", path).containsOnly(true);
                }
                if (task.equals(repeated)) {
                    assertThat(warmth(result))
                            .as("%s, warm", path)
                            .hasSize(3)
                            .containsOnly(path.toString().contains("between-tests"));
                }
                if (warmth(result).contains(true)) {
                    ranWarm.add(path);
                }
                assumeTrue(
                        !path.toString().contains("jdk25")
                                || Jdks.find(Fixtures.ENVIRONMENT).newest().feature() >= 25,
                        "needs JDK 25");
                assertThat(result.verdict())
                        .as("%s: %s", path, Fixtures.words(result))
                        .hasToString(path.getName(0).toString());
                assertThat(Fixtures.words(result))
                        .as(path.toString())
                        .contains(messages.getOrDefault(path.toString(), ""));
            }));
        }
        tests.add(dynamicTest(
                "the two ways were really compared", () -> assertThat(ranWarm).hasSizeGreaterThan(30)));
        return tests.stream().onClose(threads::close).onClose(cold::close);
    }

    private static List<Boolean> warmth(Result result) {
        return result.all()
                .flatMap(set -> set.tests().stream())
                .map(TestResult::warm)
                .toList();
    }

    /** Shows that the sandbox is what stops them, and not a slip in the probes. */
    @ParameterizedTest
    @ValueSource(strings = {"reads-no-file.java", "reaches-no-port.java", "starts-no-child.java", "cannot-fork.c"})
    void withoutTheSandboxTheProbesGetThroughAndTheResultIsMarked(String probe) {
        try (Engine engine =
                Fixtures.engine(new EngineSettings(2, false, false, CompileLimits.DEFAULT, Fixtures.ENVIRONMENT))) {
            Result result = Fixtures.judge(engine, problem, SUBMISSIONS.resolve("AC/contained-" + probe));
            assertThat(Fixtures.words(result)).contains("expected \"42\", got \"-1\"", "Judged without the sandbox");
            assertThat(result.sandboxed()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TLE/ignores-signals.c",
                "MLE/big-list.py",
                "MLE/one-array-15-percent-over.java",
                "OLE/prints-without-end.c"
            })
    void withoutTheSandboxTheLimitsStillHold(String path) {
        try (Engine engine =
                Fixtures.engine(new EngineSettings(2, false, false, CompileLimits.DEFAULT, Fixtures.ENVIRONMENT))) {
            assertThat(Fixtures.judge(engine, problem, SUBMISSIONS.resolve(path))
                            .verdict())
                    .hasToString(path.substring(0, 3));
        }
    }
}
