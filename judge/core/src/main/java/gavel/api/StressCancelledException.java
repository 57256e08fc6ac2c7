package gavel.api;

import java.util.concurrent.CancellationException;

/** A stress test was interrupted, or its judge was closed, during the search. */
public final class StressCancelledException extends CancellationException {
    private static final long serialVersionUID = 1;

    private final transient StressResult soFar;

    StressCancelledException(StressResult soFar) {
        super("The stress test was cancelled.");
        this.soFar = soFar;
    }

    /** What it had found until then. */
    public StressResult soFar() {
        return soFar;
    }
}
