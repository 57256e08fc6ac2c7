package gavel.internal.judge;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Timing;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Derives a package's time limit from its right solutions. */
public final class TimeLimits {
    /** Keeps derived limits with the results that rest on them. A limit that is measured anew may differ, and change marks. */
    public interface Store {
        Store NONE = (basis, deriving) -> deriving.get();

        /** The limit that is kept under this hash of what it is derived from; else the one that is derived now, and then kept. */
        Duration timeLimit(String basis, Supplier<Duration> deriving);
    }

    private final Cache cache;
    private final Judge judge;
    private final Consumer<Event> events;

    public TimeLimits(Cache cache, Judge judge, Consumer<Event> events) {
        this.cache = cache;
        this.judge = judge.coldOnly();
        this.events = events;
    }

    /** The limit is measured once and then kept, so that every student meets the same limit. */
    Duration derive(Suite suite, Timing.Derived timing, Store store) {
        // The limit must not depend on which optional languages a machine has, unless there is nothing else.
        List<Timing.Bound> usual = timing.bounds().stream()
                .filter(bound -> suite.programs()
                        .languageOf(bound.solution())
                        .filter(language -> !language.isOptional())
                        .isPresent())
                .toList();
        List<Timing.Bound> bounds = !usual.isEmpty()
                ? usual
                : timing.bounds().stream()
                        .filter(bound -> suite.programs().isSupported(bound.solution()))
                        .toList();
        String basis = basis(suite, timing, bounds);
        return store.timeLimit(basis, () -> {
            Path entry = cache.get(
                    "time-limit",
                    basis,
                    draft -> Files.writeString(
                            draft.resolve("time"),
                            measure(suite, bounds, timing).toString()));
            try {
                return Duration.parse(Files.readString(entry.resolve("time")));
            } catch (IOException e) {
                throw new JudgeFailure("Reading the cache", e);
            }
        });
    }

    /** Stored limits are found by this hash, so it holds nothing of the machine or of Gavel's build, and must not change. */
    private static String basis(Suite suite, Timing.Derived timing, List<Timing.Bound> bounds) {
        ProblemPrograms programs = suite.programs();
        List<TestCase> tests =
                suite.all().stream().flatMap(set -> set.tests().stream()).toList();
        Key key = new Key().with(timing.factor() + " " + timing.resolution());
        bounds.forEach(bound -> key.with(programs.hash(bound.solution())));
        tests.forEach(test -> key.with(test.input().hash()));
        tests.forEach(test -> test.spec().conditions().args().forEach(key::with));
        bounds.stream()
                .filter(bound -> !tests.stream().map(TestCase::spec).allMatch(bound::covers))
                .forEach(bound -> key.with(bound.tests().toString()));
        if (!programs.teacherFiles().hash().isEmpty()) {
            key.with(programs.teacherFiles().hash());
        }
        return key.done();
    }

    private Duration measure(Suite suite, List<Timing.Bound> bounds, Timing.Derived timing) {
        events.accept(
                new Event.Step("Deriving the time limit of " + suite.problem().name() + " from its solutions"));
        long slowest = bounds.stream()
                .flatMap(bound -> slowest(suite.where(bound::covers), bound.solution()).stream())
                .mapToLong(Duration::toMillis)
                .max()
                .orElseThrow(() -> {
                    String why = suite.problem().folder()
                            + " gives no time limit, and has no accepted submission that runs here to derive one from.";
                    return new UserError(why + " Give --time-limit.", why + " Write one into its problem.yaml.");
                });
        long steps = Math.max(1, (long) Math.ceil((double) slowest
                * timing.factor()
                / (double) timing.resolution().toMillis()));
        return timing.resolution().multipliedBy(steps);
    }

    /** A solution's slowest test; empty if it does not compile here, or never ends. */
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
