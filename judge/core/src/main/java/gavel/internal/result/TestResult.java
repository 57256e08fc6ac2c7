package gavel.internal.result;

import gavel.internal.unit.Size;
import gavel.internal.verdict.Verdict;
import java.time.Duration;

/**
 * One test's verdict, with the figures behind it.
 *
 * @param message may quote the program's output and the test's answer
 * @param warm whether it ran in a resident JVM
 * @param repeated whether it was run again alone, because its first time was in doubt
 * @param output the start of what the program printed, kept for samples
 * @param errors the start and the end of its standard error
 */
public record TestResult(
        String name,
        Verdict verdict,
        Duration cpu,
        Size memory,
        String message,
        boolean warm,
        boolean repeated,
        String output,
        String errors) {

    /** A test on which no run was measured. */
    public static TestResult judgeError(String name, String message) {
        return new TestResult(name, Verdict.JE, Duration.ZERO, new Size(0), message, false, false, "", "");
    }

    public boolean accepted() {
        return verdict == Verdict.AC;
    }
}
