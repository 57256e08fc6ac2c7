package gavel.internal.grade.gradebook;

import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.result.Result;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet that the teacher downloaded, and the one column of it to fill. */
public final class Gradebook {
    /** Canvas, Brightspace and Blackboard mark their grade columns. Moodle's is the word for grade. */
    private static final Pattern GRADE_COLUMN = Pattern.compile(
            "(?iu).+ \\(\\d+\\)|.+ Points Grade.*|.+\\[Total Pts:.*|grade|score|points|mark|bewertung|note|nota|calificaci[oó]n|valutazione|cijfer");

    private static final Pattern POINTS_IN_HEADER =
            Pattern.compile("(?i)(?:Total Pts:(?: up to)?|MaxPoints:) *(\\d+(?:[.,]\\d+)?)");
    private static final Pattern NAMING_COLUMN = Pattern.compile(
            "(?i)student|((full|first|last|user) ?)?name|((student|sis user|sis login) )?id( number)?|identifier|orgdefinedid|e-?mail( address)?");
    private static final String POINTS_ROW = "Points Possible";

    /**
     * One cell that got a mark.
     *
     * @param who the student's label, or for a team the member's name and the team's
     * @param score before it was scaled
     * @param before the cell as it was
     * @param replaces whether that was another mark
     */
    public record Entry(String who, BigDecimal score, String before, String after, boolean replaces) {}

    /**
     * The copy, where it belongs, and who is in only one of the two.
     *
     * @param scaling a sentence that says what the marks are out of, or that they are unscaled
     * @param remarks sentences on what the teacher should know before the upload
     */
    public record Filled(
            Path file,
            ByteSource content,
            String column,
            List<Entry> entries,
            String scaling,
            List<String> remarks,
            List<String> onlyInSheet,
            List<String> onlyInDownload) {
        public int count() {
            return entries.size();
        }

        public List<Entry> replaced() {
            return entries.stream().filter(Entry::replaces).toList();
        }
    }

    /** Which row is whose. */
    public final class Match {
        private final Map<Student, Integer> rows;
        private final Path copy;

        private final Roster roster;

        private Match(Roster roster, Map<Student, Integer> rows, Path copy) {
            this.roster = roster;
            this.rows = rows;
            this.copy = copy;
        }

        /** The students to judge, with what the sheet adds to the download. Their keys are the same. */
        public Roster roster() {
            return roster;
        }

        /** A student without a mark keeps the cell as it was. {@code feedback} is plain text, or empty for none. */
        public Filled fill(List<Row> graded, BigDecimal maxScore, Function<Student, String> feedback) {
            List<Entry> entries = new ArrayList<>();
            SortedMap<Integer, String> cells = new TreeMap<>();
            List<String> onlyInDownload = new ArrayList<>();
            char point = sheet.usesDecimalComma() ? ',' : '.';
            for (Row row : graded) {
                Integer at = rows.get(row.student());
                if (at == null) {
                    onlyInDownload.add(row.student().label());
                } else {
                    row.score().ifPresent(score -> {
                        String before = sheet.cell(at, column);
                        String after =
                                Result.points(scaled(score, maxScore, at)).replace('.', point);
                        cells.put(at, after);
                        entries.add(new Entry(
                                row.student().label(),
                                score,
                                before,
                                after,
                                !before.isEmpty() && !before.equals(after)));
                    });
                }
            }

            Set<Integer> taken = new HashSet<>(rows.values());
            List<String> onlyInSheet = students.stream()
                    .filter(at -> !taken.contains(at))
                    .map(Gradebook.this::describe)
                    .toList();
            return new Filled(
                    copy,
                    ByteSource.wrap(sheet.with(column, cells)),
                    sheet.cell(header, column),
                    entries,
                    possible(students.get(0))
                            .map(points -> "Marks out of " + Result.points(maxScore) + " were scaled to the sheet's "
                                    + Result.points(points) + ".")
                            .orElse("The marks are unscaled."),
                    List.of(),
                    onlyInSheet,
                    onlyInDownload);
        }
    }

    private final Sheet sheet;
    private final int header;
    private final int column;
    private final List<Integer> students;
    private final Optional<Integer> pointsRow;

    /** Without a column's name, the sheet must have just one grade column. */
    public Gradebook(Sheet sheet, @Nullable String columnName) {
        this.sheet = sheet;
        // A title may stand above the header, which is the first row to be nearly as full as any.
        ToLongFunction<Integer> filled =
                row -> sheet.row(row).stream().filter(cell -> !cell.isEmpty()).count();
        List<Integer> first =
                IntStream.range(0, Math.min(sheet.rows(), 20)).boxed().toList();
        long fullest = first.stream().mapToLong(filled).max().orElse(0);
        header = first.stream()
                .filter(row -> filled.applyAsLong(row) > Math.max(1, fullest / 2))
                .findFirst()
                .orElseThrow(() -> new Mistake(
                        sheet.file() + " has no header row with several columns. Download the gradebook as CSV."));
        column = column(columnName);
        List<Integer> below = IntStream.range(header + 1, sheet.rows()).boxed().toList();
        pointsRow = below.stream()
                .limit(5)
                .filter(row -> sheet.row(row).stream().anyMatch(POINTS_ROW::equalsIgnoreCase))
                .findFirst();
        students = below.stream()
                .filter(row -> row > pointsRow.orElse(header) && !describe(row).isEmpty())
                .toList();
        students.forEach(this::possible);
    }

    /** Null without a file. */
    public static @Nullable Gradebook ifGiven(@Nullable Path file, @Nullable String column) {
        if (column != null && file == null) {
            throw new Mistake("--column names a column of the gradebook. Give --gradebook too.");
        }
        return file == null ? null : new Gradebook(new Sheet(file), column);
    }

    private int column(@Nullable String name) {
        List<String> headers = sheet.row(header);
        List<String> fillable = headers.stream()
                .filter(NAMING_COLUMN.asMatchPredicate().negate())
                .toList();
        List<Predicate<String>> tests = name == null
                ? List.of(GRADE_COLUMN.asMatchPredicate())
                : List.of(
                        name::equals,
                        name.strip()::equalsIgnoreCase,
                        Pattern.compile("(?iu)" + Pattern.quote(name.strip())
                                        + " (\\(\\d+\\)|Points Grade.*|\\[.*|<.*)")
                                .asMatchPredicate());
        List<String> fitting = List.of();
        for (Predicate<String> test : tests) {
            fitting = fitting.isEmpty() ? fillable.stream().filter(test).toList() : fitting;
        }
        if (fitting.size() != 1) {
            String problem = name == null
                    ? "it is not clear which column to fill"
                    : (fitting.isEmpty() ? "no column for marks is" : "several columns are") + " called \"" + name
                            + "\"";
            String choices = (fitting.isEmpty() ? fillable : fitting)
                    .stream()
                            .limit(40)
                            .map(text -> "\"" + Excerpt.line(text, 80) + "\"")
                            .collect(joining(", "));
            throw new Mistake(sheet.file() + ":" + (header + 1) + ": " + problem
                    + ". Name one of these as the column (--column): " + choices + ".");
        }
        return headers.indexOf(fitting.get(0));
    }

    /** Moodle gives each row's maximum right after its grade, under a header that may be translated. */
    private Optional<BigDecimal> possible(int row) {
        Matcher inHeader = POINTS_IN_HEADER.matcher(sheet.cell(header, column));
        String written = inHeader.find()
                ? inHeader.group(1)
                : pointsRow
                        .map(at -> sheet.cell(at, column))
                        .orElse(
                                sheet.cell(header, column + 1).matches("(?iu).*(m[aá]xim|massim|bestwert).*")
                                        ? sheet.cell(row, column + 1)
                                        : "");
        if (written.isEmpty()) {
            return Optional.empty();
        }
        String plain = sheet.usesDecimalComma()
                ? written.replaceAll("\\.(?=.*,)", "").replace(',', '.')
                : written.replaceAll(",(?=\\d{3}\\.)", "");
        if (!plain.matches("\\d{1,9}(\\.\\d{1,9})?")) {
            throw new Mistake(sheet.file() + ": the points possible for \"" + sheet.cell(header, column) + "\" are \""
                    + Excerpt.line(written, 40) + "\". Make that a plain number, or empty.");
        }
        return Optional.of(new BigDecimal(plain)).filter(points -> points.signum() > 0);
    }

    private BigDecimal scaled(BigDecimal score, BigDecimal maxScore, int row) {
        return possible(row)
                .filter(points -> maxScore.signum() > 0)
                .map(points -> score.multiply(points).divide(maxScore, 2, RoundingMode.HALF_UP))
                .orElse(score.setScale(2, RoundingMode.HALF_UP));
    }

    private String describe(int row) {
        return sheet.row(row).stream()
                .skip(column == 0 ? 1 : 0)
                .limit(column == 0 ? 3 : Math.min(column, 3))
                .filter(cell -> !cell.isEmpty())
                .collect(joining(" "));
    }

    /** For students who come from no download. All are matched, so that none is taken for a namesake. */
    public Filled fill(List<Row> all, Map<Student, String> addresses, List<Row> graded, BigDecimal maxScore) {
        return matched(new Roster(Site.PLAIN, all.stream().map(Row::student).toList()), addresses, Path.of(copyName()))
                .fill(graded, maxScore, student -> "");
    }

    private String copyName() {
        String extension = FileNames.extension(sheet.file().toString());
        return "gradebook." + (extension.isEmpty() ? "csv" : extension);
    }

    public Match match(Roster roster, Path out) {
        Path copy = out.resolve(copyName());
        for (Path written : List.of(copy, out.resolve("grades.csv"))) {
            if (UserFiles.isSame(written, sheet.file())) {
                throw new Mistake(sheet.file() + " would be overwritten. Move it out of " + out + ".");
            }
        }
        return matched(roster, Map.of(), copy);
    }

    private Match matched(Roster roster, Map<Student, String> addresses, Path copy) {
        Map<Student, Integer> rows = new Matching(sheet, header, students, column, addresses).of(roster);
        if (rows.isEmpty()) {
            throw new Mistake(sheet.file() + " lists none of the students, such as "
                    + roster.students().get(0).label() + ". Use the gradebook of the same course and assignment.");
        }
        return new Match(roster, rows, copy);
    }
}
