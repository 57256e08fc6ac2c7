package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a contestant can ask of {@code gavel stress}. */
@Tag("sandbox")
class StressCommandTest {
    private static final String ECHO = "print(input())";
    private static final String WRONG_FROM_7 = "n = int(input())\nprint(n + (n >= 7))";
    private static final String SEED = "import sys\nprint(int(sys.argv[-1]) % 20)";
    private static final String FORMAT =
            "public class F implements gavel.kit.Format { public void describe(gavel.kit.Input in) { in.integer(\"N\", 0, 19); in.newline(); } }";
    private static final String GUESS_ME = """
import sys
secret = int(open(sys.argv[1]).read())
print("go", flush=True)
for _ in range(10):
    if sys.stdin.readline().strip() == str(secret):
        print("yes", flush=True)
        sys.exit(42)
    print("no", flush=True)
sys.exit(43)""";
    private static final String GUESSER =
            "input()\nfor i in range(10):\n    print(i, flush=True)\n    if input() == 'yes': break";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Cli.write(folder.resolve(name), text);
    }

    private static Cli.Outcome stress(Object... args) {
        return Cli.run(Stream.concat(Stream.of("stress", "--seed", "5", "--seconds", "120"), Stream.of(args))
                .toArray());
    }

    /** As a find is, with no time spent on making it smaller. */
    private static Cli.Outcome found(Object... args) {
        return stress(Stream.concat(Stream.of("--shrink-seconds", "0.001"), Stream.of(args))
                .toArray());
    }

    private Path problem(String keys, String tests) throws IOException {
        file("p/ref.py", ECHO);
        file("p/F.java", FORMAT);
        return file(
                        "p/gavel.yaml",
                        "version: 1\nreference: ref.py\n" + keys + "\ndatasets: {all: {points: 1, tests: {" + tests
                                + "}}}")
                .getParent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
my gen.py                  | 5
my gen.py a 'b c'          | a,b c,5
my gen.py --seed={seed} a  | --seed=5,a
""")
    void aGeneratorGetsItsArgumentsAndTheSeed(String call, String printed) throws IOException {
        file("my gen.py", "import sys\nprint(','.join(sys.argv[1:]))");
        Path out = folder.resolve("new/failing.in");

        Cli.Outcome outcome = found(
                "--generator",
                folder + "/" + call,
                "--against",
                file("ok.py", ECHO),
                "--out",
                out,
                file("a.py", "print(0)"));

        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        assertThat(out).hasContent(printed);
    }

    @Test
    void aGeneratorThatFailsOnALaterSeedDoesNotCostTheFind() throws IOException {
        Path gen = file("gen.py", "import sys\nprint(100 // (int(sys.argv[1]) - 30))");
        Cli.Outcome outcome = Cli.run(
                "stress",
                "--generator",
                gen,
                "--against",
                file("a.py", ECHO),
                file("b.py", "print(0)"),
                "--seed",
                1,
                "--json");

        assertThat(outcome.json().path("found").asBoolean()).isTrue();
        assertThat(outcome.json().path("notes").toString()).contains("failed on the seed 30");
    }

    @Test
    void aWrongCallIsRefusedBeforeTheSearch() throws IOException {
        Path gen = file("gen.py", SEED);
        Path a = file("a.py", ECHO);

        assertThat(stress("--generator", gen, "--against", a, "--out", a, a).err())
                .contains("would overwrite");
        assertThat(stress("--generator", gen, "--against", a, "--out", folder, a)
                        .err())
                .contains("no plain file");
        assertThat(stress(Cli.bareProblem(folder.resolve("three")), a, a).err())
                .contains("one submission", "--against");
        assertThat(stress("--generator", gen + " 'a", "--against", a, a).err()).contains("never closed");
        assertThat(stress("--generator", "gone.py 5", "--against", a, a).err()).contains("no file \"gone.py\"");
        assertThat(stress("--generator", gen, "--against", a, "--sanitize", a).err())
                .contains("no sanitizers for Python 3");
        assertThat(stress(Cli.bareProblem(folder), a, "--generator", "own").err())
                .contains("has no generator");
        assertThat(stress(Cli.bareProblem(folder), a, "--interactor", a).err()).contains("without a problem");
        assertThat(a).hasContent(ECHO);
    }

    @Test
    void aCheckerDecidesWithOnlyThreeFilesAndTheFailingRunsErrorsAreShown() throws IOException {
        Path checker = file(
                "check.py", "import sys\nsys.exit(42 if abs(int(input())) == int(open(sys.argv[2]).read()) else 43)");
        Object[] args = {
            "--generator",
            file("gen.py", SEED),
            "--against",
            file("ok.py", ECHO),
            "--checker",
            checker,
            file("a.py", "n = int(input())\nassert n < 7, 'too large'\nprint(-n)")
        };

        JsonNode json = found(ObjectArrays.concat(args, "--json")).json();

        assertThat(json.path("input").asText()).isEqualTo("7\n");
        assertThat(json.path("stderr").asText()).contains("AssertionError: too large");
        assertThat(found(args).out()).contains("standard error:\n  Traceback");
    }

    @Test
    void theProblemsGeneratorIsUsedWithoutAFormatOrOnRequest() throws IOException {
        file("p/gen.py", "import sys\nprint(sys.argv[1])");
        Path a = file("a.py", WRONG_FROM_7);
        String tests = "a: {generate: 3}, b: {generate: 12}";

        JsonNode json = found(problem("generator: gen.py", tests), a, "--json").json();
        Path withFormat = problem("generator: gen.py\nformat: F.java", tests);

        assertThat(json.path("input").asText()).isEqualTo("12\n");
        assertThat(json.path("notes").toString()).contains("gen.py 3, gen.py 12");
        assertThat(stress(withFormat, a, "--generator", "own 15").out()).contains("input (1 token):\n  7\n");
    }

    @Test
    void partialPointsAreNoFailureButAreTold() throws IOException {
        Path a = file("a.py", ECHO);
        file("half/half.py", "import sys\nopen(sys.argv[3] + 'score_multiplier.txt', 'w').write('0.5')\nsys.exit(42)");
        file("half/tests/all/1.in", "3\n");
        file("half/tests/all/1.ans", "3\n");
        file("half/gavel.yaml", "checker: {validator: half.py}\ndatasets: {all: {points: 1}}");

        Cli.Outcome outcome = Cli.run("stress", folder.resolve("half"), a, "--against", a, "--seconds", 2);

        assertThat(outcome.out() + outcome.err()).contains("No failure", "partial points", "earns 50%");
    }

    @Test
    void aGeneratorThatIgnoresItsSeedIsWarnedOf() throws IOException {
        // It ends the search by crashing, so that no clock decides how many inputs there are.
        Path gen = file("gen.py", "import sys\nprint(1 + 0 // (int(sys.argv[1]) < 20))");
        Path a = file("a.py", ECHO);

        assertThat(stress("--generator", gen, "--against", a, "--jobs", "1", a).err())
                .contains("Every input is the same");
    }

    @Test
    void headersBesideTheSourcesAreFoundAndTheSanitizersNameTheLine() throws IOException {
        file("lib/io.h", "#include <stdio.h>\n#include <stdlib.h>");
        file("src/debug.h", "#include \"../lib/io.h\"");
        file("src/testlib.h", "#include \"debug.h\"");
        Path gen = file("src/gen.c", "#include <testlib.h>\nint main(int n, char **a) { puts(a[1]); }");
        Path oracle = file("src/ok.c", "#include \"debug.h\"\nint main(void) { puts(\"1\"); }");
        Path a = file(
                "src/a.c",
                "#include \"debug.h\"\nint main(void) { int n; scanf(\"%d\", &n); volatile char *p = malloc(8); puts(\"1\");\np[n] = 0; }");
        Path b = file(
                "src/b.c",
                "#include \"debug.h\"\nint main(void) { int n; scanf(\"%d\", &n); volatile int m = n * 300000000; puts(\"1\"); }");

        JsonNode heap = found(
                        "--generator", gen, "--against", oracle, "--sanitize", "--memory-limit", "16", "--json", a)
                .json();
        JsonNode overflow = found("--generator", gen, "--against", oracle, "--sanitize", "--json", b)
                .json();

        Path c = file(
                "src/c.cpp",
                "#include <cstdio>\n#include <vector>\nint main() { int n; scanf(\"%d\", &n); std::vector<int> v(3); puts(\"1\");\nvolatile int x = v[n % 4]; }");
        assertThat(found("--generator", gen, "--against", oracle, "--sanitize", "--json", c)
                        .json()
                        .path("message")
                        .asText())
                .isEqualTo("c.cpp:4: it used an index beyond the end of a container");
        assertThat(heap.path("message").asText()).isEqualTo("a.c:3: it went outside a block of allocated memory");
        assertThat(heap.path("input").asText()).isEqualTo("8\n");
        assertThat(heap.path("stderr").asText()).contains("heap-buffer-overflow");
        assertThat(overflow.path("message").asText()).startsWith("b.c:2: signed integer overflow: 8 * 300000000");
    }

    @Test
    void anInteractorNeedsNoOracleAndItsTranscriptIsShown() throws IOException {
        Cli.Outcome outcome = found(
                "--generator", file("gen.py", SEED), "--interactor", file("i.py", GUESS_ME), file("a.py", GUESSER));

        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.out())
                .contains("input (1 token):\n  10\n", "< go\n  > 0\n  < no")
                .doesNotContain("expected:");
    }

    @Test
    void anInteractiveFailureThatTheReferenceSharesIsNotTheSubmissions() throws IOException {
        Path problem = problem("interactor: i.py\ngenerator: gen.py", "a: {generate: 10}");
        file("p/i.py", GUESS_ME);
        file("p/gen.py", "import sys\nprint(sys.argv[1])");
        file("p/ref.py", GUESSER);

        JsonNode json = found(problem, file("a.py", GUESSER + "\n"), "--json").json();

        assertThat(json.path("oracleFailed").asBoolean()).isTrue();
        assertThat(json.path("message").asText()).startsWith("the oracle fails against the interactor");
    }

    @Test
    void anInteractorWithACheckerGetsItsAnswerFromTheOracle() throws IOException {
        Path problem = problem("interactor: i.c\nchecker: exact\nformat: F.java", "a: {draw: N=1}");
        file("p/testlib.h", "#include <stdio.h>");
        file(
                "p/i.c",
                "#include \"testlib.h\"\nint main(int c, char **a) { int n; fscanf(fopen(a[1], \"r\"), \"%d\", &n); printf(\"%d\\n\", n); fflush(stdout);"
                        + " if (scanf(\"%d\", &n) != 1) return 1; fprintf(fopen(a[2], \"w\"), \"%d\\n\", n); }");

        JsonNode json = stress(problem, file("a.py", WRONG_FROM_7), "--json").json();

        assertThat(json.path("input").asText()).isEqualTo("7\n");
        assertThat(json.path("transcript").asText()).isEqualTo("< 7\n> 8");
    }

    @Test
    void aValidatorBoundsWhatIsShrunkTo() throws IOException {
        file("p/valid.py", "assert int(input()) >= 11");

        JsonNode json = stress(
                        problem("format: F.java\ninput-validator: valid.py", "a: {draw: N=12}"),
                        file("a.py", WRONG_FROM_7),
                        "--json")
                .json();

        assertThat(json.path("input").asText()).isEqualTo("11\n");
    }

    @Test
    void aPackagesAcceptedSubmissionIsTheOracleAndItsValidatorsFilter() throws IOException {
        file("p/problem.yaml", "name: Echo");
        file("p/data/secret/1.in", "9\n");
        file("p/data/secret/1.ans", "9\n");
        file("p/submissions/accepted/a.hs", "main = interact id");
        file("p/submissions/accepted/echo.py", ECHO);
        file("p/input_validators/nine.py", "import sys\nsys.exit(42 if int(input()) >= 9 else 43)");

        JsonNode json = found(
                        folder.resolve("p"), file("a.py", WRONG_FROM_7), "--generator", file("gen.py", SEED), "--json")
                .json();

        assertThat(json.path("input").asText()).isEqualTo("9\n");
        // 5 and 6 are invalid too, but nothing failed on them.
        assertThat(json.path("inputsInvalid").asInt()).isEqualTo(2);
        assertThat(json.path("notes").toString()).contains("accepted/echo.py", "nine.py rejects it");
    }

    @Test
    void aPackageWithoutATimeLimitOrAnAcceptedSubmissionTakesANamedOracle() throws IOException {
        file("p/problem.yaml", "name: Echo");
        file("p/data/secret/1.in", "9\n");
        file("p/data/secret/1.ans", "9\n");
        Object[] args = {folder.resolve("p"), file("a.py", WRONG_FROM_7), "--generator", file("gen.py", SEED)};

        assertThat(found(args).err()).contains("no other accepted submission");
        assertThat(found(ObjectArrays.concat(args, "--against=" + file("ok.py", ECHO)))
                        .status())
                .isEqualTo(1);
    }
}
