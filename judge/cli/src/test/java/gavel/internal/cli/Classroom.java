package gavel.internal.cli;

import gavel.internal.engine.Engine;
import gavel.internal.problem.catalogue.Problems;
import gavel.internal.server.Server;
import gavel.internal.server.web.Keys;
import gavel.internal.server.web.Route;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** A server within the test's JVM, on the real sandbox. */
final class Classroom implements AutoCloseable {
    static final String MONITOR = "the-monitors-own-token";

    private final Engine engine = Cli.engine();
    private final Server server;
    private final Client teacher;

    Classroom(Path folder, Path... problems) {
        server = new Server(
                engine,
                new Server.Options(
                        folder.resolve("data"),
                        "127.0.0.1",
                        0,
                        null,
                        ZoneId.of("Europe/Berlin"),
                        987_654_321_987L,
                        Keys.of(Client.TEACHER, Client.WORKER, MONITOR),
                        null,
                        problem -> problem,
                        "test"),
                event -> {});
        Problems reader = new Problems(folder, Cli.CACHE);
        teacher = new Client(
                server.start(Stream.of(problems)
                                .map(problem -> reader.read(problem.toString()))
                                .toList())
                        .port(),
                Client.TEACHER);
    }

    Client teacher() {
        return teacher;
    }

    List<Route> routes() {
        return server.routes();
    }

    @Override
    public void close() {
        server.close();
        engine.close();
    }
}
