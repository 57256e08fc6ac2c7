package gavel.internal.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Stopwatch;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;

/** The engine, the files and the waiting that the tests of a running server share. */
public final class ServerFixtures {
    public static final Path CACHE = Path.of(System.getProperty("gavel.home"), "target/test-cache");

    private ServerFixtures() {}

    public static Engine engine() {
        return new Engine(
                EngineSettings.usual(Map.of("PATH", System.getProperty("gavel.path"), "GAVEL_CACHE", CACHE.toString())),
                event -> {});
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** A bare problem whose one answer is 1. */
    public static Path bareProblem(Path folder) throws IOException {
        write(folder.resolve("one/1.in"), "1\n");
        return write(folder.resolve("one/1.ans"), "1\n").getParent();
    }

    /** Fails after three minutes. */
    public static void await(Callable<Boolean> condition) throws Exception {
        Stopwatch waited = Stopwatch.createStarted();
        while (!condition.call()) {
            assertThat(waited.elapsed()).as("the wait").isLessThan(Duration.ofMinutes(3));
            Thread.sleep(Math.min(100, 10 + waited.elapsed().toMillis() / 50));
        }
    }
}
