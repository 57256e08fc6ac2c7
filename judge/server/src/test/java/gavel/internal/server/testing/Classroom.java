package gavel.internal.server.testing;

import gavel.internal.catalogue.Problems;
import gavel.internal.engine.Engine;
import gavel.internal.server.Server;
import gavel.internal.server.web.Route;
import gavel.internal.server.web.TokenHashes;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** A server within the test's JVM, on the real sandbox. */
public final class Classroom implements AutoCloseable {
    public static final String MONITOR = "the-monitors-own-token";

    private final Engine engine = ServerFixtures.engine();
    private final Server server;
    private final Client teacher;

    public Classroom(Path folder, Path... problems) {
        this(folder, 987_654_321_987L, problems);
    }

    public Classroom(Path folder, long seed, Path... problems) {
        server = new Server(
                engine,
                new Server.Options(
                        folder.resolve("data"),
                        "127.0.0.1",
                        0,
                        null,
                        ZoneId.of("Europe/Berlin"),
                        seed,
                        TokenHashes.of(Client.TEACHER, Client.WORKER, MONITOR),
                        null,
                        problem -> problem,
                        "test"),
                event -> {});
        Problems reader = new Problems(folder, ServerFixtures.CACHE);
        teacher = new Client(
                server.start(Stream.of(problems)
                                .map(problem -> reader.read(problem.toString()))
                                .toList())
                        .port(),
                Client.TEACHER);
    }

    public Client teacher() {
        return teacher;
    }

    public List<Route> routes() {
        return server.routes();
    }

    @Override
    public void close() {
        server.close();
        engine.close();
    }
}
