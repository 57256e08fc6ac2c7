package gavel.internal.languages.command;

import com.google.common.base.Suppliers;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Limits;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.Run;
import gavel.internal.run.WarmRunner;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.KeptSandbox;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The fast path of a program that a command starts: a sandbox for each job, in which every run is a new process. Where it can be, that
 * process is a copy of a fork server, which is the program held just before its own code. Once a server has failed, the program is started anew for each run.
 */
final class KeptRunner implements WarmRunner {
    /** What is fixed when a sandbox is made. */
    private record Shape(Size memory, Size output, String task) {}

    private record Idle(Shape shape, KeptSandbox sandbox) {}

    private final Sandbox sandbox;
    private final CommandProgram program;
    private final Supplier<String> judgingTask;
    private final Supplier<String> searchingTask;
    private final Deque<Idle> idle = new ConcurrentLinkedDeque<>();
    private volatile boolean forking = true;
    private volatile boolean closed;

    KeptRunner(Sandbox sandbox, CommandProgram program, Function<Boolean, String> forkServer) {
        this.sandbox = sandbox;
        this.program = program;
        judgingTask = Suppliers.memoize(() -> forkServer.apply(false));
        searchingTask = Suppliers.memoize(() -> forkServer.apply(true));
    }

    @Override
    public boolean serves(Limits limits) {
        return true;
    }

    @Override
    public Optional<Run> run(List<String> args, ByteSource input, Limits limits, boolean searching) {
        if (!KeptSandbox.takes(args)) {
            return Optional.empty();
        }
        String task = forking ? (searching ? searchingTask : judgingTask).get() : "";
        Optional<Run> run = attempt(task, args, input, limits);
        if (run.isEmpty() && !task.isEmpty()) {
            forking = false;
            return attempt("", args, input, limits);
        }
        return run;
    }

    private Optional<Run> attempt(String task, List<String> args, ByteSource input, Limits limits) {
        Quota quota = ColdRunner.quota(program, limits, limits.wall());
        Shape shape = new Shape(quota.memory(), quota.output(), task);
        try {
            KeptSandbox kept = borrow(shape)
                    .orElseGet(() -> sandbox.keep(program.command(List.of(), limits.memory()), quota, task));
            Optional<Facts> facts = kept.run(args, quota.cpu(), quota.wall(), input);
            if (kept.isOpen()) {
                idle.addFirst(new Idle(shape, kept));
            }
            if (closed) {
                close();
            }
            return facts.map(it ->
                    Run.of(program, it, limits, false).by(task.isEmpty() ? Run.Way.KEPT_SANDBOX : Run.Way.FORK_SERVER));
        } catch (JudgeFailure e) {
            // If the fault lasts, the cold run reports it.
            return Optional.empty();
        }
    }

    /** A sandbox of another shape makes room, so that there are never more than jobs. */
    private Optional<KeptSandbox> borrow(Shape shape) {
        for (Idle each : List.copyOf(idle)) {
            if (each.shape().equals(shape) && idle.remove(each)) {
                return Optional.of(each.sandbox());
            }
        }
        Optional.ofNullable(idle.pollLast())
                .ifPresent(oldest -> oldest.sandbox().close());
        return Optional.empty();
    }

    @Override
    public void close() {
        closed = true;
        for (Idle each; (each = idle.poll()) != null; ) {
            each.sandbox().close();
        }
    }
}
