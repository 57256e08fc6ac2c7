package gavel.internal.grade.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteSource;
import gavel.internal.Fixtures;
import gavel.internal.base.fault.UserError;
import gavel.internal.grade.site.Item;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.Problem;
import gavel.internal.problem.Rules;
import gavel.internal.submission.Rejected;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandInTest {
    @TempDir
    Path folder;

    private List<Problem> problems(String... names) {
        return Stream.of(names)
                .map(name -> Fixtures.problem(Fixtures.write(
                        folder.resolve(name),
                        "gavel.yaml",
                        "datasets: {main: {points: 1}}",
                        "tests/main/1.in",
                        "1\n",
                        "tests/main/1.ans",
                        "1\n")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
java | class Reader { public static void main(String[] a) {} } | false
c    | int main(void) {}                                       | false
c    | int next(void) {}                                       | true
py   | if __name__ == "__main__": main()                       | true
""")
    void aMentionedFileIsAHelperUnlessItIsAProgramOfItsOwn(String ending, String source, boolean helper)
            throws Rejected {
        List<Problem> two = problems("sum", "product");
        List<Item> items = List.of(
                Item.of("ada/sum." + ending, ByteSource.wrap("Reader".getBytes(UTF_8))),
                Item.of("ada/Reader." + ending, ByteSource.wrap(source.getBytes(UTF_8))),
                Item.of("bob/sum." + ending, ByteSource.empty()));
        try (HandIn handIn = new HandIn(Roster.of(items, true, null).students().get(0), two, Fixtures.LANGUAGES)) {
            assertThat(handIn.forProblem(two.get(0)).files().containsKey("Reader." + ending))
                    .isEqualTo(helper);
        }
    }

    private Problem listing(String name, String... files) {
        Problem problem = problems(name).get(0);
        Rules rules = problem.rules();
        Assignment assignment = new Assignment(
                List.of(),
                null,
                List.of(files),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                null,
                Map.of(),
                List.of(),
                List.of());
        return problem.with(
                problem.samples(),
                problem.datasets(),
                new Rules(
                        rules.checking(),
                        rules.timeFactors(),
                        null,
                        rules.feedback(),
                        Map.of(),
                        rules.packaged(),
                        assignment));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            al/account.JAVA al/Tree.java al/Node.java bo/x            | Node.java account.JAVA     | Node.java Tree.java
            al/src/Account.java al/my-bank.py al/Tree.java bo/x       | my-bank.py src/Account.java | Tree.java
            al/bank/Account.java al/bank/Tree.java al/x.txt bo/x      | bank/Account.java bank/Tree.java | bank/Tree.java
            al/bank/Node.java al/index/Node.java bo/x                 | bank/Node.java             | index/Node.java
            al_LATE_5_900_Account.java al_LATE_5_901_Account-1.java al_LATE_5_902_Tree-2.java | Account.java | Tree.java
            """)
    void aProblemTakesTheFilesThatItLists(String paths, String first, String second) throws Rejected {
        List<Problem> two =
                List.of(listing("bank", "Account.java", "Node.java"), listing("index", "Tree.java", "Node.java"));
        try (HandIn handIn = handIn(two, paths.split(" ", -1))) {
            assertThat(handIn.forProblem(two.get(0)).files()).containsOnlyKeys(first.split(" ", -1));
            assertThat(handIn.forProblem(two.get(1)).files()).containsOnlyKeys(second.split(" ", -1));
            assertThat(two).noneMatch(handIn::lacks);
        }
    }

    @Test
    void filesThatTheStudentMayHaveNumberedBothStay() throws Rejected {
        List<Problem> one = problems("sum");
        try (HandIn handIn = handIn(one, "al_LATE_5_900_lab-1.py", "al_LATE_5_901_lab-2.py")) {
            assertThat(handIn.forProblem(one.get(0)).files()).containsOnlyKeys("lab-1.py", "lab-2.py");
        }
    }

    @Test
    void aSharedFileAloneIsNoWorkOnAProblem() {
        List<Problem> three = List.of(
                listing("bank", "Account.java", "Node.java"),
                listing("index", "Tree.java", "Node.java"),
                listing("queue", "Line.java"));
        try (HandIn handIn = handIn(three, "al/Account.java", "al/Node.java", "bo/x")) {
            assertThat(three).map(handIn::lacks).containsExactly(false, true, true);
            assertThatThrownBy(() -> handIn.forProblem(three.get(2)))
                    .hasFieldOrPropertyWithValue("reason", HandIn.NoFiles.Reason.MISSING)
                    .hasMessageContaining("Line.java");
        }
    }

    private static HandIn handIn(List<Problem> problems, String... paths) {
        List<Item> items = Stream.of(paths)
                .map(path -> Item.of(path, ByteSource.wrap(path.getBytes(UTF_8))))
                .toList();
        return new HandIn(Roster.of(items, true, null).students().get(0), problems, Fixtures.LANGUAGES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        al/mean/sort_first.c al/sort/main.c bo/x             | mean/sort_first.c            | sort/main.c
        al/lab-mean-ada/SortUtil.java al/sort.py bo/x      | lab-mean-ada/SortUtil.java | sort.py
        al/mean/go.py al/mean/sort.py al/sort/go.py bo/x     | mean/go.py mean/sort.py      | sort/go.py
        al/mean/mean.py al/mean/sort.py al/x.txt bo/x        | mean/mean.py                 | mean/sort.py
        al/mean_sort/my_mean.c al/mean_sort/my_sort.c al/x.txt bo/x | mean_sort/my_mean.c   | mean_sort/my_sort.c
        """)
    void aFolderOutranksAWordInAFilesName(String paths, String first, String second) throws Rejected {
        List<Problem> two = problems("mean", "sort");
        try (HandIn handIn = handIn(two, paths.split(" ", -1))) {
            assertThat(handIn.forProblem(two.get(0)).files()).containsOnlyKeys(first.split(" ", -1));
            assertThat(handIn.forProblem(two.get(1)).files()).containsOnlyKeys(second.split(" ", -1));
        }
    }

    @Test
    void aSecondProgramInAnotherProblemsFolderIsLeftForTheTeacher() {
        List<Problem> two = problems("mean", "sort");
        try (HandIn handIn = handIn(two, "al/mean/my_mean.py", "al/mean/my_sort.py", "al/x.txt", "bo/x")) {
            assertThatThrownBy(() -> handIn.forProblem(two.get(1)))
                    .hasFieldOrPropertyWithValue("reason", HandIn.NoFiles.Reason.UNMATCHED)
                    .hasMessageContaining("mean/my_sort.py");
        }
        try (HandIn handIn = handIn(two, "al/mean/sort_first.py", "al/x.txt", "bo/x")) {
            assertThatThrownBy(() -> handIn.forProblem(two.get(1)))
                    .hasFieldOrPropertyWithValue("reason", HandIn.NoFiles.Reason.MISSING);
        }
    }

    @Test
    void canvasCopyMarksGoUnlessTheyNameTheProblem() throws Rejected {
        List<Problem> tasks = problems("task-1", "task-2");
        try (HandIn handIn = handIn(
                tasks, "al_LATE_5_900_task-2-1-3.py", "al_LATE_5_901_task-1-2b1c2d3e-4f50-4a6b-8c7d-9e0f1a2b3c4d.py")) {
            assertThat(handIn.forProblem(tasks.get(0)).files()).containsOnlyKeys("task-1.py");
            assertThat(handIn.forProblem(tasks.get(1)).files()).containsOnlyKeys("task-2.py");
        }
    }

    @Test
    void aProgramThatFitsNoProblemIsLeftForTheTeacher() throws Rejected {
        List<Problem> two = problems("sum", "sort");
        try (HandIn handIn = handIn(two, "al/sum.py", "al/sort.pdf", "al/second.kt", "bo/sum.py")) {
            assertThatThrownBy(() -> handIn.forProblem(two.get(1)))
                    .hasFieldOrPropertyWithValue("reason", HandIn.NoFiles.Reason.UNMATCHED)
                    .hasMessageContainingAll("sort", "second.kt");
            assertThat(handIn.forProblem(two.get(0)).files()).containsOnlyKeys("sum.py");
            assertThat(handIn.unmatched()).contains("second.kt");
        }
    }

    @Test
    void aProblemIsSimplyMissingBesideDocumentsAndAnothersHelper() {
        List<Problem> two = problems("sum", "sort");
        // Each file's text is its path, so the first mentions the reader.
        try (HandIn handIn =
                handIn(two, "al/reader/sum.py", "al/reader.py", "al/README", "al/report.pdf", "bo/sum.py")) {
            assertThatThrownBy(() -> handIn.forProblem(two.get(1)))
                    .hasFieldOrPropertyWithValue("reason", HandIn.NoFiles.Reason.MISSING);
        }
    }

    @Test
    void aPasswordStopsOnlyThoseWhoseFilesHaveIt() throws IOException {
        List<Problem> one = problems("sum");
        Path file = Files.write(
                folder.resolve("all.zip"),
                lockedFirst("al.py", new byte[1], "bo.zip", lockedFirst("a.py", new byte[1])));
        try (Download download = new Download(file, folder.resolve("out"))) {
            List<Student> students = download.roster(null).students();
            assertThatThrownBy(() -> new HandIn(students.get(0), one, Fixtures.LANGUAGES))
                    .hasFieldOrPropertyWithValue("reason", HandIn.NoFiles.Reason.UNREADABLE)
                    .hasMessageContaining("password");
            try (HandIn handIn = new HandIn(students.get(1), one, Fixtures.LANGUAGES)) {
                assertThatThrownBy(() -> handIn.forProblem(one.get(0)))
                        .isInstanceOf(Rejected.class)
                        .hasMessageContaining("bo.zip has a password");
            }
        }
        Files.write(file, lockedFirst("al.py", new byte[1]));
        assertThatThrownBy(() -> new Download(file, folder.resolve("out")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("all.zip has a password");
    }

    /** A zip whose table of contents calls the first entry encrypted. */
    private static byte[] lockedFirst(Object... pathsAndBytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < pathsAndBytes.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) pathsAndBytes[i]));
                zip.write((byte[]) pathsAndBytes[i + 1]);
            }
        }
        byte[] zip = bytes.toByteArray();
        int table = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).getInt(zip.length - 6);
        zip[table + 8] |= 1;
        return zip;
    }
}
