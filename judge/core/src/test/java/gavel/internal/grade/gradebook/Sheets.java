package gavel.internal.grade.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.sheet.Sheet;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.Row;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Made-up students, and sheets that are filled with their marks out of 80. */
final class Sheets {
    private Sheets() {}

    static Row row(Site site, String name, String id, String score) {
        return row(Student.of(name, name, id, site), score);
    }

    static Row row(Student student, String score) {
        return Row.of(
                student, List.of(new Mark(Verdict.WA, score.isEmpty() ? null : new BigDecimal(score), List.of(), "")));
    }

    static Match match(byte[] sheet, String column, Row... rows) {
        return new Gradebook(new Sheet(Path.of("sheet.csv"), sheet), column)
                .match(
                        new Roster(
                                rows[0].student().site(),
                                Stream.of(rows).map(Row::student).toList()),
                        Path.of("out"));
    }

    static List<Student> students(String sheet, Row... rows) {
        return match(sheet.getBytes(UTF_8), null, rows).roster().students();
    }

    static Gradebook.Filled fill(byte[] sheet, String column, String feedback, Row... rows) {
        return match(sheet, column, rows).fill(List.of(rows), BigDecimal.valueOf(80), student -> feedback);
    }

    static Gradebook.Filled fill(String sheet, Row... rows) {
        return fill(sheet.getBytes(UTF_8), null, "", rows);
    }

    /** The students' cells of one column, as they are read from the copy. */
    static List<String> cells(Gradebook.Filled filled, int column) throws IOException {
        Listing copy = new Listing(new Sheet(filled.file(), filled.content().read()));
        return copy.students().stream().map(row -> copy.cell(row, column)).toList();
    }
}
