package gavel.internal.judge;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.event.Event;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestData;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.PackageRules;
import gavel.internal.program.InsideJar;
import java.util.function.Consumer;

/** Makes a problem ready for judging: its tests, and the time limit if a package leaves that to its solutions. */
public final class SuiteLoader {
    private final Cache cache;
    private final InsideJar inside;
    private final ThreadPool threads;
    private final TimeLimits timeLimits;
    private final Consumer<Event> events;

    public SuiteLoader(
            Cache cache, InsideJar inside, ThreadPool threads, TimeLimits timeLimits, Consumer<Event> events) {
        this.cache = cache;
        this.inside = inside;
        this.threads = threads;
        this.timeLimits = timeLimits;
        this.events = events;
    }

    /** The maker of the tests alone. */
    public TestData data(ProblemPrograms programs, long seed) {
        return new TestData(programs, seed, cache, inside, threads, events);
    }

    public Suite load(ProblemPrograms programs, long seed) {
        return load(data(programs, seed));
    }

    public Suite load(TestData data) {
        Suite suite = data.prepare();
        PackageRules.Timing timing = suite.problem().rules().packaged().timing();
        return timing == null ? suite : suite.withTime(timeLimits.derive(suite, timing));
    }
}
