package gavel.internal.grade.marks;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Spelling;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Problem;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code adjustments.csv}, the teacher's marks and comments by hand. Gavel never writes it. */
public final class Adjustments {
    public static final String FILE = "adjustments.csv";

    private static final List<String> COLUMNS = List.of("student", "problem", "score", "change", "comment");
    private static final int LONGEST_COMMENT = 5000;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,9}([.,]\\d{0,9})?|[.,]\\d{1,9})");

    private final Sheet sheet;
    private final List<Problem> problems;
    private final StudentNames names;
    private final Consumer<String> warnings;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> scoreRows = new HashMap<>();
    private int width;

    private Adjustments(Sheet sheet, List<Problem> problems, StudentNames names, Consumer<String> warnings) {
        this.sheet = sheet;
        this.problems = problems;
        this.names = names;
        this.warnings = warnings;
    }

    /** Returns the rows by the students' keys; none if there is no file. One faulty row refuses the whole file. */
    public static Map<String, List<Adjustment>> read(
            Path out, List<Problem> problems, Supplier<StudentNames> names, Consumer<String> warnings) {
        return find(out, warnings)
                .map(file -> new Adjustments(new Sheet(file), problems, names.get(), warnings).rows())
                .orElse(Map.of());
    }

    /** Finds the file, and refuses a near miss such as adjustments.xlsx, whose marks would go unnoticed. */
    private static Optional<Path> find(Path out, Consumer<String> warnings) {
        List<String> alike = Stream.of(Objects.requireNonNullElse(out.toFile().list(), new String[0]))
                .filter(name -> name.matches("(?i)adjustments?(\\.csv)?\\.(csv|txt|tsv|xls[xm]?|ods|numbers)"))
                .sorted()
                .toList();
        List<String> read = alike.stream().filter(FILE::equalsIgnoreCase).toList();
        if (read.size() > 1 || (read.isEmpty() && !alike.isEmpty())) {
            throw new UserError(out.resolve(alike.get(0))
                    + " would not be read. Save your marks by hand as CSV, in one file named " + FILE + ".");
        }
        Optional<Path> file = read.stream().findFirst().map(out::resolve);
        alike.stream()
                .filter(name -> out.resolve(name).toFile().lastModified()
                        > file.orElseThrow().toFile().lastModified())
                .forEach(name ->
                        warnings.accept(out.resolve(name) + " is newer than " + FILE + ", which alone is read."));
        return file;
    }

    private Map<String, List<Adjustment>> rows() {
        List<Integer> filled = sheet.filledRows();
        Map<String, List<Adjustment>> byStudent = new HashMap<>();
        if (filled.isEmpty()) {
            return byStudent;
        }
        // A title may stand above the header.
        int header = filled.stream()
                .filter(row -> sheet.filledCells(row) > 1)
                .findFirst()
                .orElse(filled.get(0));
        readHeader(header);
        for (int row : filled) {
            if (row > header && !sheet.row(row).equals(sheet.row(header))) {
                String key = student(row);
                byStudent.computeIfAbsent(key, any -> new ArrayList<>()).add(adjustment(row, key));
            }
        }
        return byStudent;
    }

    private void readHeader(int row) {
        List<String> cells = sheet.row(row);
        width = cells.size();
        if (cells.stream().noneMatch("student"::equalsIgnoreCase)) {
            throw mistake(row, "there is no header. Begin the file with the line " + String.join(",", COLUMNS));
        }
        for (int column = 0; column < cells.size(); column++) {
            String name = cells.get(column).toLowerCase(Locale.ROOT);
            if (!name.isEmpty() && !COLUMNS.contains(name)) {
                throw mistake(
                        row,
                        "unknown column \"" + Excerpt.line(cells.get(column), 40) + "\". "
                                + Spelling.hint(name, COLUMNS));
            }
            if (!name.isEmpty() && columns.put(name, column) != null) {
                throw mistake(row, "there are two columns \"" + name + "\". Keep one.");
            }
        }
    }

    /** Returns a cell without the apostrophe that keeps a spreadsheet from taking it for a formula. */
    private String cell(int row, String column) {
        Integer at = columns.get(column);
        return at == null ? "" : sheet.cell(row, at).replaceFirst("^'(?=[=+\\-@])", "");
    }

    private String student(int row) {
        try {
            return names.keyOf(cell(row, "student"));
        } catch (IllegalArgumentException e) {
            throw mistake(row, e.getMessage() + sheet.encodingHint());
        }
    }

    private Adjustment adjustment(int row, String student) {
        String comment = cell(row, "comment");
        boolean stray = IntStream.range(0, sheet.row(row).size())
                .anyMatch(column -> !columns.containsValue(column)
                        && !sheet.cell(row, column).isEmpty());
        if (stray
                || sheet.row(row).size() > width + 1
                || (comment.matches("\\d{1,9}") && !(cell(row, "score") + cell(row, "change")).isEmpty())) {
            throw mistake(
                    row,
                    "a cell has slipped out of its column. Put quotes around a comment or a number that holds a comma.");
        }
        if (comment.length() > LONGEST_COMMENT) {
            throw mistake(
                    row,
                    "the comment has more than " + LONGEST_COMMENT + " characters, which is the limit. Shorten it.");
        }
        Integer problem = problem(row);
        BigDecimal most = problem == null
                ? Problem.totalPoints(problems)
                : problems.get(problem).points();
        BigDecimal score = number(row, "score", most);
        BigDecimal change = number(row, "change", most);
        if (score != null && (change != null || score.signum() < 0)) {
            throw mistake(
                    row,
                    "give either a score of 0 or more, which replaces the points, or a change, which is added to them.");
        }
        Integer earlier = score == null ? null : scoreRows.putIfAbsent(student + " " + problem, row + 1);
        if (earlier != null) {
            throw mistake(row, "row " + earlier + " gives this student a score too. Keep one.");
        }
        if (score != null && score.compareTo(most) > 0) {
            warnings.accept(sheet.place(row) + ": the score " + Result.points(score) + " is more than the "
                    + Result.points(most) + " points that there are.");
        }
        return new Adjustment(problem, score, change, comment);
    }

    private @Nullable Integer problem(int row) {
        String written = cell(row, "problem");
        if (written.isEmpty()) {
            return problems.size() == 1 ? 0 : null;
        }
        for (Function<Problem, String> word : List.<Function<Problem, String>>of(Problem::name, Problem::title)) {
            List<Integer> fitting = IntStream.range(0, problems.size())
                    .filter(i -> word.apply(problems.get(i)).equalsIgnoreCase(written))
                    .boxed()
                    .toList();
            if (fitting.size() == 1) {
                return fitting.get(0);
            }
        }
        throw mistake(
                row,
                "there is no problem \"" + Excerpt.line(written, 60) + "\". "
                        + Spelling.hint(
                                written, problems.stream().map(Problem::name).toList()));
    }

    private @Nullable BigDecimal number(int row, String column, BigDecimal most) {
        String written =
                cell(row, column).replace('\u2212', '-').replace('\u2013', '-').replaceFirst("^([+-]) ", "$1");
        if (written.isEmpty()) {
            return null;
        }
        if (!NUMBER.matcher(written).matches()) {
            throw mistake(
                    row,
                    "the " + column + " \"" + Excerpt.line(written, 40) + "\" is no number. Write points out of "
                            + Result.points(most) + ", like 7 or 7.5.");
        }
        if (written.matches("[+-]?[1-9]\\d{0,2}[.,]\\d{3}")
                && new BigDecimal(written.replaceAll("\\D", "")).compareTo(most) <= 0) {
            throw mistake(
                    row,
                    "the " + column + " " + written
                            + " could have decimals or thousands. Write it without a separator, or with another number of decimals.");
        }
        return new BigDecimal(written.replace(',', '.'));
    }

    private UserError mistake(int row, String text) {
        return new UserError(sheet.place(row) + ": " + text);
    }
}
