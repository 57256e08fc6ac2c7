package gavel.internal.grade.gradebook;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.result.Result;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the marks of one column are out of. */
final class Maximum {
    private static final String NUMBER = "(\\d(?:[\\d.,]|[ '\u202f](?=\\d{3}))*)";

    /** Blackboard and Brightspace in English, and then each in any language. */
    private static final List<Pattern> IN_HEADER = Stream.of(
                    "(?i)(?:Total Pts:(?: up to)?|MaxPoints:) *" + NUMBER,
                    "\\[[^\\[\\]:]*:[^\\[\\]\\d]*" + NUMBER + "[^\\[\\]]*] *\\|\\d+$",
                    "<[^<>:]*: *" + NUMBER + "[^<>]*>$")
            .map(Pattern::compile)
            .toList();

    private static final Pattern NEXT_HEADER =
            Pattern.compile("(?iu).*(m[aá]xim|massim|bestwert|максим).*|max\\.?( points| score| marks?)?|out of|scale");

    private final Listing listing;
    private final int column;
    private final Map<Integer, String> written = new HashMap<>();
    private final Map<String, BigDecimal> numbers = new HashMap<>();
    private final boolean scale;

    private final boolean moodle;

    /** {@code moodles} is the column of the maxima, if this one is known to be the grade of Moodle's worksheet. */
    Maximum(Listing listing, int column, Optional<Integer> moodles) {
        this.listing = listing;
        this.column = column;
        moodle = moodles.isPresent();
        int next = moodles.orElse(column + 1);
        Optional<String> forAll = IN_HEADER.stream()
                .map(pattern -> pattern.matcher(listing.header(column)))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .or(() -> listing.pointsRow().map(row -> listing.cell(row, column)));
        boolean beside = forAll.isEmpty()
                && (moodle || NEXT_HEADER.matcher(listing.header(next)).matches());
        scale = beside
                && listing.values(next).stream()
                        .anyMatch(cell ->
                                cell.lines().count() > 1 || listing.header(next).equalsIgnoreCase("scale"));
        for (int row : scale ? List.<Integer>of() : listing.students()) {
            String text = beside ? listing.cell(row, next) : forAll.orElse("");
            written.put(row, text);
            if (!text.isEmpty() && !numbers.containsKey(text)) {
                numbers.put(text, number(text, beside ? Optional.of(row) : listing.pointsRow()));
            }
        }
        numbers.values().removeIf(points -> points.signum() == 0);
    }

    /** Moodle never groups digits. Elsewhere 1.000 is one only if the sheet's other numbers have such a point. */
    private BigDecimal number(String text, Optional<Integer> row) {
        boolean clear = moodle
                || !Numbers.isAmbiguous(text)
                || IntStream.range(0, listing.sheet().rows())
                        .mapToObj(listing.sheet()::row)
                        .flatMap(List::stream)
                        .flatMap(cell -> Numbers.decimalMark(cell).stream())
                        .collect(Collectors.toSet())
                        .equals(Set.of(text.charAt(text.length() - 4)));
        return Numbers.parse(text)
                .filter(points -> clear && points.signum() >= 0)
                .orElseThrow(() -> new Mistake(row.map(listing.sheet()::place).orElseGet(listing::headerPlace)
                        + ": the points possible for \"" + Excerpt.line(listing.header(column), 80) + "\" are \""
                        + Excerpt.line(text, 40) + "\". Make that a plain number, such as 1000 or 12.5."));
    }

    /** Empty if the sheet gives none for this row. */
    Optional<BigDecimal> of(int row) {
        return Optional.ofNullable(numbers.get(written.get(row)));
    }

    boolean isMoodles() {
        return moodle;
    }

    /** Whether the sheet says what the column takes: points out of some, or a scale. */
    boolean isKnown() {
        return scale || !numbers.isEmpty();
    }

    boolean isScale() {
        return scale;
    }

    /** Empty if it is not sure what the mark is out of. */
    Optional<BigDecimal> scaled(BigDecimal score, BigDecimal outOf, int row) {
        if (numbers.isEmpty() || outOf.signum() == 0) {
            return scale ? Optional.empty() : Optional.of(score.setScale(2, RoundingMode.HALF_UP));
        }
        return of(row).map(points -> {
            BigDecimal rounded = score.multiply(points).divide(outOf, 2, RoundingMode.HALF_UP);
            return score.compareTo(outOf) <= 0 ? rounded.min(points) : rounded;
        });
    }

    /** That of the column's own numbers, since a student's text elsewhere in the sheet may look like a number. */
    char decimalMark() {
        return Stream.concat(numbers.keySet().stream().sorted(), listing.values(column).stream())
                .flatMap(text -> Numbers.decimalMark(text).stream())
                .findFirst()
                .or(() -> numbers.keySet().stream()
                        .filter(Numbers::isAmbiguous)
                        .map(text -> text.charAt(text.length() - 4))
                        .findAny())
                .orElseGet(() -> listing.sheet().usesDecimalComma() ? ',' : '.');
    }

    String inWords(BigDecimal outOf) {
        String own = Result.points(outOf);
        List<String> maxima = numbers.values().stream()
                .sorted()
                .map(Result::points)
                .distinct()
                .toList();
        if (scale) {
            return "The column takes a scale, not points, so no mark was written. Enter the marks by hand, or grade the"
                    + " assignment by points and download the sheet again.";
        }
        if (maxima.isEmpty() || outOf.signum() == 0) {
            return (maxima.isEmpty() ? "The sheet gives no maximum for this column, so the" : "The")
                    + " marks are unscaled: out of " + own + ".";
        }
        return maxima.equals(List.of(own))
                ? "The marks are out of " + own + ", which is the sheet's maximum too."
                : "The marks were scaled from " + own + " points to "
                        + (maxima.size() == 1 ? "the sheet's maximum of " : "each row's maximum: ")
                        + Excerpt.names(maxima) + ".";
    }
}
