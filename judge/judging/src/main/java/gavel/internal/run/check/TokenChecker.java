package gavel.internal.run.check;

import com.google.common.io.ByteSource;
import gavel.internal.inside.token.Tokenizer;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.math.BigDecimal;

/** Compares token by token. Line ends and the amount of white space do not matter. */
public final class TokenChecker implements OutputChecker {

    /** Whether two tokens that differ in their bytes count as the same. Long tokens come in pieces. */
    interface TokenEquivalence {
        boolean holds(Tokenizer expected, Tokenizer actual, boolean whole);
    }

    private final TokenEquivalence equivalence;

    TokenChecker(TokenEquivalence equivalence) {
        this.equivalence = equivalence;
    }

    public static TokenChecker exact() {
        return new TokenChecker((expected, actual, whole) -> false);
    }

    public static TokenChecker within(BigDecimal tolerance) {
        return new TokenChecker(new NumberTolerance(tolerance));
    }

    @Override
    public Ruling check(ByteSource input, ByteSource answer, ByteSource output) {
        return SideBySide.run(
                answer, output, (expected, actual) -> compare(new Tokenizer(expected), new Tokenizer(actual)));
    }

    private Ruling compare(Tokenizer expected, Tokenizer actual) throws IOException {
        String label = "";
        long line = 0;
        boolean midToken = false;
        while (true) {
            boolean wanted = expected.next();
            boolean given = actual.next();
            if (!wanted && !given) {
                return Ruling.ACCEPTED;
            }
            if (wanted && !midToken && expected.startsWith('#')) {
                label = expected.text();
            }
            if (!wanted) {
                return wrong(
                                actual.line(),
                                "",
                                "expected the end of the output, got " + CheckerMessages.of(actual.text()))
                        .at(place(expected, actual));
            }
            if (!given) {
                Ruling.Place place = place(expected, actual);
                String shown = CheckerMessages.of(expected.text());
                return wrong(
                                line == 0 ? 1 : expected.line(),
                                caseAt(expected, label),
                                "expected " + shown + ", but the output " + (line == 0 ? "is empty" : "ends"))
                        .at(place);
            }
            if (!expected.sameAs(actual) && !equivalence.holds(expected, actual, !midToken)) {
                String difference = CheckerMessages.difference(expected.text(), actual.text(), midToken);
                Ruling.Place place = place(expected, actual);
                return wrong(actual.line(), caseAt(expected, label), difference).at(place);
            }
            line = actual.line();
            midToken = expected.unfinished();
        }
    }

    private static Ruling.Place place(Tokenizer expected, Tokenizer actual) {
        return new Ruling.Place(expected.offset(), actual.offset());
    }

    /** The word Case comes before its number, so a difference there belongs to the next case. */
    private static String caseAt(Tokenizer expected, String lastLabel) throws IOException {
        return expected.text().equals("Case") && expected.next() ? expected.text() : lastLabel;
    }

    private static Ruling wrong(long line, String label, String what) {
        String inCase = label.matches("#\\d{1,9}:") ? ", Case " + label.substring(0, label.length() - 1) : "";
        return new Ruling(Verdict.WA, "line " + line + inCase + ": " + what);
    }
}
