package gavel.internal.judge;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.PackageRules;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Derives a package's time limit from its right solutions. */
public final class TimeLimits {
    private final Cache cache;
    private final Judge judge;
    private final Consumer<Event> events;

    public TimeLimits(Cache cache, Judge judge, Consumer<Event> events) {
        this.cache = cache;
        this.judge = judge.coldOnly();
        this.events = events;
    }

    /** It is measured once and then cached, so that every student meets the same limit. */
    Duration derive(Suite suite, PackageRules.Timing timing) {
        ProblemPrograms programs = suite.programs();
        List<Path> solutions =
                timing.solutions().stream().filter(programs::isSupported).toList();
        Key key = new Key().with(timing.factor() + " " + timing.resolution());
        solutions.forEach(source -> key.with(programs.hash(source)));
        suite.all()
                .forEach(
                        set -> set.tests().forEach(test -> key.with(test.input().hash())));
        Path entry = cache.get(
                "time-limit",
                key.done(),
                draft -> Files.writeString(
                        draft.resolve("time"), measure(suite, solutions, timing).toString()));
        try {
            return Duration.parse(Files.readString(entry.resolve("time")));
        } catch (IOException e) {
            throw new JudgeFailure("Reading the cache", e);
        }
    }

    private Duration measure(Suite suite, List<Path> solutions, PackageRules.Timing timing) {
        events.accept(
                new Event.Step("Deriving the time limit of " + suite.problem().name() + " from its solutions"));
        long slowest = solutions.stream()
                .flatMap(source -> slowest(suite, source).stream())
                .mapToLong(Duration::toMillis)
                .max()
                .orElseThrow(
                        () -> new Mistake(
                                suite.problem().folder()
                                        + " gives no time limit, and has no accepted submission that runs here to derive one from. Give --time-limit."));
        long steps = Math.max(1, (long) Math.ceil((double) slowest
                * timing.factor()
                / (double) timing.resolution().toMillis()));
        return timing.resolution().multipliedBy(steps);
    }

    /** Empty for one that does not compile here, or never ends. */
    private Optional<Duration> slowest(Suite suite, Path source) {
        Result result = judge.judge(suite, source);
        if (result.verdict() == Verdict.JE && !result.message().isEmpty()) {
            throw new JudgeFailure(result.message());
        }
        return result.all()
                .flatMap(set -> set.tests().stream())
                .filter(test -> test.verdict() != Verdict.TLE && test.verdict() != Verdict.JE)
                .map(TestResult::cpu)
                .max(Comparator.naturalOrder());
    }
}
