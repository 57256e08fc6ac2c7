package gavel.api;

import java.time.Duration;

/**
 * The result of one test.
 *
 * @param name the test's
 * @param verdict what became of it
 * @param message the reason, such as the first difference; may be empty
 * @param cpu CPU time, over all threads
 * @param memoryBytes resident memory; for Java, the whole JVM's
 * @param warm whether it ran on the fast path
 */
public record TestResult(String name, Verdict verdict, String message, Duration cpu, long memoryBytes, boolean warm) {}
