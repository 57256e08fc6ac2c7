package gavel.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.text.FileNames;
import gavel.internal.catalogue.Problems;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.inside.format.Bounds;
import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.launch.MainMethod;
import gavel.internal.judge.data.TestData;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.kit.Format;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The format reader and the reference solver, on each bundled problem's largest test. */
@State(Scope.Benchmark)
public class ProblemBenchmark {
    @Param({"merlin-qa", "matrix-cutting", "upstairs-downstairs", "dining"})
    public String problem = "";

    private byte[] input = {};
    private Class<?> reference;
    private DatasetFormat layout;

    public ProblemBenchmark() {}

    @org.openjdk.jmh.annotations.Setup
    public void load() throws IOException, ReflectiveOperationException {
        Problem read =
                new Problems(Workspace.HOME.resolve("testdata"), Cache.defaultFolder(System.getenv())).read(problem);
        try (Engine engine = new Engine(EngineSettings.usual(System.getenv()), event -> {});
                ProblemPrograms programs = engine.programsOf(read)) {
            List<TestSpec> tests = read.widest().tests();
            input = engine.suites()
                    .data(programs, TestData.DEFAULT_SEED)
                    .generate(read.widest().name(), tests.get(tests.size() - 1))
                    .read();
        }
        // The solvers are in the default package, which no import can reach.
        reference = classOf(read.authoring().reference());
        Format format =
                (Format) classOf(read.authoring().format()).getConstructor().newInstance();
        layout = new DatasetFormat(() -> format, read.widest().name());
    }

    private static Class<?> classOf(@Nullable Path source) throws ClassNotFoundException {
        return Class.forName(FileNames.withoutExtension(FileNames.of(requireNonNull(source))));
    }

    @Benchmark
    public Bounds validate() {
        Bounds bounds = new Bounds();
        layout.read(new ByteArrayInputStream(input), bounds);
        return bounds;
    }

    @Benchmark
    public int solve() throws Throwable {
        PrintStream before = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setIn(new ByteArrayInputStream(input));
        System.setOut(new PrintStream(output, false, UTF_8));
        MainMethod.call(reference, new String[0]);
        System.setOut(before);
        return output.size();
    }
}
