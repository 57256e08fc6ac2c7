package gavel.internal.sandbox;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;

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
            if (session.isOpen()) {
                idle.addFirst(session);
            }
            if (closed) {
                Sessions.this.close();
            }
        }
    }

    private final Supplier<Session> opener;
    private final Deque<Session> idle = new ConcurrentLinkedDeque<>();
    private volatile boolean closed;

    public Sessions(Supplier<Session> opener) {
        this.opener = opener;
    }

    public Loan borrow() {
        Session session = idle.pollFirst();
        return session == null ? borrowNew() : new Loan(session);
    }

    /** One that has answered no call yet. */
    public Loan borrowNew() {
        return new Loan(opener.get());
    }

    @Override
    public void close() {
        closed = true;
        for (Session session; (session = idle.poll()) != null; ) {
            session.close();
        }
    }
}
