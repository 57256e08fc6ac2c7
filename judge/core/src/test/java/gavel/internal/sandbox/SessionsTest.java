package gavel.internal.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.base.unit.Size;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("sandbox")
@Timeout(30)
class SessionsTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    private final Sandbox sandbox = new Sandbox(Fixtures.ENGINE.cache(), true, Fixtures.ENVIRONMENT);
    private final Sessions sessions = new Sessions(
            () -> sandbox.open(new Command(List.of("/bin/cat"), Map.of(), List.of(), false), Size.mib(64)));

    @AfterEach
    void close() {
        sandbox.close();
    }

    private FutureTask<Sessions.Loan> waiting() {
        FutureTask<Sessions.Loan> loan = new FutureTask<>(() -> sessions.borrow(LONG));
        Thread thread = new Thread(loan);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        return loan;
    }

    @Test
    void oneThreadWaitsForEachBusySessionAndTheNextStartsAnother() throws Exception {
        Sessions.Loan first = sessions.borrow(LONG);
        FutureTask<Sessions.Loan> second = waiting();

        assertThat(sessions.borrow(LONG).session()).isNotSameAs(first.session());
        first.close();
        assertThat(second.get().session()).isSameAs(first.session());
    }

    @Test
    void nobodyWaitsForASessionThatHasEndedOrBeyondTheirPatience() throws Exception {
        Sessions.Loan first = sessions.borrow(LONG);
        FutureTask<Sessions.Loan> second = waiting();
        first.session().close();
        first.close();

        assertThat(second.get().session().isOpen()).isTrue();
        assertThat(sessions.borrow(Duration.ofMillis(20)).session())
                .isNotSameAs(second.get().session());
    }
}
