package gavel.internal.run;

import com.google.common.io.ByteSource;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Heap;
import gavel.internal.program.Jvm;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Dialogue;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a program as a process of its own, in a sandbox of its own. */
public final class ColdRunner {
    private static final int SIGKILL = 9;

    /** A run may go this far over its time limit, so that one that is merely close can be told and repeated. */
    private static final double GRACE = 1.5;

    /** How much more wall time a run gets after other work has kept it from the cores. */
    private static final int PATIENCE = 5;

    private final Sandbox sandbox;
    private final Jvm jvm;

    public ColdRunner(Sandbox sandbox, Jvm jvm) {
        this.sandbox = sandbox;
        this.jvm = jvm;
    }

    /** The run that decides a verdict. If the machine may have had a part in its failure, it is repeated alone. */
    public Run judged(Program program, List<String> args, ByteSource input, Limits limits) {
        Run first = attempt(program, args, input, limits, limits.wall(), false);
        if (!inDoubt(first, limits)) {
            return first;
        }
        first.close();
        Duration wall = limits.wall().multipliedBy(first.facts().starved() ? PATIENCE : 1);
        return sandbox.alone(() -> attempt(program, args, input, limits, wall, true));
    }

    /** One run, whatever comes of it. */
    public Run once(Program program, List<String> args, ByteSource input, Limits limits) {
        return attempt(program, args, input, limits, limits.wall(), false);
    }

    /** One run of one of a problem's own programs, which sees these mounts too. */
    public Run helper(Program program, List<String> args, ByteSource input, Limits limits, Map<String, Path> mounts) {
        return Run.of(
                program,
                sandbox.run(
                        command(program, args, limits).asHelper(mounts), quota(program, limits, limits.wall()), input),
                limits,
                false);
    }

    /** A submission and a validator after they have talked. */
    public record Talk(Run submission, Run validator, boolean validatorEndedFirst) {}

    /** The validator's side of an interactive run. */
    public record Partner(Program program, List<String> args, Map<String, Path> mounts, int acceptingStatus) {}

    /** As {@link #judged}, and also repeated with more wall time if the validator's thinking used that up. */
    public Talk interactive(Program program, List<String> args, Limits limits, Partner partner) {
        Talk first = talk(program, args, limits, partner, limits.wall(), false);
        Facts facts = first.submission().facts();
        boolean keptWaiting = facts.stop() == Facts.Stop.WALL
                && Seconds.exceeds(first.validator().facts().cpu(), facts.wall().dividedBy(4));
        if (!keptWaiting && !inDoubt(first.submission(), limits)) {
            return first;
        }
        return sandbox.alone(() -> talk(
                program,
                args,
                limits,
                partner,
                limits.wall().multipliedBy(PATIENCE).plus(keptWaiting ? Limits.OWN.time() : Duration.ZERO),
                true));
    }

    private Talk talk(
            Program program, List<String> args, Limits limits, Partner partner, Duration wall, boolean repeated) {
        // The validator outlasts the submission, so that when both wait for each other it is the submission that is
        // stopped.
        Dialogue.Ending ending = sandbox.converse(
                command(program, args, limits),
                quota(program, limits, wall),
                command(partner.program(), partner.args(), Limits.OWN).asHelper(partner.mounts()),
                quota(partner.program(), Limits.OWN, wall.plus(Limits.OWN.time())),
                facts -> facts.exit() != partner.acceptingStatus());
        return new Talk(
                Run.of(program, ending.one(), limits, repeated),
                Run.of(partner.program(), ending.other(), Limits.OWN, repeated),
                !ending.oneEndedFirst());
    }

    /** Whether a second run, alone, might end otherwise. */
    public static boolean inDoubt(Run run, Limits limits) {
        Facts facts = run.facts();
        boolean unstopped = facts.stop() == Facts.Stop.NONE;
        // The kernel's out-of-memory killer leaves no other trace than its signal.
        return run.memory() == Run.Memory.WITHIN
                && (facts.starved()
                        || (unstopped && (Seconds.exceeds(facts.cpu(), limits.time()) || facts.signal() == SIGKILL)));
    }

    private Run attempt(
            Program program, List<String> args, ByteSource input, Limits limits, Duration wall, boolean repeated) {
        Facts facts = sandbox.run(command(program, args, limits), quota(program, limits, wall), input);
        return Run.of(program, facts, limits, repeated);
    }

    private Command command(Program program, List<String> args, Limits limits) {
        if (program instanceof Program.Other other) {
            List<String> words = new ArrayList<>(other.command());
            words.addAll(args);
            return new Command(words, Map.of(Program.MOUNT, other.folder()), other.folders(), false);
        }
        return jvm.launch((Program.Java) program, limits.memory(), args);
    }

    private static Quota quota(Program program, Limits limits, Duration wall) {
        Duration cpu = Seconds.times(limits.time(), GRACE).plusMillis(100);
        return program instanceof Program.Java
                ? new Quota(cpu, wall, new Heap(limits.memory()).cap(), limits.output(), Size.mib(8))
                : new Quota(cpu, wall, limits.memory(), limits.output(), limits.memory());
    }
}
