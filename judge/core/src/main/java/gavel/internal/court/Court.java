package gavel.internal.court;

import com.google.common.base.Suppliers;
import gavel.internal.build.Builder;
import gavel.internal.build.JavaCompilers;
import gavel.internal.cache.Cache;
import gavel.internal.event.Event;
import gavel.internal.language.Jdks;
import gavel.internal.language.Languages;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Jvm;
import gavel.internal.resident.Launchpad;
import gavel.internal.run.ColdRunner;
import gavel.internal.sandbox.Sandbox;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One judge on one machine. Closing it, from any thread, ends its programs and removes its scratch folders. */
public final class Court implements AutoCloseable {
    private final Setup setup;
    private final Consumer<Event> events;
    private final Supplier<Languages> languages;
    private final Jdks jdks;
    private final Cache cache;
    private final Sandbox sandbox;
    private final InsideJar inside;
    private final Jvm jvm;
    private final JavaCompilers compilers;
    private final Supplier<Builder> builder;
    private final ColdRunner cold;
    private final Launchpad launchpad;
    private final Workers workers;

    public Court(Setup setup, Consumer<Event> events) {
        this.setup = setup;
        this.events = events;
        languages = Suppliers.memoize(() -> new Languages(setup.environment()));
        jdks = Jdks.find(setup.environment());
        cache = new Cache(Cache.defaultFolder(setup.environment()));
        sandbox = new Sandbox(cache, setup.sandboxed(), setup.environment());
        inside = new InsideJar(cache);
        jvm = new Jvm(inside);
        compilers = new JavaCompilers(sandbox, jvm, setup.compiling(), setup.cold());
        builder = Suppliers.memoize(
                () -> new Builder(cache, sandbox, languages.get(), jdks, inside, setup.compiling(), compilers));
        cold = new ColdRunner(sandbox, jvm);
        launchpad = new Launchpad(sandbox, jvm, !setup.cold());
        workers = Workers.of(setup.jobs());
    }

    public void tell(Event event) {
        events.accept(event);
    }

    public Setup setup() {
        return setup;
    }

    public Languages languages() {
        return languages.get();
    }

    public Jdks jdks() {
        return jdks;
    }

    public Cache cache() {
        return cache;
    }

    public Sandbox sandbox() {
        return sandbox;
    }

    public InsideJar inside() {
        return inside;
    }

    public Jvm jvm() {
        return jvm;
    }

    public Builder builder() {
        return builder.get();
    }

    /** Starts a Java compiler now, so that it is ready when a source comes. */
    public void anticipateJava() {
        compilers.anticipate(jdks.usual());
    }

    public ColdRunner cold() {
        return cold;
    }

    public Launchpad launchpad() {
        return launchpad;
    }

    public Workers workers() {
        return workers;
    }

    @Override
    public void close() {
        sandbox.close();
        workers.close();
        compilers.close();
        cache.close();
    }
}
