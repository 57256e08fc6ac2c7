package gavel.internal.grade.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.base.file.Contents;
import gavel.internal.grade.download.Download;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.gradebook.Sheets;
import gavel.internal.grade.marks.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every course site must do. A site's test says how the site writes a download and a gradebook. */
public abstract class CourseSiteContract {
    private static final String[][] CLASS = {{"Ada", "King"}, {"Bo", "Li"}, {"Bo", "Li"}, {"Zoë", "Müller"}};

    @TempDir
    Path folder;

    private Path download;

    protected abstract Site site();

    /** Where a download has this student's file. */
    protected abstract String path(String first, String last, int id, String file);

    /** The gradebook's lines above the students, with one column of marks that are out of 20. */
    protected abstract String header();

    protected abstract String row(String first, String last, int id, String mark);

    /** For the student whose id is 11. Empty if the site takes no feedback. */
    protected Optional<String> feedbackNameOfAdaKing() {
        return Optional.empty();
    }

    /** Each file holds its owner's id. */
    @BeforeEach
    void writeDownload() throws IOException {
        download = folder.resolve("download.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(download))) {
            for (int i = 0; i < CLASS.length; i++) {
                for (String file : List.of("a.py", "my_b.py")) {
                    zip.putNextEntry(new ZipEntry(path(CLASS[i][0], CLASS[i][1], 11 + i, file)));
                    zip.write(Integer.toString(11 + i).getBytes(UTF_8));
                }
            }
        }
    }

    private Download open() {
        return new Download(download, folder.resolve("out"));
    }

    private static String text(Item item) {
        return new String(Contents.read(item.content()), UTF_8);
    }

    private String gradebook(String... marks) {
        return IntStream.range(0, CLASS.length)
                .mapToObj(i -> row(CLASS[i][0], CLASS[i][1], 11 + i, marks[i]))
                .collect(joining("\r\n", header() + "\r\n", "\r\n"));
    }

    @Test
    void itsDownloadIsRecognisedAndEachStudentGetsTheirOwnFiles() {
        try (Download opened = open()) {
            Roster roster = opened.roster(null);
            assertThat(roster.site()).isEqualTo(site());
            assertThat(roster.remarks()).isEmpty();
            assertThat(roster.students()).map(Student::doubt).containsOnly("");
            assertThat(roster.students()).map(Student::key).doesNotHaveDuplicates();
            assertThat(roster.students())
                    .map(student -> student.items().stream()
                            .map(item -> item.path() + " " + text(item))
                            .collect(joining(", ")))
                    .containsExactlyInAnyOrder(
                            "a.py 11, my_b.py 11", "a.py 12, my_b.py 12", "a.py 13, my_b.py 13", "a.py 14, my_b.py 14");
        }
    }

    @Test
    void itsLayoutCanBeNamed() {
        assertThat(Site.parse(site().word())).isEqualTo(site());
        try (Download opened = open()) {
            assertThat(opened.roster(site()).students()).hasSize(CLASS.length);
        }
    }

    @Test
    void itClaimsItsOwnExampleAndNoPlainName() {
        CourseSite rules = site().rules();
        List<Item> items = Stream.of(rules.exampleName(), "ada.py", "Bo Li/Main.java")
                .map(path -> Item.of(path, null))
                .toList();
        assertThat(rules.read(items, false).byName().keySet())
                .isEqualTo(site() == Site.PLAIN ? Set.of() : Set.of(rules.exampleName()));
        assertThat(rules.read(List.of(), false).byName()).isEmpty();
    }

    @Test
    void eachMarkIsScaledIntoItsOwnRowAndNothingElseChanges() throws IOException {
        try (Download opened = open()) {
            Row[] rows = opened.roster(null).students().stream()
                    .map(student -> Sheets.row(student, text(student.items().get(0))))
                    .toArray(Row[]::new);
            Gradebook.Filled filled = Sheets.fill(gradebook("", "", "", ""), rows);
            assertThat(filled.content().asCharSource(UTF_8).read()).isEqualTo(gradebook("2.75", "3", "3.25", "3.5"));
            assertThat(filled.remarks()).isEmpty();
        }
    }

    @Test
    void feedbackGoesBackUnderANameOfEachStudentsOwn() {
        try (Download opened = open()) {
            List<Student> students = opened.roster(null).students();
            assertThat(students.stream().flatMap(student -> student.feedbackName().stream()))
                    .doesNotHaveDuplicates();
            assertThat(students)
                    .filteredOn(student -> text(student.items().get(0)).equals("11"))
                    .map(Student::feedbackName)
                    .containsExactly(feedbackNameOfAdaKing());
            assertThat(students.get(0).doubted("Unsure.").feedbackName()).isEmpty();
        }
    }
}
