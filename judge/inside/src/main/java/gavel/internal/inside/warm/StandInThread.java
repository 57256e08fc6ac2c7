package gavel.internal.inside.warm;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link Thread}, with only what contest code needs for a deeper stack. */
public class StandInThread implements Runnable {
    private final @Nullable Runnable work;
    private final String name;
    private final long stackBytes;
    private @Nullable Thread thread;

    public StandInThread() {
        this(null);
    }

    public StandInThread(@Nullable Runnable work) {
        this(work, TestRun.current().nextThreadName());
    }

    public StandInThread(@Nullable Runnable work, String name) {
        this(null, work, name, 0);
    }

    /** The group is always null, because no warm program can name that class otherwise. */
    public StandInThread(@Nullable ThreadGroup group, @Nullable Runnable work, String name, long stackBytes) {
        this.work = work;
        this.name = requireNonNull(name);
        this.stackBytes = stackBytes;
    }

    @Override
    public void run() {
        if (work != null) {
            work.run();
        }
    }

    public void start() {
        if (thread != null) {
            throw new IllegalThreadStateException();
        }
        thread = TestRun.current().start(name, stackBytes, false, this::run);
    }

    public final void join() throws InterruptedException {
        if (thread != null) {
            thread.join();
        }
    }

    @Override
    public String toString() {
        throw TestRun.current().unsure();
    }
}
