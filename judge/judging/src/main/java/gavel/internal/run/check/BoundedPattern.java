package gavel.internal.run.check;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import gavel.internal.base.text.Excerpt;
import java.text.Normalizer;

/** Compiles a teacher's pattern, if it is small enough for each character of a text to cost a bounded time. */
final class BoundedPattern {
    private static final int LONGEST = 500;
    private static final int MOST_REPEATS = 1000;
    private static final int MOST_STEPS = 2000;

    /**
     * Matches a count such as {3,5}. Group 1 is set if it follows a group or a quotation, and so may multiply other
     * counts.
     */
    private static final java.util.regex.Pattern COUNT =
            java.util.regex.Pattern.compile("(\\)|\\\\E)?\\{(\\d{1,9})(?:,(\\d{1,9})?)?}");

    private BoundedPattern() {}

    /** Throws {@link IllegalArgumentException} with the cause and the cure. */
    static Pattern compile(String written) {
        if (written.isEmpty() || written.length() > LONGEST) {
            throw new IllegalArgumentException(
                    "a pattern has 1 to " + LONGEST + " characters, as in '\\d+'. For more, write a validator.");
        }
        requireFewRepeats(written);
        StringBuilder spaced = new StringBuilder();
        Normalizer.normalize(written, Normalizer.Form.NFC)
                .codePoints()
                .forEach(character -> spaced.appendCodePoint(TextReader.isNoBreakSpace(character) ? ' ' : character));
        try {
            Pattern pattern = Pattern.compile(spaced.toString());
            if (pattern.programSize() > MOST_STEPS) {
                throw new IllegalArgumentException("with its repeats written out, the pattern has more than "
                        + MOST_STEPS + " steps. Use + or * in place of large counts.");
            }
            return pattern;
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(
                    "the pattern cannot be read (" + Excerpt.line(e.getDescription() + ": " + e.getPattern(), 120)
                            + "). Write it in RE2's syntax, which has no look-around and no back-references.",
                    e);
        }
    }

    /** RE2/J writes counts out before it knows the size, so ((a{999}){999}){999} would fill the memory. */
    private static void requireFewRepeats(String written) {
        double groups = 1;
        double single = 1;
        for (java.util.regex.Matcher count = COUNT.matcher(written); count.find(); ) {
            int times = Math.max(1, Integer.parseInt(count.group(count.group(3) == null ? 2 : 3)));
            if (count.group(1) == null) {
                single = Math.max(single, times);
            } else {
                groups *= times;
            }
        }
        if (groups * single > MOST_REPEATS) {
            throw new IllegalArgumentException(
                    "the counts of the pattern's groups, times its largest other count, are more than " + MOST_REPEATS
                            + ". Use + or * in place of large counts.");
        }
    }
}
