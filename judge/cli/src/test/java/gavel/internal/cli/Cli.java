package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Stopwatch;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Runs the gavel command for a test: within this JVM, or as a process of its own. */
final class Cli {
    static final Path HOME = Path.of(System.getProperty("gavel.home"));
    static final Path CACHE = HOME.resolve("target/test-cache");

    private static boolean prepared;

    record Outcome(int status, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private Cli() {}

    static Engine engine() {
        return new Engine(
                EngineSettings.usual(Map.of("PATH", System.getProperty("gavel.path"), "GAVEL_CACHE", CACHE.toString())),
                event -> {});
    }

    static Outcome run(Object... args) {
        return run(Map.of("GAVEL_CACHE", CACHE.toString()), args);
    }

    static Outcome run(Map<String, String> variables, Object[] args) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("PATH", System.getProperty("gavel.path"));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        CommandContext context = new CommandContext(out, err, environment, "");
        int status = Main.run(context, Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** The launcher of a release, on this build's jars. Its output goes to out.txt in the folder that it runs in. */
    static synchronized ProcessBuilder process(Path folder, Object... args) throws IOException {
        if (!prepared) {
            // The launcher's first start runs programs of its own, which a test would take for the command's.
            prepared = true;
            process(folder, "--version").start().onExit().join();
        }
        List<String> words = new ArrayList<>(
                List.of("sh", HOME.resolve("judge/cli/src/main/sh/gavel").toString()));
        Stream.of(args).forEach(word -> words.add(word.toString()));
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        builder.environment()
                .putAll(Map.of(
                        "gavel_home",
                        HOME.toString(),
                        "gavel_lib",
                        HOME.resolve("judge/cli/target/lib").toString(),
                        "GAVEL_CACHE",
                        CACHE.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return builder;
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** A bare problem whose one answer is 1. */
    static Path bareProblem(Path folder) throws IOException {
        write(folder.resolve("one/1.in"), "1\n");
        return write(folder.resolve("one/1.ans"), "1\n").getParent();
    }

    /** Fails after three minutes. */
    static void await(Callable<Boolean> condition) throws Exception {
        Stopwatch waited = Stopwatch.createStarted();
        while (!condition.call()) {
            assertThat(waited.elapsed()).as("the wait").isLessThan(Duration.ofMinutes(3));
            Thread.sleep(Math.min(100, 10 + waited.elapsed().toMillis() / 50));
        }
    }
}
