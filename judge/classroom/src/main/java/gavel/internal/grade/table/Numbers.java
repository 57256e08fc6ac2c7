package gavel.internal.grade.table;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as sites and spreadsheets write them, with either decimal mark. */
public final class Numbers {
    /** A pattern whose one group is a number within a longer text. */
    public static final String IN_TEXT = "(\\d(?:[\\d.,]|[ '\u202f](?=\\d{3}))*)";

    private static final Pattern PLAIN = Pattern.compile("-?(\\d{1,9}([.,]\\d{0,15})?|[.,]\\d{1,15})");
    private static final Pattern GROUPED = Pattern.compile(
            "(?<whole>[1-9]\\d{0,2}(?<gap>[., '\u2019\u202f])\\d{3})(?!\\k<gap>)(?<part>[.,]\\d{1,15})?");

    private Numbers() {}

    /** A lone mark is taken for the decimal one: see {@link #isAmbiguous}. */
    public static Optional<BigDecimal> parse(String text) {
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text.replace(',', '.')));
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches()
                ? Optional.of(new BigDecimal(grouped.group("whole").replaceAll("\\D", "")
                        + Objects.requireNonNullElse(grouped.group("part"), "").replace(',', '.')))
                : Optional.empty();
    }

    /** Whether it is like 1.000, which may be one or a thousand. */
    public static boolean isAmbiguous(String text) {
        return text.matches("[1-9]\\d{0,2}[.,]\\d{3}");
    }

    /** Empty if this number does not show it. */
    public static Optional<Character> decimalMark(String text) {
        int at = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        return at < 0 || isAmbiguous(text) ? Optional.empty() : parse(text).map(any -> text.charAt(at));
    }
}
