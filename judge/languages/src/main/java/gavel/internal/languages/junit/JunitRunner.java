package gavel.internal.languages.junit;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.languages.jvm.runtime.ClassDataMaker;
import gavel.internal.languages.jvm.runtime.Heap;
import gavel.internal.languages.jvm.runtime.Jvm;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.program.Limits;
import gavel.internal.run.Repeats;
import gavel.internal.run.Ruling;
import gavel.internal.sandbox.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Starts JVMs for JUnit. None serves two programs, or two datasets. */
final class JunitRunner {
    private final Sandbox sandbox;
    private final Jvm jvm;
    private final ClassDataMaker classData;

    JunitRunner(Sandbox sandbox, Jvm jvm, ClassDataMaker classData) {
        this.sandbox = sandbox;
        this.jvm = jvm;
        this.classData = classData;
    }

    private JunitJvm open(TestClasses tests, JvmProgram program, Limits limits, boolean repeated) {
        classData.prepareJunit(tests.jdk());
        return new JunitJvm(
                sandbox.open(
                        jvm.junit(tests.jdk(), tests.folder(), program, limits.memory()),
                        new Heap(limits.memory()).cap()),
                limits,
                repeated);
    }

    /** What JUnit finds, up to one event more than the most that are wanted. */
    List<JunitEvent> list(TestClasses tests, JvmProgram program, Limits limits, int most) {
        List<JunitEvent> events = new ArrayList<>();
        try (JunitJvm listing =
                open(tests, program, limits.withTime(limits.time().plusSeconds(20)), true)) {
            listing.start(true, tests.names());
            for (JunitEvent event = listing.next();
                    event.kind() != JunitEvent.Kind.END && events.size() <= most;
                    event = listing.next()) {
                events.add(event);
            }
        } catch (JunitJvm.Death death) {
            Ruling ruling = death.run().ruling();
            if (death.run().kind() == UnitRun.Kind.IN_DOUBT) {
                throw new JudgeFailure("Listing the JUnit tests failed: " + ruling.message());
            }
            events.add(new JunitEvent(JunitEvent.Kind.UNLISTED, "", List.of("the tests", ruling.message())));
        }
        return events;
    }

    /** A run for each key. Whatever ends a JVM costs the tests that met it, and a new JVM takes the rest. */
    Map<String, UnitRun> run(TestClasses tests, JvmProgram program, Limits limits, List<String> keys) {
        Function<Boolean, JunitJvm> jvms = repeated -> open(tests, program, limits, repeated);
        Map<String, UnitRun> runs = new UnitProgress(keys, false).finish(() -> jvms.apply(false));
        Repeats repeats = new Repeats();
        for (String key : keys) {
            UnitRun first = requireNonNull(runs.get(key));
            if (first.kind() == UnitRun.Kind.IN_DOUBT && !first.repeated() && repeats.take()) {
                // A failure of a group's set-up is one run, which all its tests share.
                List<String> shared = keys.stream()
                        .filter(other -> first.equals(runs.get(other)))
                        .toList();
                runs.putAll(sandbox.alone(() -> new UnitProgress(shared, false).finish(() -> jvms.apply(true))));
                repeats.note(requireNonNull(runs.get(key)).ruling().accepted());
            }
        }
        return runs;
    }

    /** The first failure, if there is one. No test runs after it, and none is repeated. */
    Optional<UnitRun> firstFailure(TestClasses tests, JvmProgram program, Limits limits, List<String> keys) {
        return new UnitProgress(keys, true)
                .finish(() -> open(tests, program, limits, false)).values().stream()
                        .filter(run -> !run.ruling().accepted())
                        .findAny();
    }
}
