package gavel.internal.run.check;

import gavel.internal.base.text.Excerpt;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;

/** How checkers quote what they compared. */
final class CheckerMessages {
    static final int SHOWN = 40;

    private CheckerMessages() {}

    static String of(String text) {
        return quoted(Excerpt.line(text, SHOWN));
    }

    private static String quoted(String printable) {
        return "\"" + printable.replace("\t", "\\t") + "\"";
    }

    /**
     * Quotes two texts from just before where they differ. With {@code continued}, both are a later piece of a long
     * token.
     */
    static String difference(String expected, String actual, boolean continued) {
        int same = com.google.common.base.Strings.commonPrefix(expected, actual).length();
        int from = same < SHOWN - 5 ? 0 : same - 10;
        from -= from > 0 && Character.isLowSurrogate(expected.charAt(from)) ? 1 : 0;
        String dots = from > 0 || continued ? "..." : "";
        return "expected " + quoted(dots + Excerpt.line(expected.substring(from), SHOWN)) + ", got "
                + quoted(dots + Excerpt.line(actual.substring(from), SHOWN));
    }

    /** The word that the reader is in. */
    static String word(TextReader text) {
        return around(text, TextReader::isSpace);
    }

    /** The line that the reader is in. */
    static String line(TextReader text) {
        return around(text, character -> character == '\n');
    }

    private static String around(TextReader text, java.util.function.IntPredicate border) {
        java.util.function.IntPredicate inside =
                offset -> text.peek(offset) != TextReader.END && !border.test(text.peek(offset));
        int from = 0;
        while (from > -SHOWN && inside.test(from - 1)) {
            from--;
        }
        StringBuilder shown = new StringBuilder(inside.test(from - 1) ? "..." : "");
        int to = from;
        for (; to < SHOWN && inside.test(to); to++) {
            shown.appendCodePoint(text.peek(to));
        }
        return quoted(Excerpt.printable(shown + (inside.test(to) ? "..." : "")));
    }

    static Ruling wrong(long line, String what) {
        return new Ruling(Verdict.WA, "line " + line + ": " + what);
    }
}
