package gavel.internal.grade.site.moodle;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.marks.Person;
import gavel.internal.grade.marks.SubmissionTime;
import gavel.internal.grade.table.Numbers;
import gavel.internal.grade.table.RowFinder;
import gavel.internal.grade.table.RowNames;
import gavel.internal.grade.table.StudentTable;
import gavel.internal.grade.table.Worksheet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Moodle's grading worksheet. English headers may stand in any order. In other languages the columns are known by
 * Moodle's order: identifier, name, status, group, grade, maximum or scale, whether the grade can be changed, the
 * submission's time, the grade's time, and comments. Some may be missing, and others may stand between.
 */
final class MoodleWorksheet implements Worksheet {
    private static final Pattern IDENTIFIER = Pattern.compile("(\\p{L}\\D*)(\\d+)");
    private static final Pattern TIME = Pattern.compile("'?-|(?=.*\\d{4}).{0,60}\\d[:.h]\\d\\d.{0,20}");
    private static final Pattern NO = Pattern.compile("(?iu)no|nein|non|não|nee|nie|ne|nej|nei|ei|нет|ні|hayır|否|いいえ");

    /** A spreadsheet's cell holds 32,767 characters. */
    private static final int LONGEST_COMMENT = 30_000;

    private enum Column {
        GRADE("grade"),
        MAXIMUM("maximum grade|scale"),
        CHANGEABLE("grade can be changed"),
        SUBMITTED("last modified \\(submission\\)"),
        GRADED("last modified \\(grade\\)"),
        COMMENTS("feedback comments|feedback als kommentar");

        private final Pattern header;

        Column(String header) {
            this.header = Pattern.compile("(?i)" + header);
        }
    }

    private final StudentTable table;
    private final int identifiers;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);

    private MoodleWorksheet(StudentTable table, int identifiers) {
        this.table = table;
        this.identifiers = identifiers;
        for (Column column : Column.values()) {
            table.column(column.header).ifPresent(at -> columns.put(column, at));
        }
        if (!columns.keySet().containsAll(List.of(Column.GRADE, Column.MAXIMUM, Column.GRADED))) {
            columns.keySet().retainAll(List.of(Column.COMMENTS));
            findByPlaces();
        }
    }

    static Optional<Worksheet> in(StudentTable table) {
        return identifiers(table).map(column -> new MoodleWorksheet(table, column));
    }

    private void findByPlaces() {
        List<Integer> times = times(table);
        // From the right, since a column of grades looks like one of maxima.
        for (int column = table.headers().size() - 3; column > identifiers; column--) {
            int grade = column;
            List<Integer> later =
                    times.stream().filter(time -> time > grade + 1).toList();
            if (!later.isEmpty() && later.get(0) <= grade + 4 && isGradeAndMaximum(grade)) {
                placeAfter(grade, later);
                return;
            }
        }
    }

    private void placeAfter(int grade, List<Integer> times) {
        columns.putAll(Map.of(Column.GRADE, grade, Column.MAXIMUM, grade + 1, Column.CHANGEABLE, times.get(0) - 1));
        boolean submitted = times.size() > 1 || table.header(times.get(0)).contains("(submission)");
        if (submitted) {
            columns.put(Column.SUBMITTED, times.get(0));
        }
        if (times.size() > 1 || !submitted) {
            int graded = times.get(submitted ? 1 : 0);
            columns.put(Column.GRADED, graded);
            boolean english = table.header(grade).equalsIgnoreCase("grade");
            // A lone time could be the submission's, and then the student's own text would follow.
            if (!english
                    && !table.header(graded + 1).isEmpty()
                    && (submitted || table.values(graded + 1).isEmpty())) {
                columns.putIfAbsent(Column.COMMENTS, graded + 1);
            }
        }
    }

    private boolean isGradeAndMaximum(int grade) {
        Predicate<String> number = cell -> Numbers.parse(cell).isPresent();
        List<String> maxima = table.values(grade + 1);
        boolean scale = Set.copyOf(maxima).size() == 1 && maxima.get(0).lines().count() > 1;
        return scale
                ? maxima.get(0).lines().map(String::strip).toList().containsAll(table.values(grade))
                : table.holdsOnly(grade + 1, number)
                        && table.values(grade).stream().allMatch(number.or("-"::equals));
    }

    private static List<Integer> times(StudentTable table) {
        return table.columns().stream()
                .filter(column -> table.holdsOnly(column, TIME.asMatchPredicate()))
                .toList();
    }

    /** Finds the column of cells such as "Participant 12": by its header, or else the first. */
    static Optional<Integer> identifiers(StudentTable table) {
        return table.column(Pattern.compile("(?i)identifier"))
                .or(table::firstColumn)
                .filter(column -> holdsIdentifiers(table, column));
    }

    /** Whether most of its cells are the same word with a number. */
    static boolean holdsIdentifiers(StudentTable table, int column) {
        Multiset<String> words = HashMultiset.create();
        table.values(column).stream()
                .map(IDENTIFIER::matcher)
                .filter(Matcher::matches)
                .forEach(cell -> words.add(cell.group(1).strip()));
        return words.entrySet().stream()
                .anyMatch(word -> 2 * word.getCount() > table.students().size());
    }

    static Optional<Integer> nameColumn(StudentTable table) {
        return identifiers(table)
                .map(column -> column + 1)
                .filter(column ->
                        !StatusColumn.HEADER.matcher(table.header(column)).matches());
    }

    /** Tells a worksheet from a sheet of the teacher's own, and refuses one whose maximum can no longer be found. */
    static boolean isIntact(RowFinder finder) {
        StudentTable table = finder.table();
        int grade = finder.gradeColumn();
        if (in(table).flatMap(Worksheet::gradeColumn).equals(Optional.of(grade))) {
            return true;
        }
        Set<String> ids = finder.students().stream().map(Person::id).collect(Collectors.toSet());
        boolean hasParticipants = table.columns().stream()
                .filter(column -> holdsIdentifiers(table, column))
                .flatMap(column -> table.values(column).stream())
                .anyMatch(cell -> ids.contains(cell.replaceFirst("^\\D+", "")));
        boolean mayHaveMaximum = Set.copyOf(table.values(grade + 1)).size() == 1
                && table.holdsOnly(grade + 1, cell -> Numbers.parse(cell).isPresent());
        boolean hasTimes = times(table).stream().anyMatch(column -> column != grade);
        if (hasParticipants && (hasTimes || (mayHaveMaximum && !table.isMaximumColumn(grade + 1)))) {
            throw new UserError(
                    table.headerPlace() + ": this looks like Moodle's grading worksheet, but with its columns moved or"
                            + " removed, so it is not sure what the marks are out of. Download it again, and leave its columns in their order.");
        }
        return false;
    }

    private Optional<Integer> at(Column column) {
        return Optional.ofNullable(columns.get(column));
    }

    private String cell(int row, Column column) {
        return at(column).map(at -> table.cell(row, at)).orElse("");
    }

    @Override
    public int idColumn() {
        return identifiers;
    }

    @Override
    public Optional<Integer> gradeColumn() {
        return at(Column.GRADE);
    }

    @Override
    public Optional<Integer> maximumColumn() {
        return at(Column.MAXIMUM);
    }

    @Override
    public Optional<Integer> commentColumn() {
        return at(Column.COMMENTS);
    }

    /** Moodle shows the cell as HTML. It stays on one line, and no formula follows a character that may split a row. */
    @Override
    public String comment(String feedback) {
        StringBuilder html = new StringBuilder("<pre>");
        boolean startsCell = false;
        for (int c :
                Excerpt.block(feedback.strip(), LONGEST_COMMENT).codePoints().toArray()) {
            if (html.length() > LONGEST_COMMENT) {
                html.append("...");
                break;
            }
            boolean escaped =
                    "&<>\"\t".indexOf(c) >= 0 || !table.sheet().canHold(c) || (startsCell && "=+-@".indexOf(c) >= 0);
            html.append(c == '\n' ? "<br>" : escaped ? "&#" + c + ";" : Character.toString(c));
            startsCell = escaped || c == ';' || c == ',' || (startsCell && c == ' ');
        }
        return html.append("</pre>").toString();
    }

    @Override
    public IntFunction<SubmissionTime> times(RowNames names, Optional<Integer> teamColumn) {
        Optional<Integer> byPlace = gradeColumn()
                .map(grade -> teamColumn.orElse(grade) - 1)
                .filter(column -> column > 0 && !names.isNameColumn(column));
        return new StatusColumn(table, byPlace, at(Column.SUBMITTED))::timeOf;
    }

    @Override
    public String aboveMaximum() {
        return maximumColumn().isPresent() ? ", and Moodle skips such marks" : "";
    }

    @Override
    public List<String> warnings(int row, boolean changes) {
        List<String> warnings = new ArrayList<>();
        if (NO.matcher(cell(row, Column.CHANGEABLE)).matches()) {
            warnings.add("Moodle has locked these grades, and will skip their rows");
        }
        if (changes && cell(row, Column.GRADED).length() > 2) {
            warnings.add("Moodle may skip those who were graded before, unless you allow updating records that were"
                    + " modified more recently when you upload");
        }
        return warnings;
    }
}
