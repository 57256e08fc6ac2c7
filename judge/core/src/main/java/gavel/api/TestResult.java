package gavel.api;

import gavel.internal.judge.feedback.Explanation;
import gavel.internal.problem.Group;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/** The result of one test. */
public final class TestResult {
    private final gavel.internal.judge.result.TestResult test;

    TestResult(gavel.internal.judge.result.TestResult test) {
        this.test = test;
    }

    /** The test's name. */
    public String name() {
        return test.name();
    }

    /** What became of it. */
    public Verdict verdict() {
        return Verdict.of(test.verdict());
    }

    /** The reason, such as the first difference. It may be empty. */
    public String message() {
        return test.message();
    }

    /** CPU time, over all threads. */
    public Duration cpu() {
        return test.cpu();
    }

    /** Resident memory; for Java, the whole JVM's. */
    public long memoryBytes() {
        return test.memory().bytes();
    }

    /** Whether it ran on the fast path. */
    public boolean warm() {
        return test.warm();
    }

    /** Present for a JUnit test: its share of its dataset's points, or zero unless points go by test. */
    public Optional<BigDecimal> worth() {
        return Optional.ofNullable(test.unit()).map(unit -> Result.plain(Group.rounded(unit.worth())));
    }

    /** What else is known of a failure, as indented text of 80 columns: its cause, a diff, standard error. It may be empty. */
    public String explanation() {
        return Explanation.of(test, 4);
    }

    @Override
    public String toString() {
        return name() + ": " + verdict() + (message().isEmpty() ? "" : ", " + message());
    }
}
