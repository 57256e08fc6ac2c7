package gavel.internal.grade.gradebook;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Moodle's grading worksheet. Its headers are translated, but its columns have one order: the identifier, the name, the
 * status, the group, the grade, the maximum or scale, whether the grade can be changed, the submission's time, the
 * grade's time, and the comments. Some may be missing, and others may stand between.
 *
 * @param times the columns of times after the grade
 */
record Worksheet(Listing listing, int grade, List<Integer> times) {
    private static final Pattern IDENTIFIER = Pattern.compile("(\\p{L}\\D*)(\\d+)");
    private static final Pattern TIME = Pattern.compile("'?-|(?=.*\\d{4}).{0,60}\\d[:.h]\\d\\d.{0,20}");
    private static final Pattern NO = Pattern.compile("(?iu)no|nein|non|não|nee|nie|ne|nej|nei|ei|нет|ні|hayır|否|いいえ");

    static Optional<Worksheet> in(Listing listing) {
        if (identifiers(listing).isEmpty()) {
            return Optional.empty();
        }
        List<Integer> times = IntStream.range(0, listing.headers().size())
                .filter(column -> holdsOnly(listing, column, TIME.asMatchPredicate()))
                .boxed()
                .toList();
        // From the right, since a column of grades looks like one of maxima.
        for (int column = listing.headers().size() - 3;
                column > identifiers(listing).get();
                column--) {
            int grade = column;
            List<Integer> later =
                    times.stream().filter(time -> time > grade + 1).toList();
            if (!later.isEmpty() && later.get(0) <= grade + 4 && isGradeAndMaximum(listing, grade)) {
                return Optional.of(new Worksheet(listing, grade, later));
            }
        }
        return Optional.empty();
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

    /** The first column, if most of its cells are one word and a number, as in "Participant 12". */
    static Optional<Integer> identifiers(Listing listing) {
        return listing.column(Pattern.compile("(?s).+")).filter(column -> holdsIdentifiers(listing, column));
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

    Optional<Integer> submitted() {
        return Optional.of(times.get(0))
                .filter(column -> times.size() > 1 || listing.header(column).contains("(submission)"));
    }

    private Optional<Integer> graded() {
        return submitted().isEmpty()
                ? Optional.of(times.get(0))
                : times.stream().skip(1).findFirst();
    }

    /** Where the header is not English, the column after the grade's time. */
    Optional<Integer> comments() {
        boolean english = listing.header(grade).equalsIgnoreCase("grade");
        return graded().map(column -> column + 1)
                .filter(column -> !english && !listing.header(column).isEmpty())
                // With one time only, it could be the submission's, and the student's own text would follow.
                .filter(column -> times.size() > 1 || listing.values(column).isEmpty());
    }

    boolean wasGraded(int row) {
        return graded().filter(column -> listing.cell(row, column).length() > 2).isPresent();
    }

    boolean isLocked(int row) {
        return NO.matcher(listing.cell(row, times.get(0) - 1)).matches();
    }
}
