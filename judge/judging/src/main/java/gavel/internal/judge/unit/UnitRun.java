package gavel.internal.judge.unit;

import gavel.internal.base.unit.Size;
import gavel.internal.run.Ruling;
import java.time.Duration;

/** What became of one JUnit test. */
public record UnitRun(Kind kind, Ruling ruling, Duration cpu, Size memory, String errors, boolean repeated) {
    public enum Kind {
        PLAIN,
        /** It does not compile with the program. */
        MISMATCHED,
        /** An assumption or a condition kept it from running. */
        ABORTED,
        /** JUnit did not come to it. */
        ABSENT,
        /** The machine may have had a part in its failure. */
        IN_DOUBT
    }
}
