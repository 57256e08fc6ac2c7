package gavel.internal.program.build;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.javac.CompileServer;
import gavel.internal.program.Heap;
import gavel.internal.program.Jvm;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.sandbox.Session;
import gavel.internal.sandbox.Sessions;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Jdk;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;

/** The warm Java compilers, each in a sandbox of its own. */
public final class JavaCompilers implements AutoCloseable {
    private static final int LONGEST_MESSAGE = 6000;

    /** The classes, or else the compiler's messages. */
    record Compiled(boolean succeeded, String messages, SortedMap<String, byte[]> classes) {}

    private final Sandbox sandbox;
    private final Jvm jvm;
    private final CompileLimits limits;
    private final boolean cold;
    private final Map<Path, Sessions> byJdk = new ConcurrentHashMap<>();

    /** With {@code cold}, each program gets a compiler of its own. */
    public JavaCompilers(Sandbox sandbox, Jvm jvm, CompileLimits limits, boolean cold) {
        this.sandbox = sandbox;
        this.jvm = jvm;
        this.limits = limits;
        this.cold = cold;
    }

    private Sessions sessions(Jdk jdk) {
        return byJdk.computeIfAbsent(jdk.home(), home -> new Sessions(() -> open(jdk)));
    }

    public void anticipate(Jdk jdk) {
        sessions(jdk).borrowNew().close();
    }

    /** A limit counts against a source only in a compiler that has compiled nothing else. */
    Compiled compile(Jdk jdk, Map<String, byte[]> sources, Map<String, byte[]> library) throws Rejected {
        Sessions sessions = sessions(jdk);
        for (boolean fresh = cold; ; fresh = true) {
            try (Sessions.Loan loan = fresh ? sessions.borrowNew() : sessions.borrow()) {
                fresh |= loan.session().isNew();
                Compiled compiled = loan.session().call(limits.time(), limits.wall(), wire -> {
                    wire.write(sources).write(library).send();
                    return new Compiled(wire.flag(), Excerpt.block(wire.text().strip(), LONGEST_MESSAGE), wire.files());
                });
                if (cold) {
                    loan.session().close();
                }
                return compiled;
            } catch (Session.Ended ended) {
                if (fresh) {
                    throw blame(jdk, ended);
                }
            }
        }
    }

    private Rejected blame(Jdk jdk, Session.Ended ended) {
        Facts.Stop stop = Jvm.ranOutOfHeap(ended.results()) ? Facts.Stop.MEMORY : ended.stop();
        if (stop == Facts.Stop.NONE || stop == Facts.Stop.WALL) {
            throw new JudgeFailure(
                    "The Java compiler in " + jdk.home() + " stopped without an answer. Run gavel doctor. "
                            + Excerpt.block(String.valueOf(ended.getMessage()), 500));
        }
        return limits.passed(stop);
    }

    private Session open(Jdk jdk) {
        List<String> flags =
                List.of("-Xmx" + limits.memory().bytes(), "-Xms64m", "-Xmn32m", "-Xss16m", "-XX:TieredStopAtLevel=1");
        return sandbox.open(
                jvm.command(jdk, flags, null, CompileServer.class, List.of()),
                limits.memory().plus(Heap.ALLOWANCE));
    }

    @Override
    public void close() {
        byJdk.values().forEach(Sessions::close);
    }
}
