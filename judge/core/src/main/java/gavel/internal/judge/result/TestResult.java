package gavel.internal.judge.result;

import gavel.internal.base.unit.Size;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One test's verdict, with the figures behind it.
 *
 * @param message may quote the program's output and the test's answer
 * @param warm whether it ran in a warm JVM
 * @param repeated whether it was run again alone, because its first time was in doubt
 * @param output the start of what the program printed, kept for samples
 * @param points what a package's validator gave it, if it gave any
 * @param errors the start and the end of its standard error
 * @param teamMessage what a package's validator wrote for the student; null if the message is not a validator's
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
        String errors,
        @Nullable BigDecimal points,
        @Nullable String teamMessage) {

    /** A test on which no run was measured. */
    public static TestResult judgeError(String name, String message) {
        return new TestResult(name, Verdict.JE, Duration.ZERO, new Size(0), message, false, false, "", "", null, null);
    }

    public boolean accepted() {
        return verdict == Verdict.AC;
    }
}
