package gavel.internal.languages.jvm.runtime;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.launch.Classes;
import gavel.internal.inside.launch.Launch;
import gavel.internal.inside.tool.ToolServer;
import gavel.internal.language.Language;
import gavel.internal.program.ClassProgram;
import gavel.internal.program.Crash;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.WorkFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Classes in {@link #JAR}.
 *
 * @param mainClass empty for classes that only unit tests can run
 * @param preview whether they use the JDK's preview features
 */
public record JvmProgram(
        Jvm jvm, Language language, Path folder, Jdk jdk, String mainClass, boolean preview, WorkFolder work)
        implements ClassProgram {
    public static final String JAR = "program.jar";

    @Override
    public JvmProgram in(WorkFolder other) {
        return new JvmProgram(jvm, language, folder, jdk, mainClass, preview, other);
    }

    @Override
    public JvmProgram at(Path other) {
        return new JvmProgram(jvm, language, other, jdk, mainClass, preview, work);
    }

    public JvmProgram on(Jdk other) {
        return new JvmProgram(jvm, language, folder, other, mainClass, preview, work);
    }

    @Override
    public String toolchain() {
        return (language.hasCommands() ? language.name() + " on " : "") + "Java " + jdk.version();
    }

    @Override
    public Optional<String> whyNoStart() {
        return Optional.of("it has no main method to start at").filter(any -> mainClass.isEmpty());
    }

    @Override
    public SortedMap<String, byte[]> files() {
        try {
            return Classes.read(folder.resolve(JAR).toFile());
        } catch (IOException e) {
            throw new JudgeFailure("Reading a compiled program", e);
        }
    }

    @Override
    public Command command(List<String> args, Size memory) {
        return jvm.launch(this, memory, args).in(work);
    }

    @Override
    public Command kitServer(Size heap) {
        List<String> flags = List.of("-Xmx" + heap.bytes(), "-Xms24m", "-Xmn16m", "-Xss64m");
        return jvm.command(jdk, flags, this, ToolServer.class, List.of(Jvm.programJar(), mainClass));
    }

    @Override
    public Quota quota(Duration cpu, Duration wall, Limits limits) {
        return new Quota(cpu, wall, new Heap(limits.memory()).cap(), limits.output(), Size.mib(8));
    }

    @Override
    public Ending ending(Facts facts, Limits limits) {
        Crash crash = crashIn(facts.result(Launch.RECORD));
        return new Ending(memory(facts, limits, crash), crash);
    }

    /** From the record that {@link Launch} writes; null if there is none. */
    public static @Nullable Crash crashIn(String record) {
        return Crash.parse(record)
                .map(crash -> crash.wantingWindow(crash.name().equals("java.awt.HeadlessException")
                        || (crash.name().endsWith("Error")
                                && crash.thrower().matches("(?s)(javax\\.swing|java\\.awt)\\..*"))))
                .orElse(null);
    }

    private static Ending.Memory memory(Facts facts, Limits limits, @Nullable Crash crash) {
        if (!facts.succeeded() && Jvm.ranOutOfHeap(facts)) {
            return Ending.Memory.HEAP_FULL;
        }
        boolean directBuffersFull = crash != null
                && crash.name().equals("java.lang.OutOfMemoryError")
                && crash.thrower().equals("java.nio.Bits");
        if (directBuffersFull || facts.peak().exceeds(new Heap(limits.memory()).cap())) {
            return Ending.Memory.OUTSIDE_HEAP;
        }
        boolean late = Seconds.exceeds(facts.cpu(), limits.time());
        return late && Jvm.liveData(facts).exceeds(limits.memory()) ? Ending.Memory.THRASHING : Ending.Memory.WITHIN;
    }

    @Override
    public String shownErrors(String errors) {
        return Traces.clean(errors);
    }
}
