package gavel.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.base.file.Spool;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Output;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The cases that a quiet machine never produces. */
class VerdictsTest {
    private static Run wallStopped(int waitedSeconds) {
        Facts facts = new Facts(
                Facts.Stop.WALL,
                0,
                9,
                Duration.ofSeconds(1),
                Duration.ofSeconds(6),
                Duration.ofSeconds(waitedSeconds),
                Size.mib(1),
                Facts.Attempts.NONE,
                Output.NONE,
                "",
                Map.of(),
                new Spool());
        return new Run(facts, new Ending(Ending.Memory.WITHIN, null), Run.Way.COLD, false);
    }

    @Test
    void aRunThatWasKeptFromTheCoresIsRepeatedAndNeverTle() {
        assertThat(Repeats.inDoubt(wallStopped(5), Limits.DEFAULT)).isTrue();
        assertThat(Verdicts.failure(wallStopped(5), Limits.DEFAULT))
                .map(Ruling::verdict)
                .contains(Verdict.JE);
    }

    @Test
    void aRunThatSleptIsTleAtOnce() {
        assertThat(Repeats.inDoubt(wallStopped(0), Limits.DEFAULT)).isFalse();
        assertThat(Verdicts.failure(wallStopped(0), Limits.DEFAULT))
                .map(Ruling::verdict)
                .contains(Verdict.TLE);
    }
}
