package gavel.internal.problem.kattis;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.author.Finding;
import gavel.internal.author.export.PackageForm;
import gavel.internal.base.text.FileNames;
import gavel.internal.grade.GradingRequest;
import gavel.internal.grade.marks.LatePolicy;
import gavel.internal.grade.similar.Extras;
import gavel.internal.judge.tools.ProblemPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("sandbox")
class PackageGradingTest extends WithPackage {
    private String feedback(String source) throws IOException {
        Fixtures.write(folder, "class/ana.py", source);
        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(read())) {
            Fixtures.ENGINE
                    .grading()
                    .run(
                            List.of(programs),
                            new GradingRequest(
                                    folder.resolve("class"),
                                    null,
                                    folder.resolve("out"),
                                    0,
                                    false,
                                    false,
                                    null,
                                    LatePolicy.NONE,
                                    false,
                                    false,
                                    Extras.NONE));
        }
        return Files.readString(folder.resolve("out/feedback/ana.txt"));
    }

    @Test
    void aDerivedLimitIsTakenFromTheResultsUntilItsBasisChanges() throws IOException {
        writeTests("secret/1");
        write("problem.yaml", MODERN + "limits: {time_resolution: 20}", "submissions/accepted/a.py", "print(input())");
        assertThat(feedback("print(input())")).contains("limits: 20 s");
        try (Stream<Path> files = Files.list(folder.resolve("out/results"))) {
            Path stored = files.filter(file -> FileNames.of(file).startsWith("time-limit-"))
                    .findFirst()
                    .orElseThrow();
            Files.writeString(stored, Files.readString(stored).replace("20", "40"));
        }
        assertThat(feedback("print(input())")).contains("limits: 40 s");
        writeTests("secret/2");
        assertThat(feedback("print(input())")).contains("limits: 20 s");
    }

    @Test
    void studentsGetTheStandInsAndTheTeamsMessageAlsoFromStoredResults() throws IOException {
        writeTests("sample/1", "secret/1");
        write(
                "problem.yaml",
                "type: scoring\nvalidation: custom\nlimits: {time_limit: 5}",
                "data/testdata.yaml",
                "grader_flags: ignore_sample",
                "data/secret/testdata.yaml",
                "range: 0 10",
                "data/sample/1.in.statement",
                "shown input",
                "data/sample/1.out",
                "shown answer",
                "output_validators/v.py",
                """
                import sys
                print('private', file=sys.stderr)
                for name, text in {'judgemessage': 'private', 'teammessage': 'try\\nharder', 'score': '2.5'}.items():
                    open(sys.argv[3] + name + '.txt', 'w').write(text)
                sys.exit(42)
                """);
        String first = feedback("print(0)");
        assertThat(first)
                .contains(
                        "2.5 of 10 points", "shown input", "shown answer", "remark:\n    try", "1: AC, try\n    harder")
                .doesNotContain("private", "sample/1");
        assertThat(feedback("print(0)")).isEqualTo(first);
    }

    @Test
    void verifyGivesValidatorsTheirArgumentsAndHoldsSubmissionsToTheirStatedScores() {
        writeTests("secret/1");
        write(
                "problem.yaml",
                MODERN + "type: scoring\nlimits: {time_limit: 5}",
                "data/secret/1.yaml",
                "args: [b]\ninput_validator_args: {check: [a]}",
                "input_validators/check.py",
                "import sys\nsys.exit(42 if sys.argv[1:] == ['a', 'b'] else 43)",
                "submissions/partial/a.py",
                "print(input()) # @EXPECTED_SCORE@: 50");
        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(read())) {
            assertThat(Fixtures.ENGINE
                            .verifier(programs, 0)
                            .verify(Duration.ZERO)
                            .findings()
                            .all())
                    .filteredOn(finding -> finding.status() == Finding.Status.FAIL)
                    .map(Finding::detail)
                    .containsExactly("partial/a.py should earn 50 to 50, but earns 100");
        }
    }

    @Test
    void anIncludedMainFileIsThePythonDriver() throws IOException {
        writeTests("secret/1");
        write(
                "problem.yaml",
                MODERN + "limits: {time_limit: 5}",
                "drivers/run.py",
                "import ana\nprint(ana.solve(input()))");
        link("include/python3/main.py", "../../drivers/run.py");
        assertThat(feedback("def solve(line): return line\nif __name__ == '__main__': print(input(), 'trying it out')"))
                .contains("100 of 100");
    }

    @Test
    void anExportKeepsTestsWhoseNamesTheFormatWouldIgnore() {
        write("gavel.yaml", "datasets: {größer: {points: 1}}");
        for (String name : List.of("a b", "a_b", "é")) {
            write("tests/größer/" + name + ".in", "", "tests/größer/" + name + ".ans", "");
        }
        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(read())) {
            Fixtures.ENGINE.export(programs, 0).write(new PackageForm(true, false), folder.resolve("out.zip"));
        }
        assertThat(paths(Fixtures.problem(folder.resolve("out.zip"))))
                .containsExactly("secret/gro_er/a_b", "secret/gro_er/a_b_2", "secret/gro_er/e");
    }
}
