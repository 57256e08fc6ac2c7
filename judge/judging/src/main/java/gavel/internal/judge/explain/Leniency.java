package gavel.internal.judge.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.run.check.OutputChecker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a built-in checker lets pass, found by asking it about short texts. So a diff marks only what that checker minds. */
final class Leniency {
    enum Spacing {
        /** Every space and line end counts. */
        EXACT,
        BUT_AT_LINE_ENDS,
        /** It counts only in that it parts words. */
        PARTS_WORDS,
        NONE
    }

    private static final int MOST_QUESTIONS = 3000;

    private final @Nullable OutputChecker checker;
    private final Map<List<String>, Boolean> answers = new HashMap<>();
    private final Spacing spacing;
    private final boolean numbersByValue;

    /** With a null checker, every difference counts. */
    Leniency(@Nullable OutputChecker checker) {
        this.checker = checker;
        spacing = accepts("a b\n", "ab\n")
                ? Spacing.NONE
                : accepts("a b\n", "a\nb\n")
                        ? Spacing.PARTS_WORDS
                        : accepts("a\n", "a \n") ? Spacing.BUT_AT_LINE_ENDS : Spacing.EXACT;
        numbersByValue = accepts("1.0\n", "1.00\n");
    }

    Spacing spacing() {
        return spacing;
    }

    boolean mindsLines() {
        return spacing == Spacing.EXACT || spacing == Spacing.BUT_AT_LINE_ENDS;
    }

    boolean accepts(String expected, String actual) {
        if (expected.equals(actual)) {
            return true;
        }
        OutputChecker asked = checker;
        List<String> question = List.of(expected, actual);
        if (asked == null || answers.size() == MOST_QUESTIONS) {
            return answers.getOrDefault(question, false);
        }
        return answers.computeIfAbsent(
                question,
                any -> asked.check(ByteSource.empty(), bytes(expected), bytes(actual))
                        .accepted());
    }

    boolean acceptsWord(String expected, String actual) {
        return (expected.equalsIgnoreCase(actual) || (numbersByValue && isNumber(expected) && isNumber(actual)))
                && accepts(expected, actual);
    }

    /** Whether it makes no difference if this word is there. */
    boolean passesOver(String word) {
        return !isNumber(word) && accepts("0\n", "0 " + word + "\n");
    }

    private static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(word.length() - 1));
    }

    private static ByteSource bytes(String text) {
        return ByteSource.wrap(text.getBytes(UTF_8));
    }
}
