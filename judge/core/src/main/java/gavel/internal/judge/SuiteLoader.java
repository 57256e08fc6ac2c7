package gavel.internal.judge;

import gavel.internal.base.cache.Key;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestData;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.PackageRules;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes a problem ready for judging: its tests, and the time limit if a package leaves that to its solutions. */
public final class SuiteLoader {
    private SuiteLoader() {}

    public static Suite prepare(TestData data) {
        Suite suite = data.prepare();
        PackageRules.Timing timing = suite.problem().rules().packaged().timing();
        if (timing == null) {
            return suite;
        }
        Duration time = derive(suite, timing);
        UnaryOperator<TestSet> limited = set -> new TestSet(
                set.dataset()
                        .with(
                                set.dataset().limits().withTime(time),
                                set.dataset().byTest(),
                                set.dataset().tests()),
                set.tests());
        return new Suite(
                suite.programs(),
                suite.seed(),
                limited.apply(suite.samples()),
                suite.datasets().stream().map(limited).toList());
    }

    /** Whether a package's example is in a language that Gavel knows. */
    public static boolean isSupported(ProblemPrograms programs, Path source) {
        try {
            programs.engine().builder().languageOf(Intake.read(source), new ArrayList<>());
            return true;
        } catch (Rejected e) {
            return false;
        }
    }

    /** It is measured once and then cached, so that every student meets the same limit. */
    private static Duration derive(Suite suite, PackageRules.Timing timing) {
        ProblemPrograms programs = suite.programs();
        List<Path> solutions = timing.solutions().stream()
                .filter(source -> isSupported(programs, source))
                .toList();
        Key key = new Key().with(timing.factor() + " " + timing.resolution());
        solutions.forEach(source -> key.with(programs.hash(source)));
        suite.all()
                .forEach(
                        set -> set.tests().forEach(test -> key.with(test.input().hash())));
        Path entry = programs.engine().cache().get("time-limit", key.done(), draft -> {
            programs.engine()
                    .tell(new Event.Step(
                            "Deriving the time limit of " + suite.problem().name() + " from its solutions"));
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
            Files.writeString(
                    draft.resolve("time"),
                    timing.resolution().multipliedBy(steps).toString());
        });
        try {
            return Duration.parse(Files.readString(entry.resolve("time")));
        } catch (IOException e) {
            throw new JudgeFailure("Reading the cache", e);
        }
    }

    /** Empty for one that does not compile here, or never ends. */
    private static Optional<Duration> slowest(Suite suite, Path source) {
        Result result =
                new Judge(suite, false).judge(Compilation.of(suite.programs().engine(), suite.problem(), source));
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
