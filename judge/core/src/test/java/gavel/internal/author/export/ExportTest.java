package gavel.internal.author.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.fault.UserError;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.Problem;
import gavel.internal.problem.Rules;
import gavel.internal.problem.UnitTests;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("sandbox")
class ExportTest {
    private static final PackageForm LEGACY = new PackageForm(true, false);

    @TempDir
    Path folder;

    private Problem problem(String checker, String validator) {
        return Fixtures.problem(Fixtures.write(
                folder.resolve("p"),
                "gavel.yaml",
                "checker: " + checker + "\ndatasets: {a: {points: 1}}",
                "check.py",
                validator,
                "tests/a/1.in",
                "",
                "tests/a/1.ans",
                "a b\n"));
    }

    private Path export(Problem problem) {
        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(problem)) {
            Fixtures.ENGINE.export(programs, 0).write(LEGACY, folder.resolve("p.zip"));
        }
        return folder.resolve("p.zip");
    }

    private Verdict verdict(Problem problem, String output) {
        Fixtures.write(folder, "s.py", "print('" + output + "')");
        return Fixtures.judge(Fixtures.ENGINE, problem, folder.resolve("s.py")).verdict();
    }

    @ParameterizedTest
    @CsvSource({"bytes, a b, a  b", "{ignore: [case]}, A  B, ab", "{validator: check.py}, x, a b"})
    void aPackageJudgesAsItsProblemDoes(String checker, String right, String wrong) {
        Problem problem = problem(checker, "exit(42 if input() == 'x' else 43)");
        Problem exported = Fixtures.problem(export(problem));
        for (Problem each : List.of(problem, exported)) {
            assertThat(List.of(verdict(each, right), verdict(each, wrong))).containsExactly(Verdict.AC, Verdict.WA);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "numbers, checker \"numbers\"",
        "{ignore: [spacing]}, checker \"ignore\"",
        "{pattern: a}, checker \"pattern\"",
        "{validator: check.py}, 'check.py, which uses score_multiplier.txt'"
    })
    void aCheckerThatAPackageCannotStateIsNamed(String checker, String message) {
        Problem problem = problem(checker, "open('score_multiplier.txt')");
        assertThatThrownBy(() -> export(problem)).isInstanceOf(UserError.class).hasMessageContaining(message);
        assertThat(folder.resolve("p.zip")).doesNotExist();
    }

    private Problem with(Assignment assignment) {
        Problem plain = problem("exact", "");
        Rules rules = plain.rules();
        return plain.with(
                plain.samples(),
                plain.datasets(),
                new Rules(rules.checking(), Map.of(), null, rules.feedback(), Map.of(), rules.packaged(), assignment));
    }

    @Test
    void whatAnAssignmentAddsIsNamed() {
        List<Path> some = List.of(folder);
        Problem problem = with(new Assignment(
                List.of("java"),
                "Main",
                List.of(),
                some,
                some,
                some,
                some,
                "in",
                "out",
                Map.of("unit", new UnitTests("junit", "java", false, null, null)),
                List.of(),
                List.of()));
        assertThatThrownBy(() -> ExportRefusals.check(problem))
                .hasMessageContaining(
                        "p has unit tests in unit, \"languages\", \"main\", \"include\", \"data\", \"libraries\", \"input-file\", \"output-file\", which");
    }

    @Test
    void aStarterBecomesAnAttachment() throws IOException {
        List<Path> starter = List.of(Fixtures.write(folder, "start.py", "pass").resolve("start.py"));
        Problem problem = with(new Assignment(
                List.of(),
                null,
                List.of("a.py"),
                List.of(),
                List.of(),
                starter,
                List.of(),
                null,
                null,
                Map.of(),
                List.of(),
                List.of()));
        try (ZipFile zip = new ZipFile(export(problem).toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("attachments/start.py"))).hasContent("pass");
        }
    }

    @Test
    void aStarterFolderBecomesOneAttachment() throws IOException {
        List<Path> starter = List.of(Fixtures.write(folder.resolve("start"), "a.py", "pass", "lib/b.py", "pass"));
        Problem problem = with(new Assignment(
                List.of(), null, List.of(), List.of(), List.of(), starter, List.of(), null, null, Map.of(), List.of(),
                List.of()));
        try (ZipFile zip = new ZipFile(export(problem).toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.startsWith("attachments")))
                    .containsExactly("attachments/start.zip");
        }
    }

    @Test
    void anUnknownFormatIsNamed() {
        assertThatThrownBy(() -> PackageForm.of("2023", false)).hasMessageContaining("--format 2025-09");
    }
}
