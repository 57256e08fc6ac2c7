package gavel.internal.run.check;

import static java.util.stream.Collectors.joining;

import com.google.re2j.Pattern;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.util.List;

/** Compares what a pattern finds in the answer and in the output, in order. */
public final class PatternChecker extends TextChecker {
    private final Pattern pattern;

    /** Throws {@link IllegalArgumentException} for a pattern that is faulty or too large. */
    public PatternChecker(String pattern) {
        this.pattern = BoundedPattern.compile(pattern);
    }

    @Override
    Ruling compare(TextReader expected, TextReader actual) throws IOException {
        Matches wanted = new Matches(pattern, expected);
        Matches given = new Matches(pattern, actual);
        for (boolean first = true; ; first = false) {
            List<String> want;
            List<String> got;
            try {
                want = wanted.next();
            } catch (Matches.TooMuch e) {
                return failed(e, "answer");
            }
            try {
                got = given.next();
            } catch (Matches.TooMuch e) {
                return e.limit == Matches.TooMuch.Limit.LINE
                        ? CheckerMessages.wrong(
                                e.line, "this line has more than " + Matches.LONGEST_LINE + " characters")
                        : failed(e, "output");
            }
            if (!want.equals(got)) {
                return CheckerMessages.wrong((got.isEmpty() ? wanted : given).line(), difference(want, got, first));
            }
            if (want.isEmpty()) {
                return Ruling.ACCEPTED;
            }
        }
    }

    private static String difference(List<String> want, List<String> got, boolean first) {
        String nothing = first ? "nothing" : "nothing more";
        if (want.isEmpty()) {
            return "expected " + nothing + " that is compared, got " + quoted(got);
        }
        if (got.isEmpty()) {
            return "expected " + quoted(want) + ", but the output has " + nothing + " of that form";
        }
        int group = 0;
        while (want.get(group).equals(got.get(group))) {
            group++;
        }
        return want.get(group).isEmpty() || got.get(group).isEmpty()
                ? "expected " + quoted(want) + ", got " + quoted(got)
                : CheckerMessages.difference(want.get(group), got.get(group), false);
    }

    private static String quoted(List<String> groups) {
        return CheckerMessages.of(
                groups.stream().filter(group -> !group.isEmpty()).collect(joining(" ")));
    }

    private static Ruling failed(Matches.TooMuch cause, String text) {
        return new Ruling(
                Verdict.JE,
                "the checker failed on line " + cause.line + " of the " + text + ": "
                        + (cause.limit == Matches.TooMuch.Limit.LINE
                                ? "a pattern takes lines of at most " + Matches.LONGEST_LINE
                                        + " characters. Choose another checker"
                                : "the pattern reads far past each match, again and again. Take .* and the like out of its alternatives"));
    }

    @Override
    boolean findsAny(TextReader text) throws IOException {
        try {
            return !new Matches(pattern, text).next().isEmpty();
        } catch (Matches.TooMuch e) {
            // The check itself will report the limit.
            return true;
        }
    }
}
