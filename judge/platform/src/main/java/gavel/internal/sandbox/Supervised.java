package gavel.internal.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Size;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One started supervisor with its program. */
final class Supervised implements AutoCloseable {
    /** Linux gives times in /proc in hundredths of a second on every architecture. */
    private static final long TICK_MS = 10;

    private final Process process;
    private final Isolation.Prepared prepared;

    private final Watchdog watchdog;
    private volatile BooleanSupplier due = () -> false;
    private volatile long program;
    private volatile @Nullable Usage stoppedAt;

    Supervised(Isolation.Prepared prepared, Watchdog watchdog) throws IOException {
        this.prepared = prepared;

        this.watchdog = watchdog;
        prepared.builder().environment().clear();
        prepared.builder().environment().putAll(Isolation.ENVIRONMENT);
        prepared.builder().environment().putAll(prepared.variables());
        process = prepared.builder().start();
    }

    /** The program's standard input. */
    OutputStream input() {
        return process.getOutputStream();
    }

    /** Returns how many bytes were taken. The supervisor takes a whole input before it starts the program, so this cannot block for long. */
    long feed(ByteSource input) {
        byte[] chunk = new byte[1 << 13];
        long taken = 0;
        try (InputStream in = input.openStream()) {
            for (int length = 0; length >= 0; taken += Math.max(0, length)) {
                length = in.read(chunk);
                try {
                    if (length < 0) {
                        input().flush();
                    } else {
                        input().write(chunk, 0, length);
                    }
                } catch (IOException e) {
                    // The sandbox did not start. Its report says why.
                    break;
                }
            }
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            throw new JudgeFailure("Reading a test's input", e);
        }
        return taken;
    }

    void endInput() {
        try {
            input().close();
        } catch (IOException e) {
            // As above.
        }
    }

    /** The program's standard output, if it is piped. */
    InputStream output() {
        return process.getInputStream();
    }

    void killWhen(BooleanSupplier condition) {
        due = condition;
    }

    void killIfDue() {
        if (due.getAsBoolean()) {
            kill();
        }
    }

    /** The process that we started ends bubblewrap and the supervisor, and so their namespace. Without a sandbox it is the supervisor, which kills the program itself. */
    void kill() {
        process.toHandle().destroy();
    }

    /** Kills a program whose outcome no longer matters. Its facts are then only what it had used. */
    void stop() {
        stoppedAt = usage();
        kill();
    }

    /** Waits for the program to end. */
    Facts facts() {
        return facts(() -> false);
    }

    /** The same, but it is killed once it is overdue, and then leaves no report. */
    Facts facts(BooleanSupplier overdue) {
        Thread waiting = Thread.currentThread();
        killWhen(() -> waiting.isInterrupted() || overdue.getAsBoolean());
        try {
            return SupervisorReport.read(process.getErrorStream());
        } catch (SupervisorReport.Missing e) {
            stopIfCancelled();
            Usage used = stoppedAt;
            if (used != null) {
                return Facts.of(Facts.Stop.NONE, used, 1, Output.NONE, "");
            }
            throw new JudgeFailure(StartupHints.of(String.valueOf(e.getMessage()), Path.of("/")));
        } catch (IOException e) {
            stopIfCancelled();
            throw new JudgeFailure("Keeping a program's output", e);
        }
    }

    /** The byte that follows a report, or -1. */
    int afterReport() {
        try {
            return process.getErrorStream().read();
        } catch (IOException e) {
            return -1;
        }
    }

    void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted() || watchdog.closed()) {
            throw new CancellationException();
        }
    }

    /** Whether the program has ended or is on its way out. The kernel takes a process's memory before it closes its files. */
    boolean isEnding() {
        return usage().memory().bytes() == 0;
    }

    /** What the program has used so far, as the kernel counts it; nothing if it has not started or has ended. */
    Usage usage() {
        long known = program == 0 ? findProgram() : program;
        program = known;
        try (InputStream file = new FileInputStream("/proc/" + known + "/stat")) {
            byte[] bytes = new byte[1024];
            String stat = new String(bytes, 0, Math.max(0, file.read(bytes)), ISO_8859_1);
            String[] field = stat.substring(stat.lastIndexOf(')') + 1).split(" ", 24);
            if (field.length < 24) {
                return Usage.NONE;
            }
            // Its own time, and that of the children that it has waited for.
            long ticks = Long.parseLong(field[12])
                    + Long.parseLong(field[13])
                    + Long.parseLong(field[14])
                    + Long.parseLong(field[15]);
            return new Usage(Duration.ofMillis(ticks * TICK_MS), new Size(Long.parseLong(field[22]) * 4096));
        } catch (IOException e) {
            return Usage.NONE;
        }
    }

    /** The longest that any of its threads has been ready to run without a core. */
    Duration waited() {
        long longest = 0;
        for (File task : Objects.requireNonNullElse(new File("/proc/" + program + "/task").listFiles(), new File[0])) {
            try {
                longest = Math.max(
                        longest,
                        Long.parseLong(Splitter.on(' ')
                                .splitToList(Files.readString(task.toPath().resolve("schedstat")))
                                .get(1)));
            } catch (IOException e) {
                // The thread has ended.
            }
        }
        return Duration.ofNanos(longest);
    }

    /** Its process id, or 0. Each process between us and it has one thread and one child. */
    private long findProgram() {
        long pid = process.pid();
        for (int level = 0; level < prepared.depth() && pid != 0; level++) {
            try (InputStream file = new FileInputStream("/proc/" + pid + "/task/" + pid + "/children")) {
                String children = new String(file.readAllBytes(), ISO_8859_1);
                pid = children.isEmpty() ? 0 : Long.parseLong(children.substring(0, children.indexOf(' ')));
            } catch (IOException e) {
                // Not every kernel has that file. This way reads all of /proc.
                pid = ProcessHandle.of(pid)
                        .flatMap(parent -> parent.children().findFirst())
                        .map(ProcessHandle::pid)
                        .orElse(0L);
            }
        }
        return pid;
    }

    @Override
    public void close() {
        watchdog.remove(this);
        process.destroy();
        prepared.cleanUp().run();
    }
}
