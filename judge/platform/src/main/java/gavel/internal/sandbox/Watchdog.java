package gavel.internal.sandbox;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Ends runs whose time is up or whose thread was interrupted: a thread that is blocked on a pipe notices neither. */
final class Watchdog implements AutoCloseable {
    private static final long TICK_MS = 20;

    private final Set<Supervised> running = ConcurrentHashMap.newKeySet();
    private final Thread thread = new Thread(this::patrol, "gavel-watchdog");
    private volatile boolean closed;

    Watchdog() {
        thread.setDaemon(true);
        thread.start();
    }

    private void patrol() {
        while (!closed) {
            running.forEach(Supervised::killIfDue);
            java.util.concurrent.locks.LockSupport.parkNanos(TICK_MS * 1_000_000);
        }
    }

    boolean closed() {
        return closed;
    }

    void add(Supervised process) {
        running.add(process);
        if (closed) {
            process.kill();
        }
    }

    void remove(Supervised process) {
        running.remove(process);
    }

    @Override
    public void close() {
        closed = true;
        running.forEach(Supervised::kill);
    }
}
