package gavel.internal.grade.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.base.text.Encoding;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.Row;
import gavel.internal.run.Verdict;
import gavel.kit.Rng;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradebookTest {
    private static final String CANVAS =
            "Student,ID,SIS User ID,Section,Lab (77),Total\r\n    Points Possible,,,,20.00,(read only)\r\n"
                    + "\"Müller, Jana\",11,12,\"A \"\"b\"\"\",%s,1.5\r\n\"Roe, Al\",12,11,A,%s,\r\n\"Gone, Cy\",13,,A,4,\r\n";

    @TempDir
    Path folder;

    private static Row row(Site site, String name, String id, String score) {
        Mark mark = new Mark(Verdict.WA, score.isEmpty() ? null : new BigDecimal(score), List.of(), "");
        return Row.of(Student.of(name, name, id, site), List.of(mark));
    }

    private Gradebook.Filled fill(byte[] sheet, String column, Row... rows) throws IOException {
        Roster roster = new Roster(
                rows[0].student().site(), Stream.of(rows).map(Row::student).toList());
        Gradebook.Filled filled = new Gradebook(new Sheet(Files.write(folder.resolve("sheet.csv"), sheet)), column)
                .match(roster, folder)
                .fill(List.of(rows), BigDecimal.valueOf(80), student -> "");
        Files.write(filled.file(), filled.content().read());
        return filled;
    }

    /** The sheet has a %s for each cell that is to be filled. */
    private void assertFills(String sheet, String column, List<String> cells, Row... rows) throws IOException {
        assertThat(fill(sheet.replace("%s", "").getBytes(UTF_8), column, rows).file())
                .hasBinaryContent(sheet.formatted(cells.toArray()).getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void onlyTheColumnChangesInAnyEncoding(String charset, boolean bom) throws IOException {
        Encoding encoding = new Encoding(Charset.forName(charset), bom);
        Gradebook.Filled filled = fill(
                encoding.encode(CANVAS.formatted("", "9")),
                null,
                row(Site.CANVAS, "mullerjana", "11", "30"),
                row(Site.CANVAS, "roeal", "12", ""),
                row(Site.CANVAS, "new", "14", "1"));
        assertThat(filled.file()).hasBinaryContent(encoding.encode(CANVAS.formatted("7.5", "9")));
        assertThat(filled.onlyInSheet()).containsExactly("Gone, Cy 13");
        assertThat(filled.onlyInDownload()).containsExactly("new");
    }

    @Test
    void aTranslatedMoodleSheetWithSemicolonsGetsDecimalCommas() throws IOException {
        assertFills(
                "ID;Vollständiger Name;Bewertung;Bestwertung\nTeilnehmer/in7;Bo Li;%s;10,00\nTeilnehmer/in8;Bo Li;%s;10,00",
                null,
                List.of("3,75", "10"),
                row(Site.MOODLE, "Bo Li", "7", "30"),
                row(Site.MOODLE, "Bo Li", "8", "80"));
    }

    @Test
    void blackboardIsMatchedByUserName() throws IOException {
        assertFills(
                "\"Last Name\"\t\"Username\"\t\"Lab [Total Pts: 40 Score] |9\"\t\"Exam [Total Pts: 9 Score] |8\"\n\"Doe\"\t\"J_Doe\"\t\"%s\"\t\"\"\n",
                "lab", List.of("15"), row(Site.BLACKBOARD, "Jane Doe", "j_doe", "30"));
    }

    @Test
    void brightspaceIsMatchedByNameButNeverANamesake() throws IOException {
        assertFills(
                "OrgDefinedId,Last Name,First Name,Lab Points Grade <Numeric MaxPoints:8>,End-of-Line Indicator\n#1,Núñez,Ana,%s,#\n#2,Li,Bo,,#\n#3,Li,Bo,,#\n",
                null,
                List.of("3"),
                row(Site.BRIGHTSPACE, "Ana Núñez", "2", "30"),
                row(Site.BRIGHTSPACE, "Bo Li", "51", "80"));
    }

    @Test
    void aTitleAboveTheHeaderAndAShortRowAreNoObstacle() throws IOException {
        assertThat(fill("Course 1,,\n\nname,mail,score\nada\n".getBytes(UTF_8), null, row(Site.PLAIN, "Ada", "", "30"))
                        .file())
                .hasContent("Course 1,,\n\nname,mail,score\nada,,30\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Student,ID,A (1),B (2)\\nx,11,, | Name one of these as the column (--column): \"A (1)\", \"B (2)\"",
                "Student,ID,A (1)\\nx,99, | lists none of the students",
                "Student,ID,A (1)\\n\"x,11, | sheet.csv:2: a quotation mark is never closed",
                "PK\\3\\4 | is a workbook"
            })
    void aSheetThatCannotBeFilledSaysWhy(String sheet, String message) {
        assertThatThrownBy(() -> fill(sheet.translateEscapes().getBytes(UTF_8), null, row(Site.CANVAS, "x", "11", "1")))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(message);
    }

    @Test
    void theMarksMayComeFirst() throws IOException {
        assertFills("grade,ID\n%s,11\n", null, List.of("1"), row(Site.CANVAS, "x", "11", "1"));
    }

    @Test
    void aColumnThatNamesTheStudentsIsNeverFilled() {
        assertThatThrownBy(
                        () -> fill("Student,ID,A (1)\nx,11,".getBytes(UTF_8), "ID", row(Site.CANVAS, "x", "11", "1")))
                .hasMessageEndingWith("(--column): \"A (1)\".");
    }

    @Property(tries = 200, seed = "5")
    void aSheetGivesBackTheCellsThatWereWrittenInIt(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        String separator = String.valueOf((char) rng.pick(',', ';', '\t'));
        List<List<String>> rows = Stream.generate(() -> Stream.generate(
                                () -> "a" + (char) rng.pick(',', ';', '"', '\n', 'é', ' ') + "b")
                        .limit(3)
                        .toList())
                .limit(4)
                .toList();
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(joining(separator)))
                .collect(joining(rng.chance(0.5) ? "\n" : "\r\n"));
        try (Scratch.Folder scratch = Fixtures.ENGINE.cache().scratch().folder()) {
            Sheet sheet = new Sheet(Files.writeString(scratch.path().resolve("sheet.csv"), text));
            assertThat(IntStream.range(0, sheet.rows()).mapToObj(sheet::row)).isEqualTo(rows);
        }
    }
}
