package gavel.internal.run.check;

import gavel.internal.run.Ruling;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares only the numbers, in order and by value. */
public final class NumberChecker extends TextChecker {
    /** A longer number must be written as the answer writes it. */
    static final int LONGEST = 1000;

    private final @Nullable NumberTolerance tolerance;

    public NumberChecker(@Nullable BigDecimal tolerance) {
        this.tolerance = tolerance == null ? null : new NumberTolerance(tolerance);
    }

    @Override
    Ruling compare(TextReader expected, TextReader actual) throws IOException {
        NumberScanner want = new NumberScanner(expected);
        NumberScanner got = new NumberScanner(actual);
        for (boolean first = true; ; first = false) {
            boolean wanted = want.findNumber();
            boolean given = got.findNumber();
            Ruling.Place place = new Ruling.Place(expected.offset(), actual.offset());
            if (!wanted) {
                return given
                        ? CheckerMessages.wrong(
                                        actual.line(),
                                        "expected no " + (first ? "number" : "more numbers") + ", got "
                                                + CheckerMessages.of(piece(got)))
                                .at(place)
                        : Ruling.ACCEPTED;
            }
            if (!given) {
                return CheckerMessages.wrong(
                                expected.line(),
                                "expected " + CheckerMessages.of(piece(want)) + ", but the output has no "
                                        + (first ? "number" : "more numbers"))
                        .at(place);
            }
            Optional<String> difference = difference(want, got);
            if (difference.isPresent()) {
                return CheckerMessages.wrong(actual.line(), difference.get()).at(place);
            }
        }
    }

    /** Reads one number from each text, and says how the two differ, if they do. */
    private Optional<String> difference(NumberScanner want, NumberScanner got) throws IOException {
        for (boolean continued = false; ; continued = true) {
            String expected = continued && !goesOn(want) ? "" : piece(want);
            String actual = continued && !goesOn(got) ? "" : piece(got);
            boolean last = !goesOn(want) && !goesOn(got);
            if (!expected.equals(actual) && (continued || !last || !alike(expected, actual))) {
                return Optional.of(CheckerMessages.difference(expected, actual, continued));
            }
            if (last) {
                return Optional.empty();
            }
        }
    }

    private static boolean goesOn(NumberScanner text) {
        return text.kind() == NumberScanner.Kind.NUMBER_GOES_ON;
    }

    private static String piece(NumberScanner text) throws IOException {
        StringBuilder number = new StringBuilder();
        do {
            number.append(
                    NumberScanner.isMinus(text.character()) ? '-' : Character.toLowerCase((char) text.character()));
            text.advance();
        } while (goesOn(text) && number.length() < LONGEST);
        return number.toString();
    }

    private boolean alike(String expected, String actual) {
        if (tolerance != null && tolerance.holds(expected, actual)) {
            return true;
        }
        try {
            return new BigDecimal(expected).compareTo(new BigDecimal(actual)) == 0;
        } catch (NumberFormatException exponentTooLarge) {
            return false;
        }
    }

    @Override
    boolean findsAny(TextReader text) throws IOException {
        return new NumberScanner(text).findNumber();
    }
}
