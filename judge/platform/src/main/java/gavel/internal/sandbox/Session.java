package gavel.internal.sandbox;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Seconds;
import gavel.internal.inside.wire.Wire;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A long-running program that answers one call after another. One thread uses it at a time. */
public final class Session implements AutoCloseable {
    /** One request and its reply. */
    public interface Exchange<T> {
        T over(Wire wire) throws IOException;
    }

    /** The program is gone, and the session with it. */
    public static final class Ended extends Exception {
        private static final long serialVersionUID = 1;

        private final Facts.Stop stop;
        private final transient @Nullable Facts facts;

        private Ended(Facts.Stop stop, String errors, @Nullable Facts facts) {
            super(errors, null, false, false);
            this.stop = stop;
            this.facts = facts;
        }

        /** The limit that it passed, if any. */
        public Facts.Stop stop() {
            return stop;
        }

        /** The facts of the process's whole life, if it ended by itself. */
        public Optional<Facts> facts() {
            return Optional.ofNullable(facts);
        }
    }

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Supervised process;
    private final Lock shared;
    private final Wire wire;
    private volatile Facts.Stop overdue = Facts.Stop.NONE;
    private volatile boolean open = true;
    private volatile Duration waited = Duration.ZERO;
    private boolean called;
    private volatile Usage total = Usage.NONE;
    private Usage last = Usage.NONE;
    private long measured = System.nanoTime();

    Session(Supervised process, Lock shared) {
        this.process = process;
        this.shared = shared;
        wire = new Wire(process.output(), process.input());
    }

    /** Makes a call, and kills the program if it takes more than this much CPU time or wall time over it. */
    public <T> T call(Duration cpu, Duration wall, Exchange<T> exchange) throws Ended {
        Sandbox.acquire(shared);
        called = true;
        boolean answered = false;
        long deadline = System.nanoTime() + wall.toNanos();
        Duration cpuLimit = total.cpu().plus(cpu);
        try {
            Thread caller = Thread.currentThread();
            // Its CPU time is read from a file, which is of no use while even all cores could not have passed the
            // limit.
            long safeUntil = measured + Math.min(cpu.toNanos() / CORES, wall.toNanos());
            process.killWhen(() ->
                    (System.nanoTime() - safeUntil > 0 && isOverdue(deadline, cpuLimit)) || caller.isInterrupted());
            T reply = exchange.over(wire);
            process.killWhen(() -> false);
            Usage before = total;
            measured = System.nanoTime();
            total = process.usage();
            last = new Usage(total.cpu().minus(before.cpu()), total.memory());
            answered = overdue == Facts.Stop.NONE
                    && !caller.isInterrupted()
                    && !last.cpu().isNegative();
            return reply;
        } catch (IOException e) {
            process.stopIfCancelled();
            throw ended(e, () -> isOverdue(deadline, cpuLimit));
        } finally {
            shared.unlock();
            if (!answered) {
                close();
            }
        }
    }

    private boolean isOverdue(long deadline, Duration cpuLimit) {
        if (overdue != Facts.Stop.NONE) {
            return true;
        }
        Usage now = process.usage();
        if (Seconds.exceeds(now.cpu(), cpuLimit)) {
            total = now;
            overdue = Facts.Stop.CPU;
        } else if (System.nanoTime() - deadline > 0) {
            waited = process.waited();
            overdue = Facts.Stop.WALL;
        }
        return overdue != Facts.Stop.NONE;
    }

    private Ended ended(IOException cause, BooleanSupplier isOverdue) {
        boolean hungUp = cause instanceof EOFException
                || String.valueOf(cause.getMessage()).matches("(?i).*(pipe|closed).*");
        if (overdue != Facts.Stop.NONE || !hungUp) {
            return new Ended(overdue, String.valueOf(cause.getMessage()), null);
        }
        try {
            // It may have closed its line and still be running.
            Facts facts = process.facts(isOverdue);
            return new Ended(facts.stop(), facts.errors(), facts);
        } catch (JudgeFailure e) {
            if (overdue == Facts.Stop.NONE) {
                throw e;
            }
            return new Ended(overdue, String.valueOf(cause.getMessage()), null);
        }
    }

    /** The CPU time of the last call, and the memory that the program held after it. */
    public Usage lastCall() {
        return last;
    }

    /** The same since it started: after its last call, or when it was killed for its CPU time. */
    public Usage total() {
        return total;
    }

    /** If it was killed for its wall time, how long it had been ready to run without a core since it started. */
    public Duration waited() {
        return waited;
    }

    /** Whether it has not been called yet. */
    public boolean isNew() {
        return !called;
    }

    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
        process.close();
    }
}
