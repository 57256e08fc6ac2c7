package gavel.internal.inside.shrink;

import gavel.internal.inside.format.DatasetFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Holds the simplest failing trace so far, and tests candidates to replace it. No file is tested twice. */
final class SimplestFailure {
    private final DatasetFormat layout;
    private final Predicate<byte[]> fails;
    private final Map<Long, Boolean> tried;
    private Trace trace;

    SimplestFailure(DatasetFormat layout, Trace failing, Predicate<byte[]> fails) {
        this(layout, failing, fails, new HashMap<>());
    }

    private SimplestFailure(DatasetFormat layout, Trace failing, Predicate<byte[]> fails, Map<Long, Boolean> tried) {
        this.layout = layout;
        this.fails = fails;
        this.tried = tried;
        trace = failing;
    }

    Trace trace() {
        return trace;
    }

    /** Takes the edit if its file is simpler and still fails. */
    boolean offer(Edit edit) {
        return edit.replay(layout).map(this::offer).orElse(false);
    }

    boolean offer(Trace candidate) {
        boolean better = candidate.isSimplerThan(trace) && fails(candidate);
        if (better) {
            trace = candidate;
        }
        return better;
    }

    /** A separate search from this edit, if its file still fails, however far from simple it is. */
    Optional<SimplestFailure> detour(Edit edit) {
        return edit.replay(layout)
                .filter(start -> start.size() <= trace.size() && fails(start))
                .map(start -> new SimplestFailure(layout, start, fails, tried));
    }

    private boolean fails(Trace candidate) {
        long hash = 0;
        for (byte b : candidate.file()) {
            hash = (hash + b + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return tried.computeIfAbsent(hash, any -> fails.test(candidate.file()));
    }
}
