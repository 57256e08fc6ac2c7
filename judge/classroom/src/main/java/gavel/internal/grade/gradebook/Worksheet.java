package gavel.internal.grade.gradebook;

import gavel.internal.grade.download.Student;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Moodle's grading worksheet. Its headers are translated, but its columns have one order: the identifier, the name, the
 * status, the group, the grade, the maximum or scale, whether the grade can be changed, the submission's time, the
 * grade's time, and the comments. Some may be missing, and others may stand between. English headers are
 * known, and may stand in any order.
 *
 * @param submitted the column of the submissions' times
 * @param graded that of the grades' times
 * @param changeable the one that says whether a grade can be changed
 * @param comments the one of the feedback, where only its place shows that
 */
record Worksheet(
        Listing listing,
        int grade,
        int maximum,
        Optional<Integer> submitted,
        Optional<Integer> graded,
        Optional<Integer> changeable,
        Optional<Integer> comments) {
    private static final Pattern IDENTIFIER = Pattern.compile("(\\p{L}\\D*)(\\d+)");
    private static final Pattern TIME = Pattern.compile("'?-|(?=.*\\d{4}).{0,60}\\d[:.h]\\d\\d.{0,20}");
    private static final Pattern NO = Pattern.compile("(?iu)no|nein|non|não|nee|nie|ne|nej|nei|ei|нет|ні|hayır|否|いいえ");

    static Optional<Worksheet> in(Listing listing) {
        if (identifiers(listing).isEmpty()) {
            return Optional.empty();
        }
        return byHeaders(listing).or(() -> byPlaces(listing));
    }

    private static Optional<Worksheet> byHeaders(Listing listing) {
        Function<String, Optional<Integer>> column = header -> listing.column(Pattern.compile("(?i)" + header));
        Optional<Integer> graded = column.apply("last modified \\(grade\\)");
        return graded.flatMap(any -> column.apply("grade"))
                .flatMap(grade -> column.apply("maximum grade|scale")
                        .map(maximum -> new Worksheet(
                                listing,
                                grade,
                                maximum,
                                column.apply("last modified \\(submission\\)"),
                                graded,
                                column.apply("grade can be changed"),
                                Optional.empty())));
    }

    private static List<Integer> times(Listing listing) {
        return IntStream.range(0, listing.headers().size())
                .filter(column -> holdsOnly(listing, column, TIME.asMatchPredicate()))
                .boxed()
                .toList();
    }

    /** Whether it has a worksheet's identifiers and times, wherever they stand. */
    static boolean hasItsColumns(Listing listing, List<Student> students) {
        Set<String> ids = students.stream().map(Student::id).collect(Collectors.toSet());
        return !times(listing).isEmpty()
                && IntStream.range(0, listing.headers().size())
                        .filter(column -> holdsIdentifiers(listing, column))
                        .anyMatch(column -> listing.values(column).stream()
                                .anyMatch(cell -> ids.contains(cell.replaceFirst("^\\D+", ""))));
    }

    private static Optional<Worksheet> byPlaces(Listing listing) {
        List<Integer> times = times(listing);
        int identifiers = identifiers(listing).orElseThrow();
        // From the right, since a column of grades looks like one of maxima.
        for (int column = listing.headers().size() - 3; column > identifiers; column--) {
            int grade = column;
            List<Integer> later =
                    times.stream().filter(time -> time > grade + 1).toList();
            if (!later.isEmpty() && later.get(0) <= grade + 4 && isGradeAndMaximum(listing, grade)) {
                return Optional.of(at(listing, grade, later));
            }
        }
        return Optional.empty();
    }

    /** {@code times} are the columns of times after the grade. */
    private static Worksheet at(Listing listing, int grade, List<Integer> times) {
        Optional<Integer> submitted = Optional.of(times.get(0))
                .filter(column -> times.size() > 1 || listing.header(column).contains("(submission)"));
        Optional<Integer> graded =
                times.stream().skip(submitted.isEmpty() ? 0 : 1).findFirst();
        boolean english = listing.header(grade).equalsIgnoreCase("grade");
        Optional<Integer> comments = graded.map(column -> column + 1)
                .filter(column -> !english && !listing.header(column).isEmpty())
                // With one time only, it could be the submission's, and the student's own text would follow.
                .filter(column -> times.size() > 1 || listing.values(column).isEmpty());
        return new Worksheet(listing, grade, grade + 1, submitted, graded, Optional.of(times.get(0) - 1), comments);
    }

    private static boolean isGradeAndMaximum(Listing listing, int grade) {
        Predicate<String> number = cell -> Numbers.parse(cell).isPresent();
        List<String> maxima = listing.values(grade + 1);
        boolean scale =
                maxima.stream().distinct().count() == 1 && maxima.get(0).lines().count() > 1;
        return scale
                ? maxima.get(0).lines().map(String::strip).toList().containsAll(listing.values(grade))
                : holdsOnly(listing, grade + 1, number)
                        && listing.values(grade).stream().allMatch(number.or("-"::equals));
    }

    private static boolean holdsOnly(Listing listing, int column, Predicate<String> kind) {
        List<String> values = listing.values(column);
        return !values.isEmpty() && values.stream().allMatch(kind);
    }

    /** The column of that header or else the first, if most of its cells are one word and a number, as in "Participant 12". */
    static Optional<Integer> identifiers(Listing listing) {
        return listing.column(Pattern.compile("(?i)identifier"))
                .or(() -> listing.column(Pattern.compile("(?s).+")))
                .filter(column -> holdsIdentifiers(listing, column));
    }

    static boolean holdsIdentifiers(Listing listing, int column) {
        return listing.values(column).stream()
                .map(IDENTIFIER::matcher)
                .filter(Matcher::matches)
                .collect(Collectors.groupingBy(cell -> cell.group(1).strip(), Collectors.counting()))
                .values()
                .stream()
                .anyMatch(count -> count * 2 > listing.students().size());
    }

    boolean wasGraded(int row) {
        return graded.filter(column -> listing.cell(row, column).length() > 2).isPresent();
    }

    boolean isLocked(int row) {
        return changeable
                .filter(column -> NO.matcher(listing.cell(row, column)).matches())
                .isPresent();
    }
}
