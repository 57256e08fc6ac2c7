package gavel.internal.judge.unit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Spool;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.run.Repeats;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.Verdicts;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Output;
import gavel.internal.sandbox.Session;
import gavel.internal.sandbox.Usage;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A process that lists or runs unit tests. Each step from one of its events to the next has a test's limits. */
public final class TimedSession implements AutoCloseable {
    /** Thrown when the process has ended. */
    public static final class Death extends Exception {
        private static final long serialVersionUID = 1;
        private final transient UnitRun run;

        /** The message is what the process wrote to standard error. */
        public Death(UnitRun run, String errors) {
            super(errors, null, false, false);
            this.run = run;
        }

        public UnitRun run() {
            return run;
        }
    }

    private final Session session;
    private final Limits limits;
    private final boolean repeated;
    private final Function<Facts, Ending.Memory> memory;
    private Duration lastWall = Duration.ZERO;

    /**
     * @param repeated gives each step more wall time
     * @param memory how a process that ended by itself stood to its limit
     */
    public TimedSession(Session session, Limits limits, boolean repeated, Function<Facts, Ending.Memory> memory) {
        this.session = session;
        this.limits = limits;
        this.repeated = repeated;
        this.memory = memory;
    }

    /** The first exchange. Nothing of the submission runs yet, so a failure here is the judge's. */
    @CanIgnoreReturnValue
    public <T> T start(String framework, Session.Exchange<T> exchange) {
        try {
            return session.call(Limits.OWN.time(), Limits.OWN.wall(), exchange);
        } catch (Session.Ended ended) {
            ended.facts().ifPresent(Facts::close);
            throw new JudgeFailure(framework + " did not start. Run gavel doctor. "
                    + Excerpt.ends(String.valueOf(ended.getMessage()), 500));
        }
    }

    public boolean isOpen() {
        return session.isOpen();
    }

    public <T> T step(Session.Exchange<T> exchange) throws Death {
        Duration before = session.total().cpu();
        Duration wall = repeated ? Repeats.patient(limits) : limits.wall();
        long begun = System.nanoTime();
        try {
            T event = session.call(limits.time(), wall, exchange);
            lastWall = Duration.ofNanos(System.nanoTime() - begun);
            return event;
        } catch (Session.Ended ended) {
            try {
                throw new Death(
                        death(ended, session.total().cpu().minus(before), wall),
                        ended.facts().map(Facts::errors).orElse(""));
            } finally {
                ended.facts().ifPresent(Facts::close);
            }
        }
    }

    /** The run that ended with the last step. */
    public UnitRun ended(UnitRun.Kind kind, Ruling ruling, String errors) {
        // The figures of a process that has just ended cannot be read.
        Usage used = session.lastCall();
        return new UnitRun(
                kind,
                ruling,
                used.cpu().isNegative() ? Duration.ZERO : used.cpu(),
                used.memory(),
                errors,
                repeated,
                null);
    }

    /** Whether the last step had a core for most of its time. */
    public boolean wasBusy() {
        return Seconds.exceeds(session.lastCall().cpu(), Seconds.times(lastWall, 0.75));
    }

    private UnitRun death(Session.Ended ended, Duration cpu, Duration wall) {
        Optional<Facts> life = ended.facts();
        Size peak = life.map(Facts::peak).orElse(session.total().memory());
        Facts step = new Facts(
                ended.stop(),
                life.map(Facts::exit).orElse(0),
                life.map(Facts::signal).orElse(0),
                cpu,
                wall,
                session.waited(),
                peak,
                life.map(Facts::attempts).orElse(Facts.Attempts.NONE),
                Output.NONE,
                "",
                Map.of(),
                new Spool());
        try (Run run = new Run(
                step, new Ending(life.map(memory).orElse(Ending.Memory.WITHIN), null), Run.Way.COLD, repeated)) {
            return new UnitRun(
                    Repeats.inDoubt(run, limits) ? UnitRun.Kind.IN_DOUBT : UnitRun.Kind.PLAIN,
                    Verdicts.decide(
                            run,
                            limits,
                            () -> new Ruling(Verdict.RTE, "it ended the process, or its line to the judge")),
                    cpu,
                    peak,
                    "",
                    repeated,
                    null);
        }
    }

    @Override
    public void close() {
        session.close();
    }
}
