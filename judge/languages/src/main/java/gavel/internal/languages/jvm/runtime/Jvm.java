package gavel.internal.languages.jvm.runtime;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.javac.CompileServer;
import gavel.internal.inside.junit.JunitMain;
import gavel.internal.inside.launch.Launch;
import gavel.internal.inside.rehearsal.Rehearsal;
import gavel.internal.inside.warm.WarmServer;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.WorkFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command line of every JVM in the sandbox, and what such a JVM leaves behind about its heap. */
public final class Jvm {
    static final String CLASS_LIST = "classes.txt";

    /** Swing measures text even without a screen. */
    private static final List<Path> FONTS = Stream.of(
                    "/etc/fonts", "/usr/share/fonts", "/usr/share/fontconfig", "/var/cache/fontconfig")
            .map(Path::of)
            .toList();

    /** {@code guard.c} knows this mount. */
    private static final String TESTS = "tests";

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

    /**
     * Compiling the start of JUnit or of a Scanner is a third or more of a short run. These wait for more calls before a method is compiled;
     * a busy loop is compiled as early as ever.
     */
    private static final List<String> LATER_JIT = List.of(
            "-XX:Tier3InvocationThreshold=2000",
            "-XX:Tier3MinInvocationThreshold=1000",
            "-XX:Tier3CompileThreshold=8000",
            "-XX:Tier4InvocationThreshold=15000");

    /** The optimising compiler takes a tenth of a run of JUnit, for code that is not called again. A busy loop waits a millisecond longer. */
    private static final List<String> LATER_OPTIMISING = List.of(
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=15000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=300000");

    /** The agent is {@code jvm.c}. It keeps the order of hash tables the same in each run. */
    private static final String AGENT = "-agentpath:" + Command.LIBRARY;

    /** The agent must see each call for an identity hash code, so none may be compiled inline. */
    private static final List<String> WATCHED_HASHES = List.of("-XX:-InlineObjectHash", AGENT + "=warm");

    private final InsideJar inside;
    private final ClassData classData;

    private final JunitJars junit;

    public Jvm(InsideJar inside, JunitJars junit) {
        this.inside = inside;
        this.junit = junit;
        classData = new ClassData(inside);
    }

    public JunitJars junitJars() {
        return junit;
    }

    ClassData classData() {
        return classData;
    }

    /** Starts one of Gavel's own main classes, with a program's folder mounted if there is one. */
    public Command command(
            Jdk jdk, List<String> flags, @Nullable JvmProgram program, Class<?> main, List<String> args) {
        Map<String, Path> mounts = program == null ? Map.of() : Map.of(Program.MOUNT, program.folder());
        return command(
                jdk,
                ClassData.Use.RUNNING,
                junit,
                withPreview(flags, program),
                mounts,
                main == Launch.class ? List.of(programJar()) : List.of(),
                main,
                args);
    }

    private static List<String> withPreview(List<String> flags, @Nullable JvmProgram program) {
        return program != null && program.preview()
                ? Stream.concat(flags.stream(), Stream.of("--enable-preview")).toList()
                : flags;
    }

    private Command command(
            Jdk jdk,
            ClassData.Use use,
            JunitJars tested,
            List<String> flags,
            Map<String, Path> folders,
            List<String> jars,
            Class<?> main,
            List<String> args) {
        List<String> words =
                new ArrayList<>(List.of(jdk.home().resolve("bin/java").toString()));
        words.addAll(FLAGS);
        words.addAll(flags);
        Map<String, Path> mounts = new HashMap<>(folders);
        mounts.put(InsideJar.MOUNT, inside.folder());
        if (use != ClassData.Use.RUNNING) {
            mounts.put(JunitJars.MOUNT, tested.folder());
        }
        classData.find(jdk, use, tested).filter(any -> main != Rehearsal.class).ifPresent(archive -> {
            mounts.put(ClassData.MOUNT, archive);
            words.add("-XX:SharedArchiveFile=" + Command.path(ClassData.MOUNT));
        });
        List<String> classPath = new ArrayList<>(List.of(InsideJar.PATH));
        classPath.addAll(use == ClassData.Use.JUNIT ? tested.framework() : List.of());
        classPath.addAll(jars);
        words.addAll(List.of("-cp", String.join(":", classPath), main.getName()));
        words.addAll(args);
        return new Command(
                words,
                mounts,
                Stream.concat(jdk.folders().stream(), use == ClassData.Use.JUNIT ? FONTS.stream() : Stream.empty())
                        .toList(),
                false);
    }

    /** Waits for sources to compile. */
    public Command compiler(Jdk jdk, List<String> flags, JunitJars tested) {
        List<String> jars = Stream.concat(tested.framework().stream(), tested.libraries().stream())
                .toList();
        return command(jdk, ClassData.Use.COMPILING, tested, flags, Map.of(), List.of(), CompileServer.class, jars);
    }

    /**
     * Runs the JUnit tests in a folder on a program. Nothing of the program comes before JUnit, and no folder on the class path can be
     * written to.
     *
     * @param options the project's own
     * @param resources the folders that come before the program on the class path, as they are seen in the sandbox
     */
    public Command junit(
            Jdk jdk,
            JunitJars tested,
            List<String> options,
            List<String> resources,
            Path tests,
            JvmProgram program,
            Size memory) {
        List<String> flags = new ArrayList<>(new Heap(memory).flags());
        flags.addAll(List.of("-ea", "-Xss16m", AGENT + "=cold"));
        flags.addAll(LATER_JIT);
        flags.addAll(LATER_OPTIMISING);
        flags.addAll(options);
        tested.agent().ifPresent(jar -> flags.add("-javaagent:" + jar));
        List<String> classPath = Stream.of(resources, List.of(Command.path(TESTS), programJar()), tested.libraries())
                .flatMap(List::stream)
                .toList();
        return command(
                        jdk,
                        ClassData.Use.JUNIT,
                        tested,
                        withPreview(flags, program),
                        Map.of(TESTS, tests, Program.MOUNT, program.folder()),
                        classPath,
                        JunitMain.class,
                        List.of())
                .guarded()
                .in(WorkFolder.of(program.work().data()));
    }

    /** Runs a program's main method once. */
    public Command launch(JvmProgram program, Size memory, List<String> args) {
        List<String> flags = new ArrayList<>(new Heap(memory).flags());
        flags.add("-Xss" + Heap.STACK.bytes());
        flags.addAll(LATER_JIT);
        flags.add(AGENT + "=cold");
        flags.add("-Xlog:gc:file=" + Command.RESULTS + "/" + GC_LOG + ":none:filecount=0");
        List<String> all = new ArrayList<>(List.of(program.mainClass()));
        all.addAll(args);
        return command(program.jdk(), flags, program, Launch.class, all);
    }

    /** Waits for a program, and then runs it again and again, with the heap and the stack of {@link #launch}. */
    public Command warm(Jdk jdk, Size memory) {
        List<String> flags = new ArrayList<>(new Heap(memory).flags());
        flags.addAll(List.of("-Xss" + Heap.STACK.bytes(), "-XX:MaxMetaspaceSize=64m"));
        flags.addAll(WATCHED_HASHES);
        flags.addAll(LATER_JIT);
        return command(jdk, flags, null, WarmServer.class, List.of(programJar()));
    }

    /** A run that leaves the list of the classes that it loaded among its results, as {@link #CLASS_LIST}. */
    Command rehearse(Jdk jdk, ClassData.Use use, JunitJars tested, List<String> args) {
        return command(
                jdk,
                use,
                tested,
                List.of(
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:DumpLoadedClassList=" + Command.RESULTS + "/" + CLASS_LIST),
                Map.of(),
                List.of(),
                Rehearsal.class,
                args);
    }

    /** A run that reads such a list from its input, and leaves a class-data archive among its results. */
    Command archive(Jdk jdk, ClassData.Use use, JunitJars tested) {
        List<String> flags = List.of(
                "-Xmx256m",
                "-Xshare:dump",
                "-XX:SharedClassListFile=/dev/stdin",
                "-XX:SharedArchiveFile=" + Command.RESULTS + "/" + ClassData.MOUNT);
        return command(jdk, use, tested, flags, Map.of(), List.of(), Rehearsal.class, List.of());
    }

    /** Where a program's jar is seen in the sandbox. */
    static String programJar() {
        return Command.path(Program.MOUNT) + "/" + JvmProgram.JAR;
    }

    /** Whether the JVM itself logged that it ended for lack of heap. A program's own OutOfMemoryError is not logged. */
    public static boolean ranOutOfHeap(Facts facts) {
        return facts.result(LOG).contains("Terminating due to java.lang.OutOfMemoryError");
    }

    /** What was still in the heap after the last full collection. */
    static Size liveData(Facts facts) {
        long mib = 0;
        ByteSource log = facts.results().getOrDefault(GC_LOG, ByteSource.empty());
        String end = Contents.text(log.slice(Math.max(0, Contents.size(log) - (1 << 20)), 1 << 20), 1 << 20);
        for (Matcher full = FULL_COLLECTION.matcher(end); full.find(); ) {
            mib = Long.parseLong(full.group(1));
        }
        return Size.mib(mib);
    }
}
