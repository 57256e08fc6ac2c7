package gavel.internal.inside.warm;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link Thread}, with only what contest code needs for a deeper stack. It has no name and no id. */
public class StandInThread implements Runnable {
    /** So that a recursion that fits here fits a cold run with room to spare. */
    public static final int STACK_DIVISOR = 8;

    private final @Nullable Runnable work;
    private final long stackBytes;
    private @Nullable Thread thread;

    public StandInThread() {
        this(null, null, "", 0);
    }

    public StandInThread(@Nullable Runnable work) {
        this(null, work, "", 0);
    }

    public StandInThread(@Nullable Runnable work, String name) {
        this(null, work, name, 0);
    }

    /** The group is always null, because no warm program can name that class otherwise. */
    public StandInThread(@Nullable ThreadGroup group, @Nullable Runnable work, String name, long stackBytes) {
        requireNonNull(name);
        this.work = work;
        this.stackBytes = Math.max(0, Math.min(stackBytes, 1L << 30)) / STACK_DIVISOR;
    }

    @Override
    public void run() {
        if (work != null) {
            work.run();
        }
    }

    public void start() {
        TestStreams streams = TestStreams.current();
        if (thread != null) {
            throw streams.unsure();
        }
        thread = new Thread(null, this, "program", stackBytes);
        // A cold run goes on after another thread dies, and may yet be accepted.
        thread.setUncaughtExceptionHandler((dead, thrown) -> streams.threwInThread(thrown));
        streams.start(thread);
    }

    public final void join() throws InterruptedException {
        if (thread != null) {
            thread.join();
        }
    }

    @Override
    public String toString() {
        throw TestStreams.current().unsure();
    }
}
