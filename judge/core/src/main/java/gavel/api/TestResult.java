package gavel.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/**
 * The result of one test.
 *
 * @param name the test's
 * @param verdict what became of it
 * @param message the reason, such as the first difference; may be empty
 * @param cpu CPU time, over all threads
 * @param memoryBytes resident memory; for Java, the whole JVM's
 * @param warm whether it ran on the fast path
 * @param worth present for a JUnit test: its share of its dataset's points, or zero unless points go by test
 * @param explanation what else is known of a failure, as indented text of 80 columns: its cause, a diff, standard error; may be empty
 */
public record TestResult(
        String name,
        Verdict verdict,
        String message,
        Duration cpu,
        long memoryBytes,
        boolean warm,
        Optional<BigDecimal> worth,
        String explanation) {
    /**
     * One that is no JUnit test, and has no explanation.
     *
     * @param name the test's
     * @param verdict what became of it
     * @param message the reason; may be empty
     * @param cpu CPU time, over all threads
     * @param memoryBytes resident memory
     * @param warm whether it ran on the fast path
     */
    public TestResult(String name, Verdict verdict, String message, Duration cpu, long memoryBytes, boolean warm) {
        this(name, verdict, message, cpu, memoryBytes, warm, Optional.empty(), "");
    }
}
