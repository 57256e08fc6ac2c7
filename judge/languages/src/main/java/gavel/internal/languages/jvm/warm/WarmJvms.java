package gavel.internal.languages.jvm.warm;

import gavel.internal.base.unit.Size;
import gavel.internal.languages.jvm.runtime.Heap;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.Jvm;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.run.WarmRunner;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.sandbox.Sessions;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Starts the JVMs in which programs run warm. */
public final class WarmJvms {
    private final Sandbox sandbox;
    private final Jvm jvm;
    private final Map<String, Sessions> blank = new ConcurrentHashMap<>();

    public WarmJvms(Sandbox sandbox, Jvm jvm) {
        this.sandbox = sandbox;
        this.jvm = jvm;
    }

    /** Each JVM that the runner takes has run nothing, and never comes back here. */
    public WarmRunner runner(JvmProgram program) {
        return JvmRunner.of(
                program, (jdk, memory) -> blank(jdk, memory).borrow().session());
    }

    /** Gets a JVM ready for a program that is still being compiled. It holds no program yet, so any may have it. */
    public void anticipate(Jdk jdk, Size memory) {
        blank(jdk, memory).borrowNew().close();
        // Loads the class-file library and the allow-list while the program is being compiled.
        WarmClasses.rehearse();
    }

    private Sessions blank(Jdk jdk, Size memory) {
        return blank.computeIfAbsent(
                jdk.home() + " " + memory.bytes(),
                any -> new Sessions(() -> sandbox.open(jvm.warm(jdk, memory), new Heap(memory).cap())));
    }
}
