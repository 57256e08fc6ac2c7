package gavel.internal.run;

import gavel.internal.base.unit.Seconds;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.sandbox.Facts;
import java.time.Duration;

/**
 * Repeats one program's runs if the machine may have had a part in their failure. Such a run pauses all other work, so a program
 * gets only a few. A run that gave an answer within its limits is never repeated.
 */
public final class Repeats {
    private static final int SIGKILL = 9;

    /** After this many repeats that ended no better, the fault is plainly the program's. */
    private static final int MOST_IN_VAIN = 3;

    private static final int MOST = 10;

    /** How much more wall time a run gets after it was kept from the cores, or kept waiting. */
    private static final int PATIENCE = 5;

    private int made;
    private int inVain;

    /** Whether a second run, alone, might end otherwise. */
    public static boolean inDoubt(Run run, Limits limits) {
        Facts facts = run.facts();
        // The kernel's out-of-memory killer leaves no other trace than its signal.
        boolean killed = facts.signal() == SIGKILL && !facts.attempts().selfKill();
        return run.memory() == Ending.Memory.WITHIN
                && (facts.starved()
                        || (facts.stop() == Facts.Stop.NONE
                                && (Seconds.exceeds(facts.cpu(), limits.time()) || killed)));
    }

    public static Duration patient(Limits limits) {
        return limits.wall().multipliedBy(PATIENCE);
    }

    /** Whether one more may be made, which is then counted. */
    public synchronized boolean take() {
        return inVain < MOST_IN_VAIN && made++ < MOST;
    }

    void note(Run second, Limits limits) {
        note(Verdicts.failure(second, limits).isEmpty());
    }

    public synchronized void note(boolean helped) {
        inVain += helped ? 0 : 1;
    }
}
