package gavel.internal.program;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.javac.CompileServer;
import gavel.internal.inside.launch.Launch;
import gavel.internal.inside.rehearsal.Rehearsal;
import gavel.internal.inside.warm.WarmServer;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.submission.language.Jdk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The command line of every JVM in the sandbox, and what such a JVM leaves behind about its heap. */
public final class Jvm {
    public static final String CLASS_LIST = "classes.txt";

    private static final String LOG = "jvm.log";
    private static final String GC_LOG = "gc.log";
    private static final Pattern FULL_COLLECTION = Pattern.compile("Pause Full [^\\n]{0,100}?->(\\d{1,9})M");

    /** The JVM's own messages go to a log, never among the program's output. */
    private static final List<String> FLAGS = List.of(
            "-XX:+UseSerialGC",
            "-XX:ActiveProcessorCount=2",
            "-XX:-UsePerfData",
            // Page faults are a fifth of a short run in a virtual machine. Only Linux knows this flag.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            // With reserved pages, a stack overflow makes the JVM walk the whole stack: seconds, and hundreds of MiB.
            "-XX:StackReservedPages=0",
            "-XX:+DisableAttachMechanism",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+UnlockDiagnosticVMOptions",
            // Moving the class-data archive to a random address costs 25 ms, and hides nothing from a program in its
            // own JVM.
            "-XX:ArchiveRelocationMode=0",
            "-XX:-DisplayVMOutput",
            "-XX:+LogVMOutput",
            "-XX:LogFile=" + Command.RESULTS + "/" + LOG,
            "-Xlog:disable",
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-Dstderr.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC",
            "-DONLINE_JUDGE=true",
            "-Djava.awt.headless=true",
            "-Djdk.reflect.useNativeAccessorOnly=true");

    private final InsideJar inside;
    private final ClassData classData;

    public Jvm(InsideJar inside) {
        this.inside = inside;
        classData = new ClassData(inside);
    }

    /** Starts one of Gavel's own main classes, with a program's folder mounted if there is one. */
    public Command command(
            Jdk jdk, List<String> flags, Program.@Nullable Java program, Class<?> main, List<String> args) {
        List<String> words =
                new ArrayList<>(List.of(jdk.home().resolve("bin/java").toString()));
        words.addAll(FLAGS);
        words.addAll(flags);
        Map<String, Path> mounts = new HashMap<>(Map.of(InsideJar.MOUNT, inside.folder()));
        if (main != Rehearsal.class) {
            classData
                    .find(jdk, main == CompileServer.class ? ClassData.Use.COMPILING : ClassData.Use.RUNNING)
                    .ifPresent(archive -> {
                        mounts.put(ClassData.MOUNT, archive);
                        words.add("-XX:SharedArchiveFile=" + Command.path(ClassData.MOUNT));
                    });
        }
        String classPath = InsideJar.PATH;
        if (program != null) {
            mounts.put(Program.MOUNT, program.folder());
            classPath += main == Launch.class ? ":" + programJar() : "";
            words.addAll(program.preview() ? List.of("--enable-preview") : List.of());
        }
        words.addAll(List.of("-cp", classPath, main.getName()));
        words.addAll(args);
        return new Command(words, mounts, jdk.folders(), false);
    }

    /** Runs a program's main method once. */
    public Command launch(Program.Java program, Size memory, List<String> args) {
        List<String> flags = new ArrayList<>(new Heap(memory).flags());
        flags.add("-Xss" + Heap.STACK.bytes());
        flags.add("-Xlog:gc:file=" + Command.RESULTS + "/" + GC_LOG + ":none:filecount=0");
        List<String> all = new ArrayList<>(List.of(program.mainClass()));
        all.addAll(args);
        return command(program.jdk(), flags, program, Launch.class, all);
    }

    /** Waits for a program, and then runs it again and again, with the heap and the stack of {@link #launch}. */
    public Command warm(Jdk jdk, Size memory) {
        List<String> flags = new ArrayList<>(new Heap(memory).flags());
        flags.addAll(List.of("-Xss" + Heap.STACK.bytes(), "-XX:MaxMetaspaceSize=64m"));
        return command(jdk, flags, null, WarmServer.class, List.of(programJar()));
    }

    /** A run that leaves the list of the classes that it loaded among its results, as {@link #CLASS_LIST}. */
    public Command rehearse(Jdk jdk, List<String> args) {
        return command(
                jdk,
                List.of(
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:DumpLoadedClassList=" + Command.RESULTS + "/" + CLASS_LIST),
                null,
                Rehearsal.class,
                args);
    }

    /** A run that reads such a list from its input, and leaves a class-data archive among its results. */
    public Command archive(Jdk jdk) {
        List<String> flags = List.of(
                "-Xmx256m",
                "-Xshare:dump",
                "-XX:SharedClassListFile=/dev/stdin",
                "-XX:SharedArchiveFile=" + Command.RESULTS + "/" + ClassData.MOUNT);
        return command(jdk, flags, null, Rehearsal.class, List.of());
    }

    /** Returns whether the run left an archive. */
    public boolean keepArchive(Jdk jdk, ClassData.Use use, Facts run) {
        ByteSource archive = run.succeeded() ? run.results().get(ClassData.MOUNT) : null;
        if (archive != null) {
            classData.keep(jdk, use, archive);
        }
        return archive != null;
    }

    /** Where a program's jar is seen in the sandbox. */
    public static String programJar() {
        return Command.path(Program.MOUNT) + "/" + Program.Java.JAR;
    }

    /** Whether the JVM itself logged that it ended for lack of heap. A program's own OutOfMemoryError is not logged. */
    public static boolean ranOutOfHeap(Facts facts) {
        return facts.result(LOG).contains("Terminating due to java.lang.OutOfMemoryError");
    }

    /** What was still in the heap after the last full collection. */
    public static Size liveData(Facts facts) {
        long mib = 0;
        ByteSource log = facts.results().getOrDefault(GC_LOG, ByteSource.empty());
        String end = Contents.text(log.slice(Math.max(0, Contents.size(log) - (1 << 20)), 1 << 20), 1 << 20);
        for (Matcher full = FULL_COLLECTION.matcher(end); full.find(); ) {
            mib = Long.parseLong(full.group(1));
        }
        return Size.mib(mib);
    }
}
