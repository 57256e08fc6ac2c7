package gavel.internal.languages.junit;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.judge.unit.TimedSession;
import gavel.internal.judge.unit.UnitResults;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.languages.jvm.compile.JavaOutline;
import gavel.internal.run.Verdict;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Follows the events of one JVM after another, until each test has a run. A test passes only by an event of its own. */
final class UnitProgress {
    private static final Set<JunitEvent.Kind> FAILURES = EnumSet.of(
            JunitEvent.Kind.FAILED,
            JunitEvent.Kind.THREW,
            JunitEvent.Kind.THREW_OUTSIDE,
            JunitEvent.Kind.MISMATCHED,
            JunitEvent.Kind.TIMED_OUT);

    private final Set<String> left;
    private final Map<String, UnitRun> runs = new HashMap<>();

    private final boolean untilFailure;

    /** With {@code untilFailure}, the first failure counts for all tests that are left. */
    UnitProgress(List<String> keys, boolean untilFailure) {
        this.untilFailure = untilFailure;
        left = new LinkedHashSet<>(keys);
    }

    Map<String, UnitRun> finish(Function<List<String>, JunitJvm> jvms) {
        while (!left.isEmpty()) {
            try (JunitJvm jvm = jvms.apply(List.copyOf(left))) {
                follow(jvm);
            }
        }
        return runs;
    }

    /** Settles at least one test. */
    private void follow(JunitJvm jvm) {
        int before = left.size();
        String current = "";
        boolean ended = false;
        try {
            // After the last test, its class and its suite are still to be torn down.
            while ((!left.isEmpty() || (!untilFailure && !ended)) && (jvm.isOpen() || left.size() == before)) {
                JunitEvent event = jvm.next();
                String key = event.key();
                ended = event.kind() == JunitEvent.Kind.END;
                current = event.kind() == JunitEvent.Kind.STARTED
                        ? key
                        : key.substring(0, Math.max(0, key.lastIndexOf('/')));
                if (event.kind() == JunitEvent.Kind.SPOILT && left.size() < before) {
                    return;
                }
                noteFailedTearDown(event);
                runOf(event, jvm)
                        .map(run -> event.text(2).isEmpty() ? run : run.doubting(forbidden(event)))
                        .ifPresent(run -> settle(
                                event.kind() == JunitEvent.Kind.PASSED
                                        ? key::equals
                                        : event.kind() == JunitEvent.Kind.END
                                                ? any -> true
                                                : test -> JunitEvent.isWithin(test, key),
                                run));
            }
        } catch (TimedSession.Death death) {
            String group = current;
            // Between two tests it may be what an earlier one left behind, so the rest get a new JVM first.
            if (left.contains(group) || left.size() == before) {
                settle(test -> JunitEvent.isWithin(test, group), death.run());
            }
            if (left.size() == before) {
                settle(left.iterator().next()::equals, death.run());
            }
        }
    }

    private static String forbidden(JunitEvent event) {
        return "A test needs " + event.text(2) + ", which it does not get here: " + UnitResults.oneLine(event.text(0))
                + ". Mend or disable the test, or give the mark by hand.";
    }

    /** JUnit fails a class whose {@code @AfterAll} does, though its tests stay passed. If all did, no rule says what that should cost. */
    private void noteFailedTearDown(JunitEvent event) {
        Predicate<String> within = test -> JunitEvent.isWithin(test, event.key()) && !test.equals(event.key());
        Map<String, UnitRun> group = Maps.filterKeys(runs, within::test);
        if (FAILURES.contains(event.kind())
                && left.stream().noneMatch(within)
                && group.values().stream().allMatch(UnitRun::passed)) {
            String doubt = "The tests of "
                    + JavaOutline.simpleName(
                            Splitter.on('/').splitToList(event.key()).get(1))
                    + " pass, but what runs after them fails: " + UnitResults.oneLine(event.text(0))
                    + ". Give the mark by hand, or make that check a test of its own.";
            List.copyOf(group.keySet()).forEach(test -> runs.computeIfPresent(test, (any, run) -> run.doubting(doubt)));
        }
    }

    private void settle(Predicate<String> which, UnitRun run) {
        boolean all = untilFailure && !run.ruling().accepted() && left.stream().anyMatch(which);
        for (String key : left.stream().filter(which.or(any -> all)).toList()) {
            left.remove(key);
            runs.put(key, run);
        }
    }

    private static Optional<UnitRun> runOf(JunitEvent event, JunitJvm jvm) {
        BiFunction<UnitRun.Kind, Verdict, Optional<UnitRun>> run =
                (kind, verdict) -> Optional.of(jvm.ended(kind, verdict, event.text(0), event.text(1)));
        return switch (event.kind()) {
            case PASSED -> run.apply(UnitRun.Kind.PLAIN, Verdict.AC);
            case FAILED -> run.apply(UnitRun.Kind.PLAIN, Verdict.WA);
            case THREW -> run.apply(UnitRun.Kind.PLAIN, Verdict.RTE);
            case THREW_OUTSIDE -> run.apply(UnitRun.Kind.OUTSIDE, Verdict.RTE);
            case ABORTED -> run.apply(UnitRun.Kind.ABORTED, Verdict.WA);
            case MISMATCHED -> run.apply(UnitRun.Kind.MISMATCHED, Verdict.WA);
            case TIMED_OUT -> run.apply(jvm.wasBusy() ? UnitRun.Kind.PLAIN : UnitRun.Kind.IN_DOUBT, Verdict.TLE);
            case ENDED, END -> run.apply(UnitRun.Kind.ABSENT, Verdict.WA);
            default -> Optional.empty();
        };
    }
}
