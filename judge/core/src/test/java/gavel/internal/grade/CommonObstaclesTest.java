package gavel.internal.grade;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.grade.marks.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What nearly the whole class lacks may be the teacher's to give. */
@Tag("sandbox")
class CommonObstaclesTest {
    private static final String READS = "print(open('motto.txt').read().strip())";

    private Classroom room;
    private Path problem;

    @BeforeEach
    void writeProblem(@TempDir Path folder) {
        room = new Classroom(folder);
        problem = Fixtures.write(folder.resolve("motto"), "tests/1.in", "\n", "tests/1.ans", "onward\n");
    }

    /** Each of the first students hands in this file, and the others are given as paths and texts. */
    private Summary grade(int students, String file, String source, String... others) {
        List<String> files = new ArrayList<>(List.of(others));
        for (char name = 'a'; name < 'a' + students; name++) {
            files.addAll(List.of(name + "/" + file, source));
        }
        return room.grade(room.download(files.toArray(String[]::new)), "motto");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        python     | m.py   | motto.txt  | name = 'motto' + '.txt'; print(open(name).read())
        python     | m.py   | courselib  | import courselib
        c          | m.c    | motto.txt  | void *fopen(const char *, const char *); int puts(const char *); int main() { if (!fopen("motto.txt", "r")) puts("Sorry"); }
        c          | m.c    | course.h   | ~#include <course.h>~
        java       | M.java | StdOut     | class M { public static void main(String[] a) { StdOut.println("onward"); } }
        java       | M.java | motto      | class M { public static void main(String[] a) throws Exception { new java.io.FileReader("motto"); } }
        javascript | m.js   | courselib  | require("courselib")
        """)
    void whatEveryoneLacksHoldsTheirMarks(String language, String file, String lacking, String source) {
        Fixtures.installed(language);
        Summary summary = grade(2, file, source);
        assertThat(Classroom.scores(summary)).containsExactly("a ", "b ");
        assertThat(summary.leftToTeacher())
                .map(Row::whyUnmarked)
                .allSatisfy(
                        why -> assertThat(why).contains(lacking + " is not there", "2 of 2 students", "\"include\""));
    }

    @Test
    void theOthersKeepTheirMarksAndMendingTheProblemEndsTheHold() throws IOException {
        String[] others = {"own/m.py", READS, "own/motto.txt", "onward\n", "typo/m.py", "print("};
        assertThat(Classroom.scores(grade(3, "m.py", READS, others)))
                .containsExactly("a ", "b ", "c ", "own 100", "typo 0");
        assertThat(room.read("feedback/a.txt")).contains("not graded yet").doesNotContain("points", "3 of 4");

        Fixtures.write(problem, "gavel.yaml", "data: [motto.txt]", "motto.txt", "onward\n");
        assertThat(Classroom.scores(grade(3, "m.py", READS, others)))
                .containsExactly("a 100", "b 100", "c 100", "own 100", "typo 0");
    }

    @Test
    void whatOnlySomeLackIsTheirOwnMistake() {
        assertThat(Classroom.scores(grade(2, "m.py", READS, "y/m.py", "print('onward')", "z/m.py", "print('back')")))
                .containsExactly("a 0", "b 0", "y 100", "z 0");
        assertThat(Classroom.scores(
                        grade(1, "m.py", "import maths", "y/m.py", "print('onward')", "z/m.py", "import sis")))
                .containsExactly("a 0", "y 100", "z 0");
    }

    @Test
    void ifNobodyPassesAnyTestTheMarksWaitForAReferenceOrAPerson() {
        assertThat(Classroom.scores(grade(1, "m.py", "print('usage')"))).containsExactly("a 0");
        String[] other = {"z/m.py", "print("};
        assertThat(grade(2, "m.py", "print('usage')", other).leftToTeacher())
                .map(Row::whyUnmarked)
                .hasSize(3)
                .allSatisfy(why ->
                        assertThat(why).contains("None of 3 students", "(2): WA on tests/", "usage", "reference"));

        Fixtures.write(room.out, "adjustments.csv", "student,score\nz,0\n");
        assertThat(Classroom.scores(grade(2, "m.py", "print('usage')", other))).containsExactly("a ", "b ", "z 0");

        Fixtures.write(problem, "gavel.yaml", "reference: r.py", "r.py", "print('onward')");
        assertThat(Classroom.scores(grade(2, "m.py", "print('usage')", other))).containsExactly("a 0", "b 0", "z 0");
    }

    @ParameterizedTest
    @CsvSource({"'scoring: test', motto.txt", "'reference: solution', solution/motto.txt"})
    void aFileThatTheTeacherHasHoldsEvenOneMark(String yaml, String file) {
        Fixtures.write(problem, "gavel.yaml", yaml, "solution/r.py", "print('onward')", file, "onward\n");
        Summary summary = grade(1, "m.py", READS, "y/m.py", "print('onward')", "z/m.py", "print(open('1.ans').read())");
        assertThat(Classroom.scores(summary)).containsExactly("a ", "y 100", "z 0");
        assertThat(summary.leftToTeacher().get(0).whyUnmarked()).contains("motto.txt", "under \"data\"");
    }

    @Test
    void aReferenceShowsThatNothingIsMissingUnlessItHasItsOwnCopy() {
        Fixtures.write(problem, "gavel.yaml", "reference: solution", "solution/r.py", "print('onward')");
        assertThat(Classroom.scores(grade(2, "m.py", READS))).containsExactly("a 0", "b 0");

        Fixtures.write(problem, "solution/r.py", READS, "solution/motto.txt", "onward\n");
        assertThat(grade(2, "m.py", READS).leftToTeacher())
                .map(Row::whyUnmarked)
                .hasSize(2)
                .allSatisfy(why -> assertThat(why).contains("list it under \"data\""));
    }

    @Test
    void aClassThatAgreesOnAnotherAnswerWaitsForAReference() {
        Fixtures.write(problem, "gavel.yaml", "scoring: test", "tests/2.in", "loud\n", "tests/2.ans", "ONWRAD\n");
        String right = "print('ONWARD' if input() else 'onward')";
        Summary summary = grade(3, "m.py", right, "z/m.py", "print('onward')");
        assertThat(Classroom.scores(summary)).containsExactly("a ", "b ", "c ", "z 50");
        assertThat(summary.leftToTeacher().get(0).whyUnmarked()).contains("Nobody passes tests/2", "3 of 4");

        String passes = right.replace("ONWARD", "ONWRAD");
        assertThat(Classroom.scores(grade(3, "m.py", right, "z/m.py", passes)))
                .containsExactly("a 50", "b 50", "c 50", "z 100");
    }

    @Test
    void aDataFileInACodePageMayChangeACount() throws IOException {
        Fixtures.write(
                problem, "gavel.yaml", "data: [w.txt]\nscoring: test", "tests/2.in", "count\n", "tests/2.ans", "4\n");
        Files.write(problem.resolve("w.txt"), new byte[] {'c', 'a', 'f', (byte) 0xe9});
        assertThat(grade(2, "m.py", "print(len(open('w.txt', 'rb').read().strip()) if input() else 'onward')")
                        .leftToTeacher())
                .map(Row::whyUnmarked)
                .hasSize(2)
                .allSatisfy(why -> assertThat(why).contains("not saved as UTF-8"));
    }

    @Test
    void aTaskThatNeedsAProcessIsNobodysZero() {
        assertThat(grade(2, "m.py", "import os; os.system('echo onward')").leftToTeacher())
                .map(Row::whyUnmarked)
                .hasSize(2)
                .allSatisfy(why -> assertThat(why).contains("the sandbox allows no process"));
    }

    @Test
    void aFileThatOnlyTheTestNamesCounts() {
        Fixtures.write(problem, "tests/1.args", "poem.txt\n");
        String silent = "import os, sys\nprint('onward' if os.path.exists(sys.argv[1]) else 'no file')";
        assertThat(grade(2, "m.py", silent).leftToTeacher())
                .map(Row::whyUnmarked)
                .hasSize(2)
                .allSatisfy(why -> assertThat(why).contains("tests/1 because poem.txt is not there"));
    }

    @Test
    void aDriverThatFailsOnlyWhenItRunsHoldsTheMarks() {
        Fixtures.write(problem, "gavel.yaml", "include: [driver.py]", "driver.py", "import m\npritn(m.motto())\n");
        assertThat(grade(2, "m.py", "def motto(): return 'onward'").leftToTeacher())
                .map(Row::whyUnmarked)
                .hasSize(2)
                .allSatisfy(why -> assertThat(why).contains("an error in your driver.py", "driver.py:2", "pritn"));
    }

    @Test
    void aMisspeltNameInAJunitTestHoldsTheMarks() {
        Fixtures.write(room.folder.resolve("unit"), "MottoTest.java", """
            import org.junit.jupiter.api.*;
            class MottoTest {
                @Test void text() { Assertions.assertEquals("onward", Motto.text()); }
                @Test void loud() { Assertions.assertEquals("onward", Moto.text()); }
            }""");
        String work = "class Motto { static String text() { return \"onward\"; } }";
        Summary summary = room.grade(room.download("a/Motto.java", work, "b/Motto.java", work), "unit");
        assertThat(summary.leftToTeacher())
                .map(Row::whyUnmarked)
                .hasSize(2)
                .allSatisfy(why -> assertThat(why).contains("loud", "Moto"));
    }
}
