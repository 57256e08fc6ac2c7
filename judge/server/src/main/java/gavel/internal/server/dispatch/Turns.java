package gavel.internal.server.dispatch;

import java.util.Optional;
import java.util.function.Supplier;

/** Lets runs and submissions go by turns while both wait. So a run waits for no long queue, and runs get at most every second start. */
final class Turns {
    private boolean runWentLast;

    /** From the kind whose turn it is, or else from the other. */
    synchronized <T> Optional<T> next(Supplier<Optional<T>> run, Supplier<Optional<T>> submission) {
        for (int kinds = 0; kinds < 2; kinds++) {
            runWentLast = !runWentLast;
            Optional<T> next = (runWentLast ? run : submission).get();
            if (next.isPresent()) {
                return next;
            }
        }
        return Optional.empty();
    }
}
