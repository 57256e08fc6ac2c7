package gavel.internal.languages.junit;

import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.inside.junit.JunitRequest;
import gavel.internal.judge.unit.TimedSession;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.languages.jvm.runtime.Jvm;
import gavel.internal.languages.jvm.runtime.Traces;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Session;
import java.security.SecureRandom;

/** One JVM that lists or runs tests. */
final class JunitJvm implements AutoCloseable {
    private static final SecureRandom MARKS = new SecureRandom();

    private final TimedSession session;
    private final long mark = MARKS.nextLong();

    JunitJvm(Session session, Limits limits, boolean repeated) {
        this.session = new TimedSession(session, limits, repeated, JunitJvm::memory);
    }

    private static Ending.Memory memory(Facts life) {
        return Jvm.ranOutOfHeap(life)
                ? Ending.Memory.HEAP_FULL
                : life.stop() == Facts.Stop.MEMORY ? Ending.Memory.OUTSIDE_HEAP : Ending.Memory.WITHIN;
    }

    void start(JunitRequest request) {
        session.start("JUnit", wire -> {
            request.write(wire.write(mark));
            wire.send();
            return JunitEvent.read(wire, mark);
        });
    }

    boolean isOpen() {
        return session.isOpen();
    }

    JunitEvent next() throws TimedSession.Death {
        JunitEvent event = session.step(wire -> {
            wire.write(true).send();
            return JunitEvent.read(wire, mark);
        });
        if (event.kind() == JunitEvent.Kind.EXITED) {
            throw new TimedSession.Death(ended(UnitRun.Kind.PLAIN, Verdict.RTE, event.text(0), ""), "");
        }
        return event;
    }

    /** The run that ended with the last event. */
    UnitRun ended(UnitRun.Kind kind, Verdict verdict, String message, String errors) {
        return session.ended(kind, new Ruling(verdict, message), Traces.clean(errors));
    }

    /** Whether the last step had a core for most of its time. */
    boolean wasBusy() {
        return session.wasBusy();
    }

    @Override
    public void close() {
        session.close();
    }
}
