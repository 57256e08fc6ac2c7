package gavel.internal.languages.jvm.warm;

import gavel.internal.base.unit.Size;
import gavel.internal.languages.command.KeptRunner;
import gavel.internal.languages.jvm.runtime.Heap;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.Jvm;
import gavel.internal.program.Program;
import gavel.internal.run.WarmRunner;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.sandbox.Session;
import gavel.internal.sandbox.Sessions;
import gavel.internal.sandbox.WorkFolder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gives each program its fast path, and starts the warm JVMs. */
public final class WarmRunners {
    private final Sandbox sandbox;
    private final Jvm jvm;
    private final boolean enabled;
    private final Map<String, Sessions> blank = new ConcurrentHashMap<>();

    public WarmRunners(Sandbox sandbox, Jvm jvm, boolean enabled) {
        this.sandbox = sandbox;
        this.jvm = jvm;
        // A warm JVM's time is read from /proc.
        this.enabled = enabled && System.getProperty("os.name").equals("Linux");
    }

    /** The caller closes it when the program has run its last test. */
    public WarmRunner open(Program program) {
        if (enabled && program instanceof Program.Java java) {
            return JvmRunner.of(java, this::open);
        }
        return enabled
                        && sandbox.isolated()
                        && program instanceof Program.Other other
                        && other.work().equals(WorkFolder.EMPTY)
                ? new KeptRunner(sandbox, other)
                : WarmRunner.NONE;
    }

    /** Gets a JVM ready for a program that is still being compiled. It holds no program yet, so any may have it. */
    public void anticipate(Jdk jdk, Size memory) {
        if (enabled) {
            blank(jdk, memory).borrowNew().close();
            // Loads the class-file library and the allow-list meanwhile.
            WarmClasses.rehearse();
        }
    }

    /** A JVM that has run nothing. It never comes back here. */
    private Session open(Jdk jdk, Size memory) {
        return blank(jdk, memory).borrow().session();
    }

    private Sessions blank(Jdk jdk, Size memory) {
        return blank.computeIfAbsent(
                jdk.home() + " " + memory.bytes(),
                any -> new Sessions(() -> sandbox.open(jvm.warm(jdk, memory), new Heap(memory).cap())));
    }
}
