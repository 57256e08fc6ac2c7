package gavel.internal.judge.unit;

import gavel.internal.base.unit.Size;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.time.Duration;

/** What became of one unit test. {@code errors} is what it printed to standard error, as a student may see it. */
public record UnitRun(Kind kind, Ruling ruling, Duration cpu, Size memory, String errors, boolean repeated) {
    public enum Kind {
        PLAIN,
        /** It does not compile with the program. */
        MISMATCHED,
        /** An assumption or a condition kept it from running. */
        ABORTED,
        /** The framework did not come to it. */
        ABSENT,
        /** The machine may have had a part in its failure. */
        IN_DOUBT
    }

    /** Stands for a test that did not run. */
    public static UnitRun unrun(Kind kind, Verdict verdict, String message) {
        return new UnitRun(kind, new Ruling(verdict, message), Duration.ZERO, new Size(0), "", false);
    }
}
