package gavel.internal.stress;

import gavel.internal.program.Limits;
import gavel.internal.run.Run;

/** How much of its limits a run took, each from 0 to 1. A program's memory includes its stack. */
record Cost(double time, double memory) {
    static final Cost NONE = new Cost(0, 0);

    /** A warm JVM's memory is that of earlier runs too, and so says nothing. */
    static Cost of(Run run, Limits limits) {
        return new Cost(
                (double) run.facts().cpu().toNanos() / (double) limits.time().toNanos(),
                run.way() == Run.Way.KEPT_PROCESS
                        ? 0
                        : (double) run.facts().peak().bytes()
                                / (double) limits.memory().bytes());
    }
}
