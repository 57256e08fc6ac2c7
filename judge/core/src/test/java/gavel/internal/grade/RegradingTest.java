package gavel.internal.grade;

import static gavel.internal.grade.Classroom.BROKEN;
import static gavel.internal.grade.Classroom.RIGHT;
import static gavel.internal.grade.Classroom.SMALL_ONLY;
import static gavel.internal.grade.Classroom.scores;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.program.CompileLimits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class RegradingTest {
    @TempDir
    Path folder;

    private Classroom room;

    @BeforeEach
    void writeProblem() {
        room = new Classroom(folder);
    }

    private Engine engineWith(String languages) {
        Fixtures.write(folder, "languages.yaml", languages);
        return Fixtures.engine(
                EngineSettings.usual(Fixtures.environment("GAVEL_LANGUAGES", folder.resolve("languages.yaml"))));
    }

    @Test
    void runsOnlyWhatAChangeTouchesAndListsTheMarksThatChanged() {
        Path submissions = room.download("ada.py", RIGHT, "bob.py", SMALL_ONLY);
        assertThat(room.grade(submissions).testsRun()).isEqualTo(6);
        assertThat(room.grade(submissions).testsRun()).isZero();
        Fixtures.write(submissions, "cy.py", RIGHT);
        assertThat(room.grade(submissions).testsRun()).isEqualTo(3);

        Fixtures.write(folder, "sum/tests/large/1.in", "5 1\n", "sum/tests/large/1.ans", "6\n");
        Summary mended = room.grade(submissions);
        assertThat(mended.testsRun()).isEqualTo(3);
        assertThat(mended.changes()).contains(List.of("bob: 3 -> 10"));

        room.writeProblem("sum", ", time: 1 s");
        assertThat(room.grade(submissions).testsRun()).isEqualTo(6);
        room.force = true;
        assertThat(room.grade(submissions).testsRun()).isEqualTo(9);
    }

    @Test
    void anotherWayToRunALanguageJudgesItsProgramsAgain() {
        Path submissions = room.download("ada.py", "assert False\n" + RIGHT);
        assertThat(scores(room.grade(submissions))).containsExactly("ada 0");
        try (Engine engine = engineWith("languages: {python: {run: 'python3 -O {main}'}}")) {
            room.engine = engine;
            assertThat(room.grade(submissions).changes()).contains(List.of("ada: 0 -> 10"));
        }
    }

    @Test
    void coldRunsDoNotReuseWarmOnes() {
        Fixtures.write(folder, "sum/gavel.yaml", "time: 5 s\ndatasets: {small: {points: 3}, large: {points: 7}}");
        Path submissions = room.download(
                "ada/Main.java",
                "class Main { public static void main(String[] a) { var in = new java.util.Scanner(System.in); System.out.println(in.nextLong() + in.nextLong()); } }");
        assertThat(room.grade(submissions).testsRun()).isEqualTo(3);
        try (Engine engine =
                Fixtures.engine(new EngineSettings(1, true, true, CompileLimits.DEFAULT, Fixtures.ENVIRONMENT))) {
            room.engine = engine;
            assertThat(room.grade(submissions).testsRun()).isEqualTo(3);
        }
    }

    @Test
    void revealingRewritesTheFeedback() throws IOException {
        room.writeProblem("sum", ", verdict: hidden");
        Path submissions = room.download("ada.py", SMALL_ONLY);
        room.reveal = true;
        room.grade(submissions);
        assertThat(room.read("feedback/ada.txt")).contains("3 of 10");
        room.reveal = false;
        room.grade(submissions);
        assertThat(room.read("feedback/ada.txt")).contains("large: hidden").doesNotContain("of 10");
    }

    @Test
    void aJudgeErrorLeavesOneCellEmptyAndIsJudgedAgain() throws IOException {
        Path submissions = room.download(
                "ada.py",
                RIGHT,
                "bob.c",
                "#include <stdio.h>\nint main() { long a, b; scanf(\"%ld %ld\", &a, &b); printf(\"%ld\\n\", a + b); }");
        try (Engine engine = engineWith("languages: {python: {run: 'no-such-python {main}'}}")) {
            room.engine = engine;
            Summary summary = room.grade(submissions);
            assertThat(scores(summary)).containsExactly("ada ", "bob 10");
            assertThat(summary.judgeErrors()).hasSize(1);
        }
        assertThat(room.read("grades.csv")).contains("\nada,,,,10,JE,,,,");
        room.engine = Fixtures.ENGINE;
        assertThat(room.grade(submissions).changes()).contains(List.of("ada: no mark -> 10"));
    }

    @Test
    void everyEditedFileIsKeptOnceAndNoOtherIs() throws IOException {
        Path submissions = room.download("ada.py", RIGHT, "bob.py", SMALL_ONLY);
        room.grade(submissions);
        Fixtures.write(room.out, "grades.csv", "my marks", "feedback/bob.txt", "my words");
        Fixtures.write(submissions, "ada.py", BROKEN);
        assertThat(room.grade(submissions).keptFiles()).hasSize(2);
        assertThat(room.read("kept/grades.1.csv")).isEqualTo("my marks");
        assertThat(room.read("kept/feedback/bob.1.txt")).isEqualTo("my words");

        assertThat(room.grade(submissions).keptFiles()).isEmpty();
        Fixtures.write(room.out, "grades.csv", "my later marks");
        room.grade(submissions);
        assertThat(room.read("kept/grades.1.csv") + ", " + room.read("kept/grades.2.csv"))
                .isEqualTo("my marks, my later marks");
    }

    @Test
    void thoseWhoDropOutAreNamedAndAddBringsThemBack() {
        room.grade(room.download("doe_11_900_sum.py", RIGHT, "roe_LATE_12_901_sum.py", SMALL_ONLY));
        Path later = room.download("doe_13_902_sum.py", BROKEN, "poe_14_903_sum.py", RIGHT);
        assertThat(room.grade(later).droppedOut()).containsExactly("doe", "roe");

        room.add = true;
        Summary all = room.grade(later);
        assertThat(scores(all)).containsExactly("doe (11) 10", "doe (13) 0", "poe 10", "roe 3");
        assertThat(all.rows().get(3).lateness().late()).isTrue();
        assertThat(all.testsRun()).isZero();
        assertThat(all.outdated()).isEmpty();
    }

    @Test
    void aKeptMarkIsCalledOutdatedOrGivenUpWhenTheProblemChanges() {
        room.grade(room.download("ada.py", RIGHT));
        Path later = room.download("bob.py", RIGHT);
        room.add = true;
        room.writeProblem("sum", ", time: 1 s");
        assertThat(room.grade(later).outdated()).containsExactly("ada");

        Fixtures.write(folder, "sum/gavel.yaml", "datasets: {small: {points: 30}, large: {points: 70}}");
        assertThat(scores(room.grade(later))).containsExactly("ada ", "bob 100");
    }

    @Test
    void anotherCheckerOrAnEditedValidatorJudgesAgain() {
        Path submissions = room.download("ada.py", "print('Sum:', sum(map(int, input().split())))");
        Function<String, List<String>> scores = checker -> {
            Fixtures.write(folder, "sum/gavel.yaml", "checker: " + checker + "\ndatasets: {small: {points: 4}}");
            return Classroom.scores(room.grade(submissions));
        };
        assertThat(scores.apply("{pattern: '\\w+'}")).containsExactly("ada 0");
        assertThat(scores.apply("{pattern: '\\d+'}")).containsExactly("ada 4");
        String validator = "import sys\nopen(sys.argv[3] + 'score_multiplier.txt', 'w').write('%s')\nexit(42)";
        Fixtures.write(folder, "sum/check.py", validator.formatted("0.5"));
        assertThat(scores.apply("check.py")).containsExactly("ada 2");
        Fixtures.write(folder, "sum/check.py", validator.formatted("0.25"));
        assertThat(scores.apply("check.py")).containsExactly("ada 1");
    }

    @Test
    void aNewDependencyChangesMarksAndASharedTestIsNotRunAgain() throws IOException {
        Path submissions = room.download("ada.py", RIGHT, "bob.py", "print(2 if input() == '1 1' else 918273646)");
        assertThat(Classroom.scores(room.grade(submissions))).containsExactly("ada 10", "bob 7");

        room.writeProblem("sum", ", depends: [small]");
        Summary dependent = room.grade(submissions);
        assertThat(dependent.testsRun()).isZero();
        assertThat(dependent.changes()).contains(List.of("bob: 7 -> 0"));
        assertThat(room.read("report.html")).contains("large earns nothing, because it depends on small");
        assertThat(room.read("feedback/bob.txt")).contains("It earns nothing, because it depends on small");

        room.writeProblem("sum", ", tests-from: [small]");
        Summary sharing = room.grade(submissions);
        assertThat(sharing.testsRun()).isZero();
        assertThat(Classroom.scores(sharing)).containsExactly("ada 10", "bob 0");
    }
}
