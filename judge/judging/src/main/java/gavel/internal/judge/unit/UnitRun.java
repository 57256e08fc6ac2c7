package gavel.internal.judge.unit;

import gavel.internal.base.unit.Size;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What became of one unit test.
 *
 * @param errors what it printed to standard error, as a student may see it
 * @param doubt for the teacher, why this outcome may not be the student's doing; mostly null
 */
public record UnitRun(
        Kind kind,
        Ruling ruling,
        Duration cpu,
        Size memory,
        String errors,
        boolean repeated,
        @Nullable String doubt) {
    public enum Kind {
        PLAIN,
        /** It does not compile with the program. */
        MISMATCHED,
        /** An assumption or a condition kept it from running. */
        ABORTED,
        /** The framework or a library failed, with no code of the program running. */
        OUTSIDE,
        /** The framework did not come to it. */
        ABSENT,
        /** The machine may have had a part in its failure. */
        IN_DOUBT
    }

    /** Stands for a test that did not run. */
    public static UnitRun unrun(Kind kind, Verdict verdict, String message) {
        return new UnitRun(kind, new Ruling(verdict, message), Duration.ZERO, new Size(0), "", false, null);
    }

    /** Returns this with the same verdict, in other words. */
    public UnitRun saying(Kind other, String message, String shown) {
        return new UnitRun(other, new Ruling(ruling.verdict(), message), cpu, memory, shown, repeated, doubt);
    }

    /** An earlier doubt stays. */
    public UnitRun doubting(String why) {
        return doubt != null ? this : new UnitRun(kind, ruling, cpu, memory, errors, repeated, why);
    }

    public boolean passed() {
        return ruling.accepted();
    }
}
