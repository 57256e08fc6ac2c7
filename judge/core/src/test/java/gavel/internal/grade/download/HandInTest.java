package gavel.internal.grade.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.fault.Mistake;
import gavel.internal.problem.Problem;
import gavel.internal.submission.Rejected;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private static HandIn handIn(List<Problem> problems, String... paths) {
        return new HandIn(RosterTest.roster(paths).students().get(0), problems);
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
                    .isInstanceOf(HandIn.Unmatched.class)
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
            assertThatThrownBy(() -> handIn.forProblem(two.get(1))).isInstanceOf(Rejected.class);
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
            assertThatThrownBy(() -> new HandIn(students.get(0), one))
                    .isInstanceOf(HandIn.Unreadable.class)
                    .hasMessageContaining("password");
            try (HandIn handIn = new HandIn(students.get(1), one)) {
                assertThatThrownBy(() -> handIn.forProblem(one.get(0)))
                        .isInstanceOf(Rejected.class)
                        .hasMessageContaining("bo.zip has a password");
            }
        }
        Files.write(file, lockedFirst("al.py", new byte[1]));
        assertThatThrownBy(() -> new Download(file, folder.resolve("out")))
                .isInstanceOf(Mistake.class)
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
