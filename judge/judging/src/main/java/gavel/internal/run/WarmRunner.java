package gavel.internal.run;

import com.google.common.io.ByteSource;
import gavel.internal.program.Limits;
import java.util.List;
import java.util.Optional;

/** One program's fast path. It never serves another program, and never sees an answer. Safe to use from several threads. */
public interface WarmRunner extends AutoCloseable {
    /** Leaves every test to a cold run. */
    WarmRunner NONE = new WarmRunner() {
        @Override
        public boolean serves(Limits limits) {
            return false;
        }

        @Override
        public Optional<Run> run(List<String> args, ByteSource input, Limits limits, boolean searching) {
            return Optional.empty();
        }

        @Override
        public void close() {}
    };

    /** Whether it would run anything under these limits. */
    boolean serves(Limits limits);

    /**
     * Empty if it does not serve this, or gave it up before any answer was seen.
     *
     * @param searching whether the run only guides a search, whose find a cold run will confirm
     */
    Optional<Run> run(List<String> args, ByteSource input, Limits limits, boolean searching);

    @Override
    void close();
}
