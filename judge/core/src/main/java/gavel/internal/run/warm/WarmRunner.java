package gavel.internal.run.warm;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.warm.WarmServer;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Crash;
import gavel.internal.run.Run;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Output;
import gavel.internal.sandbox.Session;
import gavel.internal.sandbox.Sessions;
import gavel.internal.sandbox.Usage;
import gavel.internal.submission.language.Jdk;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One program's warm JVMs. They never run another program and never see an answer. A warm run has half the heap, an
 * eighth of the stack and a fraction of the time, so whatever passes here passes cold with room to spare.
 */
public final class WarmRunner implements AutoCloseable {
    /** More than a cold JVM needs to start and to compile the JDK code that a warm one has compiled already. */
    private static final Duration COLD_START = Duration.ofMillis(500);

    /** Beyond this the JVM's start no longer matters, and a run that is given up wastes more than it could save. */
    private static final Duration LONGEST = Duration.ofMillis(750);

    private static final Size LARGEST_FILE = Size.mib(8);
    private static final Size LEAST_MEMORY = Size.mib(64);

    /** Leaves every test to a cold run. */
    public static final WarmRunner NONE = new WarmRunner(null, new TreeMap<>(), (jdk, memory) -> {
        throw new IllegalStateException();
    });

    private final BiFunction<Jdk, Size, Session> jvms;
    private final Program.@Nullable Java program;
    private final SortedMap<String, byte[]> classes;
    private final Map<Size, Sessions> byMemory = new ConcurrentHashMap<>();

    private WarmRunner(
            Program.@Nullable Java program, SortedMap<String, byte[]> classes, BiFunction<Jdk, Size, Session> jvms) {
        this.jvms = jvms;
        this.program = program;
        this.classes = classes;
    }

    /** For a program that is not Java, or goes beyond the allow-list, one that never runs anything. */
    static WarmRunner of(Program program, BiFunction<Jdk, Size, Session> jvms) {
        try {
            if (program instanceof Program.Java java && !java.preview()) {
                return new WarmRunner(java, WarmClasses.of(java.files()), jvms);
            }
        } catch (WarmClasses.Unfit e) {
            // Cold is always right, so the reason is of no consequence.
        }
        return NONE;
    }

    /** The CPU time that is well inside a limit. */
    private static Duration budget(Limits limits) {
        return Collections.min(List.of(limits.time().minus(COLD_START).dividedBy(4), LONGEST));
    }

    /** Whether a test that took this long cold would have been given up warm. */
    public static boolean isBeyond(Duration coldCpu, Limits limits) {
        return Seconds.exceeds(coldCpu, budget(limits).plus(COLD_START));
    }

    /** Whether it would run anything under these limits. */
    public boolean serves(Limits limits) {
        return program != null && budget(limits).toMillis() >= 50 && !LEAST_MEMORY.exceeds(limits.memory());
    }

    /** A run that ended by itself, well inside the limits. Empty if only a cold run can tell. */
    public Optional<Run> run(List<String> args, ByteSource input, Limits limits) {
        if (!serves(limits)) {
            return Optional.empty();
        }
        byte[] bytes = readIfSmall(input);
        if (bytes == null) {
            return Optional.empty();
        }
        Sessions sessions = byMemory.computeIfAbsent(
                limits.memory(),
                memory -> new Sessions(() -> jvms.apply(requireNonNull(program).jdk(), memory)));
        try (Sessions.Loan loan = sessions.borrow()) {
            Session session = loan.session();
            if (session.isNew()) {
                session.call(Limits.OWN.time(), Limits.OWN.wall(), wire -> {
                    wire.write(classes)
                            .write(requireNonNull(program).mainClass())
                            .send();
                    return wire.flag();
                });
            }
            return run(session, args, bytes, limits);
        } catch (Session.Ended | JudgeFailure e) {
            return Optional.empty();
        }
    }

    private static byte @Nullable [] readIfSmall(ByteSource input) {
        try {
            return input.size() > LARGEST_FILE.bytes() ? null : input.read();
        } catch (IOException e) {
            throw new JudgeFailure("Reading a test's input", e);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and a copy for each input would cost.
    private record Reply(WarmServer.Ending ending, String detail, byte[] output) {}

    private static Optional<Run> run(Session session, List<String> args, byte[] input, Limits limits)
            throws Session.Ended {
        Duration budget = budget(limits);
        Reply reply = session.call(budget, limits.wall().dividedBy(4), wire -> {
            wire.write(args)
                    .write(input)
                    .write(Math.min(limits.output().bytes(), LARGEST_FILE.bytes()))
                    .send();
            return new Reply(wire.tag(WarmServer.Ending.class), wire.text(), wire.bytes());
        });
        if (reply.ending() == WarmServer.Ending.UNSURE) {
            session.close();
        }
        Usage usage = session.lastCall();
        if (!session.isOpen() || Seconds.exceeds(usage.cpu(), budget)) {
            return Optional.empty();
        }
        boolean threw = reply.ending() == WarmServer.Ending.THREW;
        int exit = threw ? 1 : Integer.parseInt(reply.detail()) & 0xff;
        Facts facts = Facts.of(usage, exit, Output.of(reply.output()));
        return Optional.of(new Run(
                facts, Run.Memory.WITHIN, threw ? Crash.ofJava(reply.detail()).orElse(null) : null, true, false));
    }

    @Override
    public void close() {
        byMemory.values().forEach(Sessions::close);
    }
}
