package gavel.internal.inside.junit;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Stands where a test's code does not compile with the submission. Catching it does not save the test. */
public final class Gap extends Error {
    private static final long serialVersionUID = 1;
    private static final AtomicReference<@Nullable String> MET = new AtomicReference<>();

    public Gap(String message) {
        super(message);
        MET.compareAndSet(null, message);
    }

    /** The message of the first one since the last call. */
    static @Nullable String takeMet() {
        return MET.getAndSet(null);
    }
}
