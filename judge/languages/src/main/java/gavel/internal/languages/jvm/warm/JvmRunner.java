package gavel.internal.languages.jvm.warm;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.program.Limits;
import gavel.internal.run.Run;
import gavel.internal.run.WarmRunner;
import gavel.internal.sandbox.Session;
import gavel.internal.sandbox.Sessions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;

/**
 * One program's warm JVMs. A warm run has a cold one's heap, stack and
 * streams, so however it ends, that is its verdict: running it again would give a program that uses chance a second draw.
 *
 * <p>Only time and a full heap can depend on the tests that a JVM ran before. Its first test is as good as cold, and gets the whole
 * limit. A later one is given up if it is not over well inside the limit, or runs out of memory.
 */
final class JvmRunner implements WarmRunner {

    /** More than a cold JVM needs to start and to compile the JDK code that a warm one has compiled already. */
    private static final Duration COLD_START = Duration.ofMillis(500);

    /** Beyond this the JVM's start no longer matters, and a run that is given up wastes more than it could save. */
    private static final Duration LONGEST = Duration.ofMillis(750);

    private static final Size LARGEST_INPUT = Size.mib(8);
    private static final Size LEAST_MEMORY = Size.mib(64);
    private static final int FIRST_FAILURES = 4;

    private final JvmProgram program;
    private final SortedMap<String, byte[]> classes;
    private final BiFunction<Jdk, Size, Session> jvms;
    private final Map<Size, Sessions> byMemory = new ConcurrentHashMap<>();

    /** Whether tests whose verdicts count still run warm. That ends when a run is given up or is slow, so the program is started anew at most once for each job. */
    private volatile boolean quick = true;

    /** How many runs may yet be given up before one has ended warm. A search then stops trying. */
    private final AtomicInteger patience = new AtomicInteger(FIRST_FAILURES);

    private JvmRunner(JvmProgram program, SortedMap<String, byte[]> classes, BiFunction<Jdk, Size, Session> jvms) {
        this.program = program;
        this.classes = classes;
        this.jvms = jvms;
    }

    /** Returns a runner for the program. If it goes beyond the allow-list, the runner declines every test. */
    static WarmRunner of(JvmProgram program, BiFunction<Jdk, Size, Session> jvms) {
        try {
            return program.preview() || program.work().replacesAStream()
                    ? NONE
                    : new JvmRunner(program, WarmClasses.of(program), jvms);
        } catch (WarmClasses.Unfit e) {
            // A cold run is always right, so it does not matter why the program cannot run warm.
            return NONE;
        }
    }

    /** The CPU time that is well inside a limit. */
    private static Duration budget(Limits limits) {
        return Duration.ofNanos(Math.min(limits.time().minus(COLD_START).toNanos() / 4, LONGEST.toNanos()));
    }

    /** Whether a test that took this long from a JVM's start would have been given up in one that had run others. */
    private static boolean isBeyond(Duration cpu, Limits limits) {
        return Seconds.exceeds(cpu, budget(limits).plus(COLD_START));
    }

    @Override
    public boolean serves(Limits limits) {
        return budget(limits).toMillis() >= 50 && !LEAST_MEMORY.exceeds(limits.memory());
    }

    /** In a search, one large input must not slow all the small ones. */
    @Override
    public Optional<Run> run(List<String> args, ByteSource input, Limits limits, boolean searching) {
        if (!(quick || (searching && patience.get() > 0))
                || !serves(limits)
                || Contents.size(input) > LARGEST_INPUT.bytes()) {
            return Optional.empty();
        }
        Optional<Run> run = attempt(args, Contents.read(input), limits);
        patience.updateAndGet(left -> run.isPresent() ? Integer.MAX_VALUE : left - 1);
        if (run.isEmpty() || isBeyond(run.get().facts().cpu(), limits)) {
            quick = false;
        }
        return run;
    }

    private Optional<Run> attempt(List<String> args, byte[] bytes, Limits limits) {
        Sessions sessions = byMemory.computeIfAbsent(
                limits.memory(), memory -> new Sessions(() -> jvms.apply(program.jdk(), memory)));
        try (Sessions.Loan loan = sessions.borrow()) {
            Session session = loan.session();
            boolean first = session.isNew();
            if (first) {
                session.call(Limits.OWN.time(), Limits.OWN.wall(), wire -> {
                    wire.write(classes).write(program.mainClass()).send();
                    return wire.flag();
                });
            }
            return new WarmCall(session, limits, first).run(args, bytes, budget(limits));
        } catch (Session.Ended | JudgeFailure e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        byMemory.values().forEach(Sessions::close);
    }
}
