package gavel.internal.judge.result;

import gavel.internal.base.unit.Size;
import gavel.internal.program.Limits;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Results made by hand, for tests that run nothing. */
public final class Results {
    private Results() {}

    public static TestResult test(String name, Verdict verdict) {
        return test(name, verdict, "", null);
    }

    public static TestResult test(String name, Verdict verdict, String message, BigDecimal points) {
        return new TestResult(
                name, verdict, Duration.ofMillis(123), Size.mib(45), message, false, false, "", "", points, null);
    }

    /** A dataset that earns its points if all its tests pass. */
    public static DatasetResult dataset(String name, int points, boolean hidden, TestResult... tests) {
        Verdict verdict = Verdict.first(Stream.of(tests).map(TestResult::verdict));
        BigDecimal most = BigDecimal.valueOf(points);
        return new DatasetResult(
                name,
                verdict,
                verdict == Verdict.AC ? most : BigDecimal.ZERO,
                most,
                Limits.DEFAULT,
                hidden,
                false,
                List.of(tests),
                List.of());
    }

    public static Result result(DatasetResult samples, DatasetResult... datasets) {
        return new Result(
                "p",
                "a.py",
                "Python 3",
                "",
                List.of("a.py was read as UTF-16LE."),
                List.of(),
                987_654,
                true,
                List.of(datasets),
                samples);
    }
}
