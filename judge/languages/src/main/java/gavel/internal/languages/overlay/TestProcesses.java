package gavel.internal.languages.overlay;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.inside.wire.Wire;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.TimedSession;
import gavel.internal.judge.unit.UnitRepeats;
import gavel.internal.judge.unit.UnitResults;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.program.Crash;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.Command;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Starts processes for some tests, and follows their {@link TestEvent}s until each test has a run. A test passes only by an event of
 * its own. Whatever ends a process costs the tests that met it, and a new one takes the rest.
 *
 * @param opening what each process reads first. Then come the mark, whether it only lists, and the ids that are wanted
 * @param explaining adds to the run of a process that died what its standard error shows
 */
public record TestProcesses(
        String framework,
        Machine machine,
        Command command,
        Opening opening,
        Limits limits,
        Consumer<LaidTests.Suspicion> suspicions,
        BiFunction<UnitRun, String, UnitRun> explaining) {
    private static final SecureRandom MARKS = new SecureRandom();
    private static final int LONGEST_LISTING_SECONDS = 20;

    public interface Opening {
        void write(Wire wire) throws IOException;
    }

    /** One process. */
    private final class Talk implements AutoCloseable {
        final long mark = MARKS.nextLong();
        final TimedSession session;
        final List<TestEvent> listed = new ArrayList<>();
        String current = "";

        Talk(Limits within, boolean repeated) {
            session = new TimedSession(
                    machine.sandbox().open(command, limits.memory()),
                    within,
                    repeated,
                    life -> life.peak().exceeds(limits.memory()) ? Ending.Memory.RESIDENT : Ending.Memory.WITHIN);
        }

        @CanIgnoreReturnValue
        TestEvent start(boolean listing, List<String> wanted) {
            TestEvent first = session.start(framework, wire -> {
                opening.write(wire);
                wire.write(mark).write(listing).write(wanted).send();
                return awaited(wire);
            });
            if (first.kind() == TestEvent.Kind.BROKEN) {
                throw new JudgeFailure(first.text(0));
            }
            return first;
        }

        TestEvent next() throws TimedSession.Death {
            return session.step(wire -> {
                wire.write(true).send();
                return awaited(wire);
            });
        }

        /** Takes in the events that need no answer, and returns the next that does. */
        private TestEvent awaited(Wire wire) throws IOException {
            while (true) {
                TestEvent event = TestEvent.read(wire, mark);
                switch (event.kind()) {
                    case STARTED -> current = event.key();
                    case SUSPECT -> suspicions.accept(new LaidTests.Suspicion(event.key(), event.text(0)));
                    case LISTED, DISABLED -> {
                        if (listed.size() <= 2 * DescribedTest.MOST) {
                            listed.add(event);
                        }
                    }
                    default -> {
                        return event;
                    }
                }
            }
        }

        @Override
        public void close() {
            session.close();
        }
    }

    /** What the process finds wrong with the work before it runs any of it. */
    public List<String> faults() {
        try (Talk talk = new Talk(limits, false)) {
            return talk.start(true, List.of()).texts();
        }
    }

    public LaidTests.Catalogue list() {
        try (Talk talk = new Talk(limits.withTime(limits.time().plusSeconds(LONGEST_LISTING_SECONDS)), true)) {
            talk.start(true, List.of());
            TestEvent last = talk.next();
            while (last.kind() == TestEvent.Kind.SKIPPED) {
                talk.listed.add(new TestEvent(TestEvent.Kind.DISABLED, last.key(), List.of(last.key())));
                last = talk.next();
            }
            if (last.kind() != TestEvent.Kind.END || !last.text(0).isEmpty()) {
                return LaidTests.Catalogue.blocked(last.text(0));
            }
            Map<String, DescribedTest> tests = new LinkedHashMap<>();
            List<String> disabled = new ArrayList<>();
            for (TestEvent test : talk.listed) {
                if (test.kind() == TestEvent.Kind.DISABLED) {
                    disabled.add(test.text(0));
                } else {
                    tests.putIfAbsent(
                            test.key(),
                            new DescribedTest(
                                    test.key(),
                                    test.text(0),
                                    test.text(1),
                                    test.texts().stream().skip(4).toList(),
                                    test.text(2),
                                    test.text(3)));
                }
            }
            return new LaidTests.Catalogue(List.copyOf(tests.values()), disabled, "");
        } catch (TimedSession.Death death) {
            if (death.run().ruling().verdict() == Verdict.JE) {
                throw new JudgeFailure(
                        "Listing the tests failed: " + death.run().ruling().message());
            }
            return LaidTests.Catalogue.blocked(death.run().ruling().message());
        }
    }

    /** A run for each id. */
    public Map<String, UnitRun> run(List<String> ids) {
        return UnitRepeats.run(ids, machine.sandbox(), (wanted, repeated) -> {
            Map<String, UnitRun> runs = new HashMap<>();
            Set<String> left = new LinkedHashSet<>(wanted);
            while (!left.isEmpty()) {
                try (Talk talk = new Talk(limits, repeated)) {
                    talk.start(false, List.copyOf(left));
                    follow(talk, left, (group, run) -> {
                        List<String> settled = left.stream()
                                .filter(id -> TestEvent.isWithin(id, group))
                                .toList();
                        settled.forEach(id -> runs.put(id, run));
                        settled.forEach(left::remove);
                    });
                }
            }
            return runs;
        });
    }

    /** Settles at least one of those that are left. */
    private void follow(Talk talk, Set<String> left, BiConsumer<String, UnitRun> settle) {
        int before = left.size();
        try {
            while (!left.isEmpty() && (talk.session.isOpen() || left.size() == before)) {
                TestEvent event = talk.next();
                UnitRun run = runOf(event, talk.session);
                if (event.kind() == TestEvent.Kind.END) {
                    // The work may have ended the framework's run from within a test.
                    boolean interrupted = left.contains(talk.current);
                    settle.accept(interrupted ? talk.current : left.size() == before ? TestEvent.ALL : "", run);
                    return;
                }
                if (event.kind() != TestEvent.Kind.PASSED || left.contains(event.key())) {
                    settle.accept(event.key(), run);
                }
                talk.current = "";
            }
        } catch (TimedSession.Death death) {
            UnitRun run = explaining.apply(death.run(), String.valueOf(death.getMessage()));
            // Between two tests it may be what an earlier one left behind, so the rest get a new process first.
            settle.accept(talk.current, run);
            if (left.size() == before) {
                settle.accept(left.iterator().next(), run);
            }
        }
    }

    private static UnitRun runOf(TestEvent event, TimedSession session) {
        BiFunction<UnitRun.Kind, Verdict, UnitRun> run = (kind, verdict) -> session.ended(
                kind, new Ruling(verdict, Crash.withoutFolders(event.text(0))), Crash.withoutFolders(event.text(1)));
        return switch (event.kind()) {
            case PASSED -> session.ended(UnitRun.Kind.PLAIN, credit(event.text(0)), "");
            case FAILED -> run.apply(UnitRun.Kind.PLAIN, Verdict.WA);
            case THREW -> run.apply(UnitRun.Kind.PLAIN, Verdict.RTE);
            case OUTSIDE -> run.apply(UnitRun.Kind.OUTSIDE, Verdict.RTE);
            case MISSING -> run.apply(UnitRun.Kind.MISMATCHED, Verdict.WA);
            case SKIPPED -> run.apply(UnitRun.Kind.ABORTED, Verdict.WA);
            default ->
                session.ended(
                        UnitRun.Kind.ABSENT,
                        new Ruling(
                                Verdict.WA,
                                event.text(0).isEmpty() ? "the framework did not come to this test" : event.text(0)),
                        "");
        };
    }

    private static Ruling credit(String share) {
        return share.isEmpty() ? Ruling.ACCEPTED : UnitResults.earning(Double.parseDouble(share), "");
    }
}
