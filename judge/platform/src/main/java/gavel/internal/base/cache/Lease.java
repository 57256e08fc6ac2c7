package gavel.internal.base.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Keeps what a piece of work takes from the {@link Cache} until that work ends. Leases nest, and follow the work into a thread
 * pool. What is taken outside any lease is kept until the cache is closed.
 */
public final class Lease {
    private static final ThreadLocal<Lease> CURRENT = new ThreadLocal<>();
    private static final Lease NONE = new Lease();

    static {
        NONE.end();
    }

    private final Map<Path, Runnable> releases = new HashMap<>();
    private final Set<Eviction> evictions = new HashSet<>();
    private boolean ended;

    Lease() {}

    /** Does the work under a new lease. No program or test that it made may be used afterwards. */
    public static <T> T during(Supplier<T> work) {
        Lease lease = new Lease();
        try {
            return lease.within(work);
        } finally {
            lease.end();
        }
    }

    /**
     * Returns the lease that is open on this thread. An object that fetches entries lazily keeps it, and fetches them
     * {@link #within} it.
     */
    public static Lease current() {
        return Objects.requireNonNullElse(CURRENT.get(), NONE);
    }

    /** Does the work under this lease. */
    public <T> T within(Supplier<T> work) {
        Lease outer = current();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Holds an entry until this lease ends. Returns false if it has ended already. */
    synchronized boolean hold(Path entry, Eviction eviction) throws IOException {
        if (!ended && !releases.containsKey(entry)) {
            releases.put(entry, eviction.hold(entry));
            evictions.add(eviction);
        }
        return !ended;
    }

    synchronized void end() {
        ended = true;
        releases.values().forEach(Runnable::run);
        releases.clear();
        evictions.forEach(Eviction::keepLimit);
        evictions.clear();
    }
}
