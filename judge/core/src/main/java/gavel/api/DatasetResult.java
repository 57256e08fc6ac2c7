package gavel.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/** The result of tests that share points and limits. */
public final class DatasetResult {
    private final gavel.internal.judge.result.DatasetResult set;

    DatasetResult(gavel.internal.judge.result.DatasetResult set) {
        this.set = set;
    }

    /** The dataset's name. */
    public String name() {
        return set.name();
    }

    /** The verdict of its first test that is not AC. */
    public Verdict verdict() {
        return Verdict.of(set.verdict());
    }

    /** The points that it earned. */
    public BigDecimal score() {
        return Result.plain(set.score());
    }

    /** The points that it can earn. */
    public BigDecimal maxScore() {
        return Result.plain(set.maxScore());
    }

    /** CPU time for each test, as it held for the submission's language. */
    public Duration timeLimit() {
        return set.timeLimit();
    }

    /** Memory for each test. */
    public long memoryLimitBytes() {
        return set.memoryLimit().bytes();
    }

    /** The tests that were run, in order. */
    public List<TestResult> tests() {
        return set.tests().stream().map(TestResult::new).toList();
    }

    /** The names of the tests that were not run, because a time-out had settled the points. */
    public List<String> skipped() {
        return set.skipped();
    }

    @Override
    public String toString() {
        return name() + ": " + verdict() + " " + score() + "/" + maxScore();
    }
}
