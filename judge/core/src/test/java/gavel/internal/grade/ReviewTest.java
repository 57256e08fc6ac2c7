package gavel.internal.grade;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.grade.mistakes.CommonMistakes;
import gavel.internal.grade.similar.ComparedWork;
import gavel.internal.grade.similar.Extras;
import gavel.internal.grade.similar.MadeProgram;
import gavel.internal.grade.similar.Similarity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class ReviewTest {
    private static final String DIFFERENCE = "a, b = map(int, input().split())\nprint(a - b)";

    @TempDir
    Path folder;

    private Classroom room;

    @BeforeEach
    void start() {
        room = new Classroom(folder);
    }

    private Review review(String... pathsAndTexts) {
        return room.grade(room.download(pathsAndTexts)).reviews().get(0);
    }

    private static List<String> groups(Review review) {
        return review.mistakes().groups().stream()
                .map(group -> group.members().stream()
                                .map(CommonMistakes.Member::name)
                                .collect(joining("+")) + " " + group.title())
                .toList();
    }

    @Test
    void thoseWhoFailInTheSameWayAreGroupedTheLargestGroupFirst() throws IOException {
        Review review = review(
                "ann.py", DIFFERENCE,
                "bob.py", "x = input().split()\nprint(int(x[0]) - int(x[1]))\n",
                "cy.c", "int main() { int a, b; scanf(\"%d %d\", &a, &b); printf(\"%d\", a - b); }",
                "di.py", "print(int(input()))",
                "ed.py", "\n\nn = int(input())",
                "fay.java", "class A { public static void main(String[] x) { new Scanner(System.in); } }",
                "gus.java",
                        "class B {\n\n public static void main(String[] y) { Object in = new Scanner(System.in); } }",
                "hal.java", "class C { public static void main(String[] x) { new Random(); } }",
                "ida.py", DIFFERENCE + "\nprint('<script>')",
                "jo.py", Classroom.RIGHT);

        assertThat(groups(review))
                .containsExactly(
                        "ann+bob+cy WA on small/1, large/1, sample/1",
                        "di+ed RTE (ValueError) on small/1, large/1, sample/1",
                        "fay+gus CE: cannot find symbol: class Scanner");
        assertThat(review.mistakes().alone()).isEqualTo(2);
        assertThat(review.mistakes().suspects()).isEmpty();
        assertThat(review.mistakes().groups().get(0).example().text()).isEqualTo("1 1\n");
        assertThat(room.read("report.html"))
                .contains("ann on sample/1, the smallest test")
                .doesNotContain("'<script>'");
    }

    @Test
    void aTestThatNearlyAllFailWithOneAnswerIsFlaggedAndTheirMarksWait() throws IOException {
        Fixtures.write(folder.resolve("sum"), "tests/small/1.ans", "418\n");

        Summary summary = room.grade(room.download(
                "a.py",
                Classroom.RIGHT,
                "b.py",
                Classroom.RIGHT,
                "c.py",
                Classroom.SMALL_ONLY,
                "d.py",
                DIFFERENCE,
                "f.py",
                "print()",
                "g.py",
                "exit(1)",
                "e.py",
                Classroom.BROKEN));

        assertThat(summary.reviews().get(0).mistakes().suspects())
                .extracting(CommonMistakes.SuspectTest::finding)
                .singleElement()
                .asString()
                .contains("small/1 may be wrong: 3 of the 6", "417");
        assertThat(Classroom.scores(summary)).startsWith("a ", "b ", "c ", "d 0");
        assertThat(room.read("report.html")).contains("A test may be wrong");
    }

    @Test
    void lateWorkIsComparedWithWhatWasGradedBeforeAndTheSameWrongOutputIsAClue() throws IOException {
        MadeProgram copied = new MadeProgram(99, 4);
        List<String> files =
                new ArrayList<>(List.of("<b>author.py", copied.plain("py") + "print('</code><img src=x>')"));
        IntStream.range(0, 6)
                .forEach(i -> files.addAll(
                        List.of("honest" + i + ".py", new MadeProgram(i, 4).plain("py") + Classroom.RIGHT)));
        assertThat(review(files.toArray(String[]::new)).similarity().flagged()).isZero();
        room.add = true;

        Similarity similarity = review("copier.py", copied.disguised("py") + "print('</code>', '<img src=x>', sep='')")
                .similarity();

        assertThat(similarity.flagged()).isEqualTo(1);
        assertThat(similarity.pairs().get(0).sideBySide().get().clues())
                .contains("The same wrong output on the same tests.");
        assertThat(room.read("report.html"))
                .contains("&lt;b&gt;author and copier")
                .doesNotContain("<img", "<b>author");
        assertThat(room.read("feedback/copier.txt")).doesNotContain("author");
    }

    @Test
    void theProblemsStarterAndEarlierYearsAreTakenIntoAccount() throws IOException {
        String starter = new MadeProgram(50, 30).plain("py");
        Fixtures.write(
                folder.resolve("sum"),
                "start.py",
                starter,
                "gavel.yaml",
                "starter: [start.py]\n" + Files.readString(folder.resolve("sum/gavel.yaml")));
        room.extras = new Extras(
                List.of(),
                List.of(Fixtures.write(folder.resolve("2024"), "old.py", new MadeProgram(2, 4).disguised("py"))),
                null);

        Similarity similarity = review(
                        "ann.py",
                        starter + new MadeProgram(1, 4).plain("py"),
                        "bob.py",
                        starter + new MadeProgram(2, 4).plain("py"))
                .similarity();

        assertThat(similarity.groups())
                .singleElement()
                .satisfies(group -> assertThat(group.members())
                        .extracting(ComparedWork::label)
                        .containsExactly("bob", "old (2024)"));
    }

    @Test
    void aJarOfClassesIsHeldAgainstTheOthersSources() throws IOException {
        MadeProgram copied = new MadeProgram(99, 4);
        Path download =
                room.download("author/Main.java", copied.plain("java"), "copier/Mine.java", copied.disguised("java"));
        IntStream.range(0, 5)
                .forEach(i ->
                        Fixtures.write(download, "honest" + i + "/Main.java", new MadeProgram(i, 4).plain("java")));
        Path source = download.resolve("copier/Mine.java");
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
                .isZero();
        Files.delete(source);
        Fixtures.write(download, "broken/Main.java", "class Main {");

        Similarity similarity = Fixtures.ENGINE.downloadComparison().run(download, null, room.out, Extras.NONE, 10);

        assertThat(similarity.flagged()).isEqualTo(1);
        assertThat(similarity.pairs().get(0).b().name()).isEqualTo("copier");
        assertThat(similarity.pairs().get(0).sideBySide().get().compiled()).isTrue();
        assertThat(similarity.remarks()).singleElement().asString().endsWith("no sources: broken.");
    }
}
