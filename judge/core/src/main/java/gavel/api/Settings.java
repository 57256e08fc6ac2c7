package gavel.api;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.program.CompileLimits;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to judge on this machine. Each method changes this object and returns it. */
public final class Settings {
    private int jobs = gavel.internal.engine.Settings.usualJobs();
    private boolean cold;
    private boolean sandbox = true;
    private Map<String, String> environment = System.getenv();
    private @Nullable Path cache;
    private Consumer<Event> listener = event -> {};

    /** The defaults. */
    public Settings() {}

    /** How many programs run at once, from 1 to 256. By default one for each core. */
    @CanIgnoreReturnValue
    public Settings jobs(int jobs) {
        if (jobs < 1 || jobs > gavel.internal.engine.Settings.MOST_JOBS) {
            throw new IllegalArgumentException(
                    "jobs must be between 1 and " + gavel.internal.engine.Settings.MOST_JOBS + ".");
        }
        this.jobs = jobs;
        return this;
    }

    /** Turns the fast path off, so that every compilation and every test starts a process. The verdicts are the same. */
    @CanIgnoreReturnValue
    public Settings cold(boolean cold) {
        this.cold = cold;
        return this;
    }

    /** With false, programs can read and change all that this process can. That is only for code that you trust. */
    @CanIgnoreReturnValue
    public Settings sandbox(boolean sandbox) {
        this.sandbox = sandbox;
        return this;
    }

    /** Where compiled programs and generated data are kept, in place of {@code $GAVEL_CACHE} or {@code ~/.cache/gavel}. */
    @CanIgnoreReturnValue
    public Settings cache(Path folder) {
        cache = requireNonNull(folder, "folder");
        return this;
    }

    /** Stands in for this process's environment, from which Gavel reads {@code PATH}, {@code HOME} and its own variables. */
    @CanIgnoreReturnValue
    public Settings environment(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        return this;
    }

    /** Hears of progress and warnings. It is called from several threads, and should return quickly. */
    @CanIgnoreReturnValue
    public Settings listener(Consumer<Event> listener) {
        this.listener = requireNonNull(listener);
        return this;
    }

    gavel.internal.engine.Settings internal() {
        Map<String, String> all = new HashMap<>(environment);
        if (cache != null) {
            all.put("GAVEL_CACHE", cache.toAbsolutePath().toString());
        }
        return new gavel.internal.engine.Settings(jobs, cold, sandbox, CompileLimits.DEFAULT, all);
    }

    Consumer<gavel.internal.base.event.Event> events() {
        Consumer<Event> told = listener;
        return event -> told.accept(new Event(
                event instanceof gavel.internal.base.event.Event.Warning
                        ? Event.Kind.WARNING
                        : event instanceof gavel.internal.base.event.Event.Step ? Event.Kind.STEP : Event.Kind.PROGRESS,
                event.text()));
    }
}
