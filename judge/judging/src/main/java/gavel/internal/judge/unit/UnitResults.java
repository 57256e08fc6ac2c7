package gavel.internal.judge.unit;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.result.Diagnosis;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.TestSpec;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;

/** Turns runs of unit tests into results. */
public final class UnitResults {
    private static final int LONGEST = 1300;
    private static final int KEPT_ERRORS = 4000;

    private UnitResults() {}

    static TestResult of(TestSpec.Unit test, UnitRun run, BigDecimal worth) {
        return new TestResult(
                test.name(),
                run.ruling().verdict(),
                run.cpu(),
                run.memory(),
                oneLine(run.ruling().message()),
                false,
                run.repeated(),
                "",
                Excerpt.ends(run.errors(), KEPT_ERRORS),
                run.ruling().points(),
                null,
                null,
                new TestResult.Unit(test.plainName(), worth, run.kind() == UnitRun.Kind.MISMATCHED, run.doubt()),
                Diagnosis.NONE);
    }

    /** The ruling on a test that gives this share of its points. */
    public static Ruling earning(double share, String message) {
        if (share >= 1) {
            return Ruling.ACCEPTED;
        }
        BigDecimal part = share > 0 ? BigDecimal.valueOf(share).round(MathContext.DECIMAL32) : BigDecimal.ZERO;
        String words = "earned " + Result.points(part.movePointRight(2)) + "% of its points"
                + (message.isEmpty() ? "" : ": " + message);
        return part.signum() > 0 ? new Ruling(Verdict.AC, words, part, null, null) : new Ruling(Verdict.WA, words);
    }

    /** A line break that is part of a value is shown, and one that only lays the message out is a space. */
    public static String oneLine(String message) {
        boolean bracketed = message.contains("> but was:");
        StringBuilder line = new StringBuilder();
        boolean quoted = false;
        for (String part : Splitter.on('\n').split(message)) {
            boolean inValue = bracketed || quoted;
            line.append(line.isEmpty() ? "" : inValue ? "\\n" : " ").append(inValue ? part : part.stripLeading());
            quoted ^= CharMatcher.is('"').countIn(part) % 2 == 1;
        }
        return Excerpt.line(line.toString().replace("\r", "\\r").replace("\t", "\\t"), LONGEST);
    }
}
