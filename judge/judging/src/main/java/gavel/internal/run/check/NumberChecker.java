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

    private final @Nullable Closeness closeness;

    public NumberChecker(@Nullable BigDecimal tolerance) {
        closeness = tolerance == null ? null : new Closeness(tolerance);
    }

    @Override
    Ruling compare(TextReader expected, TextReader actual) throws IOException {
        Symbols want = new Symbols(expected);
        Symbols got = new Symbols(actual);
        for (boolean first = true; ; first = false) {
            boolean wanted = want.findNumber();
            boolean given = got.findNumber();
            Ruling.Place place = new Ruling.Place(expected.offset(), actual.offset());
            if (!wanted) {
                return given
                        ? Quotes.wrong(
                                        actual.line(),
                                        "expected no " + (first ? "number" : "more numbers") + ", got "
                                                + Quotes.of(piece(got)))
                                .at(place)
                        : Ruling.ACCEPTED;
            }
            if (!given) {
                return Quotes.wrong(
                                expected.line(),
                                "expected " + Quotes.of(piece(want)) + ", but the output has no "
                                        + (first ? "number" : "more numbers"))
                        .at(place);
            }
            Optional<String> difference = difference(want, got);
            if (difference.isPresent()) {
                return Quotes.wrong(actual.line(), difference.get()).at(place);
            }
        }
    }

    /** Reads one number from each text, and says how the two differ, if they do. */
    private Optional<String> difference(Symbols want, Symbols got) throws IOException {
        for (boolean continued = false; ; continued = true) {
            String expected = continued && !goesOn(want) ? "" : piece(want);
            String actual = continued && !goesOn(got) ? "" : piece(got);
            boolean last = !goesOn(want) && !goesOn(got);
            if (!expected.equals(actual) && (continued || !last || !alike(expected, actual))) {
                return Optional.of(Quotes.difference(expected, actual, continued));
            }
            if (last) {
                return Optional.empty();
            }
        }
    }

    private static boolean goesOn(Symbols text) {
        return text.kind() == Symbols.Kind.NUMBER_GOES_ON;
    }

    private static String piece(Symbols text) throws IOException {
        StringBuilder number = new StringBuilder();
        do {
            number.append(Symbols.isMinus(text.character()) ? '-' : Character.toLowerCase((char) text.character()));
            text.advance();
        } while (goesOn(text) && number.length() < LONGEST);
        return number.toString();
    }

    private boolean alike(String expected, String actual) {
        if (closeness != null && closeness.holds(expected, actual)) {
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
        return new Symbols(text).findNumber();
    }
}
