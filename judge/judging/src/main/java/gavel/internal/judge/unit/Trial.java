package gavel.internal.judge.unit;

import static java.util.function.Predicate.not;

import com.google.common.collect.Lists;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How one of the teacher's own programs did on a dataset's unit tests, and what follows from that in any framework. */
public record Trial(TestFramework.Listing listing, List<UnitRun> runs, String place) {
    public static Trial of(
            TestFramework.Tests tests, TestFramework.Listing listing, Program program, Limits limits, String place) {
        return of(listing, tests.run(listing.units(), program, listing.allowing(limits)), place);
    }

    public static Trial of(TestFramework.Listing listing, List<UnitRun> runs, String place) {
        for (UnitRun run : runs) {
            if (run.ruling().verdict() == Verdict.JE) {
                throw new JudgeFailure(run.ruling().message());
            }
        }
        return new Trial(listing, runs, place);
    }

    private List<TestFramework.Listed> where(Predicate<UnitRun> wanted) {
        return IntStream.range(0, runs.size())
                .filter(i -> wanted.test(runs.get(i)))
                .mapToObj(listing.tests()::get)
                .toList();
    }

    private static String names(List<TestFramework.Listed> tests) {
        return Excerpt.names(Lists.transform(tests, listed -> listed.test().name()));
    }

    private static boolean isAborted(UnitRun run) {
        return run.kind() == UnitRun.Kind.ABORTED;
    }

    public List<TestSpec.Unit> failed() {
        return Lists.transform(where(run -> !run.passed()), TestFramework.Listed::test);
    }

    public long passed() {
        return runs.stream().filter(UnitRun::passed).count();
    }

    /** A test whose assumption does not hold is one for another machine, unless it hangs on work that is not done. */
    public boolean isSolution() {
        return 2 * passed() > runs.size() && runs.stream().allMatch(run -> run.passed() || isAborted(run));
    }

    /** Whether all that it fails may be the sandbox's doing, or that of the limits. */
    public boolean wouldPassElsewhere() {
        return runs.stream().allMatch(run -> run.passed() || isAborted(run) || run.doubt() != null || isLimited(run));
    }

    private static boolean isLimited(UnitRun run) {
        return run.ruling().verdict() == Verdict.TLE || run.ruling().verdict() == Verdict.MLE;
    }

    /** Refuses tests that would hold every mark, or that even this program cannot pass within the limits. */
    public void requireFitting(String program, boolean withinLimits) {
        for (int i = 0; i < runs.size(); i++) {
            UnitRun run = runs.get(i);
            String start = place + ": with " + program + ", the test "
                    + Excerpt.line(listing.units().get(i).name(), 100);
            if (run.doubt() != null) {
                throw new UserError(start + " gives no mark. " + run.doubt());
            }
            if (withinLimits && isLimited(run)) {
                throw new UserError(
                        start + " gets " + run.ruling().verdict() + ": "
                                + UnitResults.oneLine(run.ruling().message())
                                + ". Raise \"time\" or \"memory\" in gavel.yaml. If that code is what students start from, list it under \"starter\".");
            }
        }
    }

    /** For a solution: the tests without those whose assumption does not hold even for it. */
    public TestFramework.Listing passable(List<String> warnings) {
        if (runs.stream().anyMatch(Trial::isAborted)) {
            warnings.add("Left out, because an assumption does not hold even for the solution: "
                    + names(where(Trial::isAborted)) + ".");
        }
        List<TestFramework.Listed> failed = where(run -> !run.passed() && !isAborted(run));
        if (!failed.isEmpty()) {
            warnings.add("The reference itself fails these tests; gavel verify says how: " + names(failed) + ".");
        }
        return worthSomething(
                where(not(Trial::isAborted)),
                "no test is left to earn points, since their assumptions do not hold. Mend them.");
    }

    /** For a program without any of a student's code: the tests, of which those that it passes are worth nothing. */
    public TestFramework.Listing withoutFreePoints(List<String> warnings) {
        List<TestFramework.Listed> free = where(UnitRun::passed);
        if (!free.isEmpty()) {
            warnings.add("Worth nothing, as they pass without any of a student's code: " + names(free) + ".");
        }
        Set<TestFramework.Listed> worthless = Set.copyOf(free);
        return worthSomething(
                listing.tests().stream()
                        .map(listed -> worthless.contains(listed)
                                ? new TestFramework.Listed(
                                        new TestSpec.Unit(
                                                listed.test().name(),
                                                listed.test().plainName(),
                                                listed.test().id(),
                                                BigDecimal.ZERO),
                                        listed.visibility())
                                : listed)
                        .toList(),
                "the tests need no code of a student's, so every submission would get the same mark. Move the solution out of their folder.");
    }

    private TestFramework.Listing worthSomething(List<TestFramework.Listed> tests, String otherwise) {
        if (tests.stream().allMatch(listed -> listed.test().weight().signum() == 0)) {
            throw new UserError(place + ": " + otherwise);
        }
        return new TestFramework.Listing(tests, listing.points(), listing.time());
    }
}
