package gavel.internal.engine;

import com.google.common.base.Suppliers;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.event.Event;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Jvm;
import gavel.internal.program.build.Builder;
import gavel.internal.program.build.JavaCompilers;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.warm.WarmJvmPool;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.submission.language.Jdks;
import gavel.internal.submission.language.Languages;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One judge on one machine. Closing it, from any thread, ends its programs and removes its scratch folders. */
public final class Engine implements AutoCloseable {
    private final Settings setup;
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
    private final WarmJvmPool warmJvms;
    private final ThreadPool threads;

    public Engine(Settings setup, Consumer<Event> events) {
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
        warmJvms = new WarmJvmPool(sandbox, jvm, !setup.cold());
        threads = ThreadPool.of(setup.jobs());
    }

    public void tell(Event event) {
        events.accept(event);
    }

    public Settings setup() {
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

    public WarmJvmPool warmJvms() {
        return warmJvms;
    }

    public ThreadPool threads() {
        return threads;
    }

    @Override
    public void close() {
        sandbox.close();
        threads.close();
        compilers.close();
        cache.close();
    }
}
