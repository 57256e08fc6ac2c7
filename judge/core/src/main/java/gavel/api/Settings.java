package gavel.api;

import static java.util.Objects.requireNonNull;

import gavel.internal.program.CompileLimits;
import gavel.internal.service.GavelService;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to judge on this machine. Each method changes this object and returns it. */
public final class Settings {
    private int jobs = gavel.internal.engine.EngineSettings.usualJobs();
    private boolean cold;
    private boolean sandbox = true;
    private Map<String, String> environment = System.getenv();
    private @Nullable Path cache;
    private Consumer<Event> listener = event -> {};

    /** The defaults. */
    public Settings() {}

    /** How many programs run at once, from 1 to 256. By default one for each core. */
    public Settings jobs(int jobs) {
        if (jobs < 1 || jobs > gavel.internal.engine.EngineSettings.MOST_JOBS) {
            throw new IllegalArgumentException(
                    "jobs must be between 1 and " + gavel.internal.engine.EngineSettings.MOST_JOBS + ".");
        }
        this.jobs = jobs;
        return this;
    }

    /** Turns the fast path off, so that every compilation and every test starts a process. The verdicts are the same. */
    public Settings cold(boolean cold) {
        this.cold = cold;
        return this;
    }

    /** With false, programs can read and change all that this process can. That is only for code that you trust. */
    public Settings sandbox(boolean sandbox) {
        this.sandbox = sandbox;
        return this;
    }

    /** Where compiled programs and generated data are kept, in place of {@code $GAVEL_CACHE} or {@code ~/.cache/gavel}. */
    public Settings cache(Path folder) {
        cache = requireNonNull(folder, "folder");
        return this;
    }

    /** Stands in for this process's environment, from which Gavel reads {@code PATH}, {@code HOME} and its own variables. */
    public Settings environment(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        return this;
    }

    /** Hears of progress and warnings. It is called from several threads, and should return quickly. */
    public Settings listener(Consumer<Event> listener) {
        this.listener = requireNonNull(listener);
        return this;
    }

    GavelService openService() {
        Map<String, String> all = new HashMap<>(environment);
        if (cache != null) {
            all.put("GAVEL_CACHE", cache.toAbsolutePath().toString());
        }
        Consumer<Event> told = listener;
        return new GavelService(
                new gavel.internal.engine.EngineSettings(jobs, cold, sandbox, CompileLimits.DEFAULT, all),
                event -> told.accept(Event.of(event)));
    }
}
