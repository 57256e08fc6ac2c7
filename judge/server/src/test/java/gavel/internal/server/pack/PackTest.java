package gavel.internal.server.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Scratch;
import gavel.internal.catalogue.Problems;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.CheckerYaml;
import gavel.internal.problem.Checking;
import gavel.internal.server.job.JobAssignment;
import gavel.internal.server.job.UploadJudge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("sandbox")
class PackTest {
    private static final Path CACHE = Path.of(System.getProperty("gavel.home"), "target/test-cache");

    @TempDir
    Path folder;

    private static String outcome(Engine engine, Suite suite, String source) {
        Result result = new UploadJudge(
                        engine.judge(), engine.sandboxCheck(), engine.cache().scratch())
                .judge(
                        suite,
                        new JobAssignment(
                                1,
                                "",
                                source.startsWith("class") ? "Main.java" : "main.py",
                                "",
                                JobAssignment.Kind.ALL_TESTS,
                                "",
                                ""),
                        source.getBytes(UTF_8),
                        step -> {});
        return result.verdict() + " " + Result.points(result.score());
    }

    /** The problem's folder is gone when the unpacked one judges. */
    private void assertTravels(Map<String, String> files, Map<String, String> outcomes) throws IOException {
        Path problem = folder.resolve("p");
        Scratch.write(problem, com.google.common.collect.Maps.transformValues(files, text -> text.getBytes(UTF_8)));
        try (Engine engine = new Engine(
                EngineSettings.usual(Map.of("PATH", System.getenv("PATH"), "GAVEL_CACHE", CACHE.toString())),
                event -> {})) {
            Suite original =
                    engine.suites().load(engine.programsOf(new Problems(folder, CACHE).read(problem.toString())), 3);
            outcomes.forEach((source, expected) ->
                    assertThat(outcome(engine, original, source)).isEqualTo(expected));
            Pack pack = Pack.of(original);
            for (Map.Entry<String, ByteSource> file : pack.files().entrySet()) {
                Files.write(folder.resolve(file.getKey()), file.getValue().read());
            }
            Files.move(problem, folder.resolve("gone"));

            Suite unpacked = new Unpacker(engine.cache(), engine::programsOf, folder::resolve).unpack(pack.hash());
            outcomes.forEach((source, expected) ->
                    assertThat(outcome(engine, unpacked, source)).isEqualTo(expected));
            assertThat(Pack.of(unpacked).hash())
                    .as("nothing was lost on the way")
                    .isEqualTo(pack.hash());
        }
    }

    @Test
    void unitTestsAndCommandsTravelWithTheirProject() throws IOException {
        assertTravels(
                Map.of(
                        "gavel.yaml",
                                "datasets: {unit: {points: 2, unit: tests}, style: {points: 1, command: '! grep -f .flake8 main.py'}}",
                        ".flake8", "TODO",
                        "tests/test_main.py",
                                "import main\ndef test_size(): assert main.SIZE == int(open('size.txt').read())",
                        "size.txt", "7"),
                Map.of("SIZE = 7", "AC 3", "SIZE = 7 # TODO", "WA 2", "SIZE = 8", "WA 1"));
    }

    @Test
    void aProblemWithGeneratedDataAndItsOwnCheckerTravels() throws IOException {
        assertTravels(
                Map.of(
                        "gavel.yaml",
                                "time-factors: {python: 2}\nsource-size: 30 B\nchecker: {program: Sign.java}\ngenerator: gen.py\nreference: ref.py\n"
                                        + "datasets: {all: {points: 7.5, scoring: test, tests: {a: {generate: 1}, b: {generate: 2}}}}",
                        "gen.py", "import sys\nprint(sys.argv[1])",
                        "ref.py", "print(input())",
                        "Sign.java", """
                                import gavel.kit.*;
                                public class Sign implements Checker {
                                    public void check(Tokens input, Tokens answer, Tokens output) {
                                        if (Math.abs(output.integer("x", -9, 9)) != answer.integer("x", -9, 9)) throw output.reject("no");
                                    }
                                }"""),
                Map.of(
                        "print(-int(input()))",
                        "AC 7.5",
                        "print(1)",
                        "WA 3.75",
                        "print(input())" + " ".repeat(30),
                        "CE 0"));
    }

    @Test
    void aValidatorsLinkedFileTravels() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("p/output_validator")).resolve("codes.py"),
                Path.of("../shared/codes.py"));
        assertTravels(
                Map.of(
                        "problem.yaml",
                        "problem_format_version: 2025-09\nlimits: {time_limit: 5}",
                        "data/secret/1.in",
                        "",
                        "data/secret/1.ans",
                        "",
                        "shared/codes.py",
                        "RIGHT = 42",
                        "output_validator/main.py",
                        "import codes\nexit(codes.RIGHT)"),
                Map.of("print(1)", "AC 100"));
    }

    @Test
    void anAssignmentWithJunitADriverAndFilesTravels() throws IOException {
        assertTravels(
                Map.of(
                        "gavel.yaml",
                        "include: [Driver.java]\ndata: [poem.txt]\nstarter: [Sum.java]\ndatasets: {unit: {points: 3, junit: unit, weights: {b: 2}}, io: {points: 4, depends: unit}}",
                        "Driver.java",
                        "class Driver { public static void main(String[] a) { System.out.println(Sum.of(new java.io.File(a[0]).length(), new java.io.File(\"own\").length())); } }",
                        "poem.txt",
                        "four",
                        "Sum.java",
                        "class Sum {}",
                        "tests/io/1.args",
                        "poem.txt",
                        "tests/io/1.files/own",
                        "ab",
                        "tests/io/1.ans",
                        "6",
                        "unit/SumTest.java",
                        "import org.junit.*; public class SumTest { @Test public void a() { Assert.assertEquals(4, Sum.of(2, 2)); } @Test public void b() { Assert.assertEquals(3, Sum.of(1, 2)); } }"),
                Map.of(
                        "class Sum { static long of(long a, long b) { return a + b; } }",
                        "AC 7",
                        "class Sum { static long of(long a, long b) { return a * b; } }",
                        "WA 1",
                        "class Sum { static long of(long a, long b) { return a == 1 ? 0 : a + b; } }",
                        "WA 1"));
    }

    @Test
    void theStarterTravelsWithMain() throws IOException {
        Path problem = folder.resolve("p");
        Scratch.write(
                problem,
                com.google.common.collect.Maps.transformValues(
                        Map.of("gavel.yaml", "main: a.py\nstarter: [a.py]", "a.py", "pass", "1.in", "1", "1.ans", "1"),
                        text -> text.getBytes(UTF_8)));
        assertThat(new Problems(folder, CACHE)
                        .read(problem.toString())
                        .rules()
                        .forJudging()
                        .assignment()
                        .starter())
                .containsExactly(problem.resolve("a.py"));
    }

    @Test
    void aToleranceTravels() throws IOException {
        assertTravels(
                Map.of(
                        "gavel.yaml",
                        "checker: {tolerance: 1e-3}\ndatasets: {all: {points: 1}}",
                        "tests/all/1.in",
                        "",
                        "tests/all/1.ans",
                        "0.5"),
                Map.of("print(0.5009)", "AC 1", "print(0.502)", "WA 0"));
    }

    @Test
    void aScoredPackageWithAValidatorAndIncludedFilesTravels() throws IOException {
        assertTravels(
                Map.of(
                        "problem.yaml",
                                "problem_format_version: 2025-09\nname: P\ntype: scoring\nlimits: {time_limit: 5}\n",
                        "data/secret/a/test_group.yaml", "max_score: 40\noutput_validator_args: ['1']",
                        "data/secret/a/1.in", "1\n",
                        "data/secret/a/1.ans", "\n",
                        "data/secret/b/test_group.yaml", "max_score: 60\noutput_validator_args: ['2']",
                        "data/secret/b/1.in", "2\n",
                        "data/secret/b/1.ans", "\n",
                        "include/python3/given.py", "ONE = 1",
                        "output_validator/validate.py", "import sys\nsys.exit(42 if input() == sys.argv[4] else 43)"),
                Map.of("print(input())", "AC 100", "from given import ONE\nprint(ONE)", "WA 40"));
    }

    @Test
    void aValidatorsSharesTravel() throws IOException {
        assertTravels(
                Map.of(
                        "gavel.yaml", "checker: {validator: check.py}\ndatasets: {all: {points: 8}}",
                        "check.py",
                                "import sys\nopen(sys.argv[3] + 'score_multiplier.txt', 'w').write(input())\nexit(42)",
                        "tests/all/1.in", "",
                        "tests/all/1.ans", ""),
                Map.of("print(0.25)", "AC 2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lines", "bytes", "numbers", "{numbers: 1e-3}", "{ignore: [spacing, case]}", "{pattern: '\\d+ '}"
            })
    void aBuiltInCheckerTravels(String checker) throws IOException {
        ObjectMapper json = Manifest.json(path -> new Manifest.Tree("", new TreeMap<>()), tree -> folder);
        Checking checking = CheckerYaml.parse(checker);
        assertThat(json.readValue(json.writeValueAsBytes(checking), Checking.class))
                .isEqualTo(checking);
    }

    @Test
    void dependenciesOfHiddenDatasetsAndSharedTestsTravel() throws IOException {
        assertTravels(
                Map.of(
                        "gavel.yaml",
                        "datasets: {a: {points: 1}, b: {points: 2, depends: a, verdict: hidden}, c: {points: 4, tests-from: a}}",
                        "tests/a/1.in",
                        "1",
                        "tests/a/1.ans",
                        "1",
                        "tests/b/1.in",
                        "2",
                        "tests/b/1.ans",
                        "2"),
                Map.of("print(input())", "AC 7", "print(1)", "WA 5", "print(2)", "WA 0"));
    }

    /** From C++17 on, the checker's variable clashes with std::data. */
    @Test
    void aPolygonCheckerTravelsWithItsStandard() throws IOException {
        assertTravels(
                Map.of(
                        "problem.xml",
                        """
                        <problem short-name="p"><judging><testset name="tests"><time-limit>2000</time-limit>
                        <memory-limit>268435456</memory-limit><test-count>1</test-count><input-path-pattern>%02d</input-path-pattern>
                        <answer-path-pattern>%02d.a</answer-path-pattern></testset></judging>
                        <assets><checker><source path="check.cpp" type="cpp.g++14"/></checker></assets></problem>""",
                        "check.cpp",
                        "#include <cstdio>\n#include <vector>\nusing namespace std;\nint data = '5';\n"
                                + "int main(int, char **a) { return fgetc(fopen(a[2], \"r\")) != data; }",
                        "01",
                        "",
                        "01.a",
                        "5"),
                Map.of("print(5)", "AC 100", "print(6)", "WA 0"));
    }

    @Test
    void aTestlibInteractorTravelsWithItsHeaderAndItsChecker() throws IOException {
        assertTravels(
                Map.of(
                        "gavel.yaml",
                        "interactor: {testlib: i.c, out-of: 4}\nchecker: numbers\ndatasets: {a: {points: 8}}",
                        "testlib.h",
                        "#include <stdio.h>",
                        "i.c",
                        "#include \"testlib.h\"\nint main(int n, char **a) { fputc(getchar(), fopen(a[2], \"w\")); fputs(\"points 1\", stderr); return 7; }",
                        "tests/a/1.in",
                        "",
                        "tests/a/1.ans",
                        "5"),
                Map.of("print(5)", "AC 2", "print(6)", "WA 0"));
    }

    @Test
    void anExitStatusAndAnInputAsItWasSavedTravel() throws IOException {
        assertTravels(
                Map.of("1.in", "ab", "1.ans", "2", "1.status", "3"),
                Map.of(
                        "print(len(open(0).read()))\nexit(3)",
                        "AC 100",
                        "print(len(open(0).read()) - 1)\nexit(3)",
                        "AC 100",
                        "print(2)",
                        "WA 0"));
    }
}
