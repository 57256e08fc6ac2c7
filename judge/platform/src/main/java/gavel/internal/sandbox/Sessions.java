package gavel.internal.sandbox;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Idle sessions of one long-running program, so that each thread that needs one has its own. */
public final class Sessions implements AutoCloseable {
    /** A session that goes back to the pool on closing, if it is still alive. */
    public final class Loan implements AutoCloseable {
        private final Session session;

        private Loan(Session session) {
            this.session = session;
        }

        public Session session() {
            return session;
        }

        @Override
        public void close() {
            giveBack(session.isOpen() ? session : null);
            if (closed) {
                Sessions.this.close();
            }
        }
    }

    private final Supplier<Session> opener;
    private final Deque<Session> idle = new ConcurrentLinkedDeque<>();
    private int lent;
    private int waiting;
    private volatile boolean closed;

    public Sessions(Supplier<Session> opener) {
        this.opener = opener;
    }

    public Loan borrow() {
        return borrow(Duration.ZERO);
    }

    /**
     * For a program that is slow to start and quick to answer. Before it starts another, it waits this long for one that is busy,
     * unless as many threads are waiting as there are of those.
     */
    public Loan borrow(Duration patience) {
        Session session = take(patience);
        return session == null ? open() : new Loan(session);
    }

    /** Returns a session that has answered no call yet. */
    public Loan borrowNew() {
        synchronized (this) {
            lent++;
        }
        return open();
    }

    /** Counts a loan, also if there is no idle session for it. */
    private synchronized @Nullable Session take(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        waiting++;
        try {
            for (long left; idle.isEmpty() && waiting <= lent && (left = deadline - System.nanoTime()) > 0; ) {
                NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            waiting--;
        }
        lent++;
        return idle.pollFirst();
    }

    private Loan open() {
        try {
            return new Loan(opener.get());
        } catch (RuntimeException e) {
            giveBack(null);
            throw e;
        }
    }

    private synchronized void giveBack(@Nullable Session session) {
        if (session != null) {
            idle.addFirst(session);
        }
        lent--;
        notifyAll();
    }

    @Override
    public void close() {
        closed = true;
        for (Session session; (session = idle.poll()) != null; ) {
            session.close();
        }
    }
}
