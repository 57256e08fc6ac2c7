package gavel.internal.author.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.author.Finding;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestData;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Scaffold;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class VerifierTest {
    private static final String ECHO = "print(input())";

    @TempDir
    Path folder;

    private Verifier.Summary verify(Duration mutants) {
        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(Fixtures.problem(folder))) {
            return Fixtures.ENGINE.verifier(programs, TestData.DEFAULT_SEED).verify(mutants);
        }
    }

    private static Map<String, String> failures(Verifier.Summary report) {
        return report.findings().all().stream()
                .filter(finding -> finding.status() == Finding.Status.FAIL)
                .collect(Collectors.toMap(Finding::name, Finding::detail));
    }

    private void edit(String file, String from, String to) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(from, to));
    }

    private TestData prepare(long seed, Consumer<Suite> then) {
        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(Fixtures.problem(folder))) {
            TestData data = Fixtures.ENGINE.suites().data(programs, seed);
            then.accept(data.prepare());
            return data;
        }
    }

    @Test
    void aFormatsMisspeltDatasetIsPointedOut() {
        Fixtures.write(
                folder,
                "gavel.yaml",
                "format: F.java\ndatasets: {small: {points: 1}}",
                "tests/small/1.in",
                "1\n",
                "tests/small/1.ans",
                "1\n",
                "F.java",
                "public class F implements gavel.kit.Format { public void describe(gavel.kit.Input in) { in.integer(\"N\", in.is(\"Small\") ? 1 : 2, in.is(\"smal\") ? 5 : 9); in.newline(); } }");
        assertThat(verify(Duration.ZERO).findings().all().get(0).detail())
                .isEqualTo("F.java asks for \"smal\", which is no dataset. Did you mean \"small\"?");
    }

    @Test
    void aNewProblemPassesAsItStands() {
        Scaffold.CONTEST.write(folder);
        assertThat(failures(verify(Duration.ZERO))).isEmpty();
        assertThatThrownBy(() -> Scaffold.CONTEST.write(folder)).hasMessageContaining("exists already");
    }

    @Test
    void eachFaultFailsItsOwnCheck() {
        Fixtures.write(
                folder,
                "gavel.yaml",
                """
                        reference: same.py
                        checker: {program: Lax.java}
                        datasets:
                          main: {points: 1, tests: {clock: {generator: clock.py}}}
                        solutions: {same.py: WA}
                        """,
                "clock.py",
                "import time; print(time.time_ns())",
                "same.py",
                "print(1)",
                "Lax.java",
                "import gavel.kit.*; class Lax implements Checker { public void check(Tokens i, Tokens a, Tokens o) { while (o.hasNext()) o.word(\"\"); } }",
                "checksums.txt",
                "0".repeat(64) + "  main/clock.in\n",
                "tests/main/a.in",
                "1\n",
                "tests/main/b.in",
                "1\n",
                "tests/main/c.in",
                "2\n");
        assertThat(failures(verify(Duration.ZERO)))
                .containsOnlyKeys(
                        "generators are deterministic",
                        "data matches its checksums",
                        "tests are distinct",
                        "answers vary",
                        "checker rejects damage",
                        "solutions get their verdicts");
    }

    @Test
    void anInvalidInputIsNeverUsed() {
        Scaffold.CONTEST.write(folder);
        Fixtures.write(folder, "tests/small/big.in", "101\n");
        assertThat(failures(verify(Duration.ZERO)).get("inputs are valid"))
                .contains("big.in", "line 1, column 1: N is 101, but must be in 1..100");
    }

    @Test
    void weakDataLetsMutantsAndAWrongReferenceShow() throws IOException {
        Scaffold.CONTEST.write(folder);
        Fixtures.write(
                folder,
                "gavel.yaml",
                "format: InputFormat.java\nreference: Solution.java\nbrute: Brute.java\nbrute-limits: N=1..9\n"
                        + "datasets: {small: {points: 1, tests: {one: {draw: N=1 a=5..9}}}}");
        Verifier.Summary report = verify(Duration.ofMinutes(2));
        assertThat(failures(report)).containsOnlyKeys("mutants are caught");
        assertThat(report.mutants())
                .anyMatch(fate -> fate.status() == Mutants.Status.KILLED)
                .anyMatch(fate ->
                        fate.status() == Mutants.Status.EXPOSED && fate.place().startsWith("Solution.java:"));
        List<String> lines = Files.readAllLines(folder.resolve("Solution.java"));
        assertThat(report.mutants())
                .allSatisfy(fate -> assertThat(fate.source())
                        .isEqualTo(lines.get(Integer.parseInt(fate.place().substring("Solution.java:".length())) - 1)
                                .strip()));
        edit("Solution.java", "Long.MIN_VALUE", "0");
        assertThat(failures(verify(Duration.ZERO)).get("brute force agrees"))
                .contains("expected \"-1\", got \"0\"", "1\n-1");
    }

    @Test
    void onlyWhatAChangeMadeStaleIsMadeAgain() throws IOException {
        Fixtures.write(
                folder,
                "gavel.yaml",
                "reference: echo.py\ngenerator: gen.py\ndatasets: {main: {points: 1, tests: {a: {generate: x}, b: {generate: y}}}}",
                "gen.py",
                "import sys; print(*sys.argv[1:], '" + folder + "')",
                "echo.py",
                ECHO);
        Set<String> hashes = new HashSet<>();
        Consumer<Suite> remember = suite -> suite.datasets()
                .get(0)
                .tests()
                .forEach(test -> hashes.add(test.input().hash()));
        assertThat(prepare(0, remember).made()).isEqualTo(4);
        assertThat(prepare(0, remember).made()).isZero();
        edit("echo.py", ECHO, ECHO + " # changed");
        assertThat(prepare(0, remember).made()).isEqualTo(2);
        edit("gavel.yaml", "generate: y", "generate: z");
        assertThat(prepare(0, remember).made()).isEqualTo(2);
        assertThat(prepare(7, remember).made()).isEqualTo(4);
        assertThat(hashes).hasSize(5);
    }
}
