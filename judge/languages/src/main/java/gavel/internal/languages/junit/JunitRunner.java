package gavel.internal.languages.junit;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.inside.junit.JunitRequest;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.unit.TimedSession;
import gavel.internal.judge.unit.UnitRepeats;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.languages.jvm.runtime.Heap;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.sandbox.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Starts JVMs for one dataset's tests on one program.
 *
 * @param request with nothing wanted yet
 */
record JunitRunner(Machine machine, Command command, JunitRequest request, Limits limits) {
    private JunitJvm open(JunitRequest.Task task, List<String> wanted, Limits within, boolean repeated) {
        JunitJvm jvm = new JunitJvm(machine.sandbox().open(command, new Heap(limits.memory()).cap()), within, repeated);
        try {
            jvm.start(request.asking(task, wanted));
            return jvm;
        } catch (RuntimeException e) {
            jvm.close();
            throw e;
        }
    }

    private Function<List<String>, JunitJvm> running(boolean repeated) {
        return keys -> open(JunitRequest.Task.RUN, keys, limits, repeated);
    }

    /** What JUnit finds in these classes, up to one event more than the most that are wanted. */
    List<JunitEvent> list(JunitRequest.Task task, List<String> classes, int most) {
        List<JunitEvent> events = new ArrayList<>();
        try (JunitJvm listing =
                open(task, classes, limits.withTime(limits.time().plusSeconds(20)), true)) {
            for (JunitEvent event = listing.next();
                    event.kind() != JunitEvent.Kind.END && events.size() <= most;
                    event = listing.next()) {
                events.add(event);
            }
        } catch (TimedSession.Death death) {
            Ruling ruling = death.run().ruling();
            if (death.run().kind() == UnitRun.Kind.IN_DOUBT && task == JunitRequest.Task.LIST) {
                throw new JudgeFailure("Listing the JUnit tests failed: " + ruling.message());
            }
            events.add(new JunitEvent(JunitEvent.Kind.UNLISTED, "", List.of("the tests", ruling.message())));
        }
        return events;
    }

    /** A run for each key. Whatever ends a JVM costs the tests that met it, and a new JVM takes the rest. */
    Map<String, UnitRun> run(List<String> keys) {
        return UnitRepeats.run(
                keys, machine.sandbox(), (some, repeated) -> new UnitProgress(some, false).finish(running(repeated)));
    }

    /** The first failure, if there is one. No test runs after it, and none is repeated. */
    Optional<UnitRun> firstFailure(List<String> keys) {
        return new UnitProgress(keys, true)
                .finish(running(false)).values().stream()
                        .filter(run -> !run.passed())
                        .findAny();
    }
}
