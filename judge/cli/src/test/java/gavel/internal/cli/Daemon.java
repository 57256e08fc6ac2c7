package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.server.testing.Client;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A process that a test starts, kills and starts again. What it prints goes to out.txt in its folder. */
final class Daemon implements AutoCloseable {
    private final ProcessBuilder builder;
    private final Path log;
    private final String ready;
    private Process process;
    private int starts;

    /** It is up once it has printed {@code ready}. */
    Daemon(ProcessBuilder builder, String ready) {
        this.ready = ready;
        log = builder.directory().toPath().resolve("out.txt");
        this.builder = builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    }

    static Daemon gavel(Path folder, String ready, Object... args) throws IOException {
        ProcessBuilder builder = Cli.process(Files.createDirectories(folder), args);
        builder.environment()
                .putAll(Map.of(
                        "GAVEL_ADMIN_TOKEN",
                        Client.TEACHER,
                        "GAVEL_WORKER_TOKEN",
                        Client.WORKER,
                        "GAVEL_OPTS",
                        "-XX:TieredStopAtLevel=1"));
        return new Daemon(builder, ready);
    }

    /** The first of several free ports, below those that the system hands out, so that they stay free between two starts. */
    static int freePorts(int count) {
        return new Random()
                .ints(100, 20_000, 32_000)
                .filter(first -> IntStream.range(first, first + count).allMatch(Daemon::isFree))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    Map<String, String> environment() {
        return builder.environment();
    }

    void launch() throws IOException {
        process = builder.start();
        starts++;
    }

    void awaitReady() throws Exception {
        Cli.await(() -> !process.isAlive()
                || Pattern.compile(ready).matcher(log()).results().count() >= starts);
        assertThat(process.isAlive()).as(log()).isTrue();
    }

    void start() throws Exception {
        launch();
        awaitReady();
    }

    String log() throws IOException {
        return Files.readString(log, ISO_8859_1);
    }

    /** With SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** With SIGTERM; it does not wait. */
    void terminate() {
        process.destroy();
    }

    int exitStatus() throws Exception {
        Cli.await(() -> !process.isAlive());
        return process.exitValue();
    }

    /** Kills it with its children. */
    @Override
    public void close() {
        if (process != null) {
            List<ProcessHandle> children = process.descendants().toList();
            kill();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
