package gavel.internal.grade.gradebook;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.sheet.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the rows of a sheet are: its header, the row of points possible if it has one, and the students. */
final class Listing {
    static final Pattern CANVAS_COLUMN = Pattern.compile(".+ \\(\\d+\\)");

    private static final Pattern POINTS_ROW =
            Pattern.compile("(?i)(points possible|possible points|max(imum|\\.)? (points|score|marks?)|out of):?");

    private final Sheet sheet;
    private final int header;
    private final List<String> headers;
    private final Optional<Integer> pointsRow;
    private final List<Integer> students;

    Listing(Sheet sheet) {
        this.sheet = sheet;
        // A title may stand above the header, which is the first row to be nearly as full as any.
        List<Integer> first =
                IntStream.range(0, Math.min(sheet.rows(), 20)).boxed().toList();
        long fullest = first.stream().mapToLong(this::filled).max().orElse(0);
        header = first.stream()
                .filter(row -> filled(row) > Math.max(1, fullest / 2))
                .findFirst()
                .orElseThrow(() -> new Mistake(
                        sheet.file() + " has no header row with several columns. Download the gradebook as CSV."));
        headers = sheet.row(header);
        List<Integer> below = IntStream.range(header + 1, sheet.rows())
                .filter(row -> filled(row) > 0)
                .boxed()
                .toList();
        pointsRow = below.stream()
                .limit(5)
                .filter(row -> sheet.row(row).stream().anyMatch(POINTS_ROW.asMatchPredicate()))
                .findFirst()
                .or(() -> translatedPointsRow(below));
        students = below.stream().filter(row -> row > pointsRow.orElse(header)).toList();
    }

    private long filled(int row) {
        return sheet.row(row).stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** In Canvas's sheet it stands above the students, and has a title but no id or section. */
    private Optional<Integer> translatedPointsRow(List<Integer> below) {
        int lead = column(CANVAS_COLUMN).orElse(0);
        IntFunction<List<String>> leading = row -> IntStream.range(0, lead)
                .mapToObj(column -> sheet.cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return below.stream()
                .filter(row -> lead >= 2
                        && (!leading.apply(row).isEmpty()
                                || Numbers.parse(sheet.cell(row, lead)).isPresent()))
                .findFirst()
                .filter(row -> leading.apply(row).size() <= 1
                        && String.join("", leading.apply(row)).matches("\\D*"))
                // A sheet of the teacher's own may begin with a student who has no id.
                .filter(row -> lead > 2 || leading.apply(row).isEmpty() || sheet.isIndented(row));
    }

    Sheet sheet() {
        return sheet;
    }

    String headerPlace() {
        return sheet.place(header);
    }

    List<String> headers() {
        return headers;
    }

    /** Empty beyond the last. */
    String header(int column) {
        return sheet.cell(header, column);
    }

    /** The first with such a header. */
    Optional<Integer> column(Pattern named) {
        return IntStream.range(0, headers.size())
                .filter(column -> named.matcher(headers.get(column)).matches())
                .boxed()
                .findFirst();
    }

    Optional<Integer> pointsRow() {
        return pointsRow;
    }

    List<Integer> students() {
        return students;
    }

    String cell(int row, int column) {
        return sheet.cell(row, column);
    }

    /** The students' cells that are not empty. */
    List<String> values(int column) {
        return students.stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** A sentence, after a space, for a name that was not found; empty if the sheet's encoding is sure. */
    String encodingHint() {
        return sheet.isCodePageGuessed()
                ? " The sheet is not in UTF-8, so its letters may have been misread. If so, save it as CSV UTF-8."
                : "";
    }

    /** Its first few cells, which say whose it is. */
    String describe(int row, int gradeColumn) {
        int start = column(Pattern.compile("(?s).+")).orElse(0);
        return sheet.row(row).stream()
                .skip(gradeColumn == start ? start + 1 : start)
                .limit(gradeColumn <= start ? 3 : Math.min(gradeColumn - start, 3))
                .filter(cell -> !cell.isEmpty())
                .collect(joining(" "));
    }
}
