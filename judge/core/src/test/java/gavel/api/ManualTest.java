package gavel.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.engine.Parts;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.problem.Scaffold;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import gavel.internal.submission.Bundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the examples in docs/library.md, and runs them in a JVM that has no flag and no property. */
@Tag("sandbox")
class ManualTest {
    /** Stands in for a test runner. */
    private static final String RUNNER =
            "class Runner { public static void main(String[] a) { new SolverTest().agreesWithTheReference(); } }";

    @TempDir
    static Path folder;

    private static String manual;

    @BeforeAll
    static void compileExamples() throws IOException {
        manual = Files.readString(Fixtures.HOME.resolve("docs/library.md"));
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-d",
                folder.toString(),
                Files.writeString(folder.resolve("Runner.java"), RUNNER).toString()));
        for (Matcher example =
                        Pattern.compile("(?s)```java\n(.*?class (\\w+).*?)```").matcher(manual);
                example.find(); ) {
            arguments.add(Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1))
                    .toString());
        }
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    /** The exit status, and all that it printed. */
    private static String run(String main) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java, "-cp", folder + ":" + System.getProperty("java.class.path"), main)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(Fixtures.ENVIRONMENT);
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() + " " + printed;
    }

    @Test
    void theFirstExampleJudgesAJar() throws Exception {
        Fixtures.write(folder, "lab1/1.in", "19 23\n", "lab1/1.ans", "42\n");
        Program sum = Parts.BUILDER.build(
                Bundle.of(
                        "Sum.java",
                        Fixtures.ENGINE.toolchains().languages().get("java").example()),
                Role.SOLUTION);
        Files.copy(sum.folder().resolve(JvmProgram.JAR), folder.resolve("Sum.jar"));
        assertThat(run("JudgeOne")).isEqualTo("0 AC 100\n");
        assertThat(manual).contains("```\nAC 100\n```");
    }

    @Test
    void theJUnitExamplePassesARightSolverAndShowsWhatBreaksAWrongOne() throws Exception {
        Scaffold.CONTEST.write(folder.resolve("best"));
        Fixtures.write(folder, "src/main/java/Solver.java", Files.readString(folder.resolve("best/Solution.java")));
        assertThat(run("Runner")).isEqualTo("0 ");
        Fixtures.write(folder, "src/main/java/Solver.java", Files.readString(folder.resolve("best/Wrong.java")));
        assertThat(run("Runner")).startsWith("1 ").contains("expected \"-1\", got \"0\"\n1\n-1\n");
    }
}
