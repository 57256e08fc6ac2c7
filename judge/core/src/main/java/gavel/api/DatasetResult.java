package gavel.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/**
 * The result of tests that share points and limits.
 *
 * @param name the dataset's
 * @param verdict that of its first test that is not AC
 * @param score what it earned
 * @param maxScore what it can earn
 * @param timeLimit CPU time for each test, as it held for the submission's language
 * @param memoryLimitBytes memory for each test
 * @param tests those that were run, in order
 * @param skipped the names of those that were not, because a time-out had settled the points
 */
public record DatasetResult(
        String name,
        Verdict verdict,
        BigDecimal score,
        BigDecimal maxScore,
        Duration timeLimit,
        long memoryLimitBytes,
        List<TestResult> tests,
        List<String> skipped) {}
