package gavel.internal.judge.result;

import gavel.internal.problem.Dataset;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One dataset's verdict and points.
 *
 * @param limits those that held for the submission's language
 * @param skipped tests that were not run, because a time-out before them had settled the dataset's points
 */
public record DatasetResult(
        String name,
        Verdict verdict,
        BigDecimal score,
        BigDecimal maxScore,
        Limits limits,
        boolean hidden,
        List<TestResult> tests,
        List<String> skipped) {

    /** Scores the tests: all or nothing, or each its share. */
    public static DatasetResult of(Dataset dataset, Limits limits, List<TestResult> tests) {
        Verdict verdict = Verdict.first(tests.stream().map(TestResult::verdict));
        long passed = tests.stream().filter(TestResult::accepted).count();
        BigDecimal score = verdict == Verdict.AC
                ? dataset.points()
                : dataset.byTest()
                        ? dataset.points()
                                .multiply(BigDecimal.valueOf(passed))
                                .divide(BigDecimal.valueOf(dataset.tests().size()), 4, RoundingMode.HALF_UP)
                        : BigDecimal.ZERO;
        List<String> skipped =
                dataset.tests().stream().skip(tests.size()).map(TestSpec::name).toList();
        return new DatasetResult(
                dataset.name(), verdict, score, dataset.points(), limits, dataset.hidden(), tests, skipped);
    }

    /** A dataset of a submission that never ran. */
    static DatasetResult unjudged(Dataset dataset, Verdict verdict) {
        return new DatasetResult(
                dataset.name(),
                verdict,
                BigDecimal.ZERO,
                dataset.points(),
                dataset.limits(),
                dataset.hidden(),
                List.of(),
                List.of());
    }

    public DatasetResult withScore(BigDecimal other) {
        return new DatasetResult(name, verdict, other, maxScore, limits, hidden, tests, skipped);
    }

    public DatasetResult withHidden(boolean other) {
        return new DatasetResult(name, verdict, score, maxScore, limits, other, tests, skipped);
    }

    public Optional<TestResult> firstFailure() {
        return tests.stream().filter(test -> !test.accepted()).findFirst();
    }

    public Duration slowest() {
        return tests.stream()
                .map(TestResult::cpu)
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    public boolean judgeFailed() {
        return verdict == Verdict.JE || tests.stream().anyMatch(test -> test.verdict() == Verdict.JE);
    }
}
