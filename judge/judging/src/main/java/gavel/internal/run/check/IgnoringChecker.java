package gavel.internal.run.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.run.Ruling;
import java.io.IOException;
import java.util.Collection;

/**
 * Compares the texts without their letter case, spacing or punctuation. Numbers stay whole and apart, with their signs and points.
 * Where spacing is not ignored, it matters as it does to the exact checker: only in that it parts words.
 */
public final class IgnoringChecker extends TextChecker {
    /** What was skipped between two characters. Punctuation alone matches both a space and none, as in "well-known". */
    private enum Gap {
        NONE,
        PUNCTUATION,
        SPACE
    }

    private final boolean anyCase;
    private final boolean anySpacing;
    private final boolean anyPunctuation;

    public IgnoringChecker(Collection<Ignored> ignored) {
        anyCase = ignored.contains(Ignored.CASE);
        anySpacing = ignored.contains(Ignored.SPACING);
        anyPunctuation = ignored.contains(Ignored.PUNCTUATION);
    }

    @Override
    Ruling compare(TextReader expected, TextReader actual) throws IOException {
        NumberScanner want = new NumberScanner(expected);
        NumberScanner got = new NumberScanner(actual);
        for (boolean first = true; ; first = false) {
            if (!first && isBorder(want) != isBorder(got) && mustStop(isBorder(want) ? got : want)) {
                return differ(expected, actual);
            }
            Gap wantedGap = skip(want);
            Gap givenGap = skip(got);
            if (want.kind() == NumberScanner.Kind.END && got.kind() == NumberScanner.Kind.END) {
                return Ruling.ACCEPTED;
            }
            boolean gapsDiffer = wantedGap != givenGap && wantedGap != Gap.PUNCTUATION && givenGap != Gap.PUNCTUATION;
            if ((gapsDiffer && !anySpacing && !first)
                    || want.kind() != got.kind()
                    || !same(want.character(), got.character())) {
                return wrong(expected, actual, first);
            }
            want.advance();
            got.advance();
        }
    }

    private static boolean isBorder(NumberScanner text) {
        return text.kind() == NumberScanner.Kind.SPACE || text.kind() == NumberScanner.Kind.END;
    }

    /** Whether it is wrong that this word goes on where the other stops. */
    private boolean mustStop(NumberScanner word) {
        NumberScanner.Kind longer = word.kind();
        return longer == NumberScanner.Kind.NUMBER_GOES_ON
                || (!anySpacing && !(anyPunctuation && longer == NumberScanner.Kind.PUNCTUATION));
    }

    private static Ruling wrong(TextReader expected, TextReader actual, boolean first) {
        if (expected.current() == TextReader.END) {
            return CheckerMessages.wrong(
                    actual.line(), "expected the end of the output, got " + CheckerMessages.word(actual));
        }
        if (actual.current() == TextReader.END) {
            return CheckerMessages.wrong(
                    first ? 1 : expected.line(),
                    "expected " + CheckerMessages.word(expected) + ", but the output ends");
        }
        return differ(expected, actual);
    }

    private static Ruling differ(TextReader expected, TextReader actual) {
        return CheckerMessages.wrong(
                actual.line(), "expected " + CheckerMessages.word(expected) + ", got " + CheckerMessages.word(actual));
    }

    @CanIgnoreReturnValue
    private Gap skip(NumberScanner text) throws IOException {
        Gap gap = Gap.NONE;
        for (; ; text.advance()) {
            if (text.kind() == NumberScanner.Kind.SPACE) {
                gap = Gap.SPACE;
            } else if (text.kind() != NumberScanner.Kind.PUNCTUATION || !anyPunctuation) {
                return gap;
            } else if (gap == Gap.NONE) {
                gap = Gap.PUNCTUATION;
            }
        }
    }

    private boolean same(int expected, int actual) {
        return expected == actual || (anyCase && folded(expected) == folded(actual));
    }

    static int folded(int character) {
        return Character.toLowerCase(Character.toUpperCase(character));
    }

    @Override
    boolean findsAny(TextReader text) throws IOException {
        NumberScanner symbols = new NumberScanner(text);
        skip(symbols);
        return symbols.kind() != NumberScanner.Kind.END;
    }
}
