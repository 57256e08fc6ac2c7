package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command itself, as a process. */
@Tag("sandbox")
class ServeTest {
    @TempDir
    Path folder;

    private final int port = Daemon.freePorts(1);
    private final Client teacher = new Client(port, Client.TEACHER);

    private Daemon server() throws IOException {
        return Daemon.gavel(
                folder, "signs in", "serve", Lesson.write(folder), "--data", "data", "--port", port, "--jobs", 2);
    }

    @Test
    void killedAtRandomMomentsItLosesNothingThatItAccepted() throws Exception {
        try (Daemon server = server()) {
            server.start();
            Burst burst = new Burst(teacher);
            Random random = new Random(9);
            for (int kill = 0; kill < 5; kill++) {
                burst.awaitJudged(kill * 30 + random.nextInt(30));
                Thread.sleep(random.nextInt(100));
                server.kill();
                server.start();
            }
            assertThat(burst.assertEachEndsWithOneRightResult()).containsExactly("this server");
        }
    }

    /** Each kill comes right after the answers, and while the run and another upload are under way. */
    @Test
    void killedItLosesNoRunMarkOrUploadThatItAccepted() throws Exception {
        try (Daemon server = server()) {
            server.start();
            Client ana = teacher.enrol("Ana").get(0);
            Random random = new Random(9);
            for (int round = 1; round <= 4; round++) {
                String number = Integer.toString(round);
                teacher.upload(Lesson.zip("lab.zip", "statement.md", "version " + round, "1.in", "1", "1.out", number))
                        .is(200);
                teacher.json("PUT", "/api/v1/problems/lab/marks/1", "{'score': " + round + "}")
                        .is(200);
                long run = ana.startRun("echo", Lesson.python("time.sleep(0.3)\nprint(2 * n)"), number);
                Client.Attached other = Lesson.zip("other" + round + ".zip", "1.in", "1", "1.out", "1");
                FutureTask<Integer> cutOff =
                        new FutureTask<>(() -> teacher.upload(other).status());
                new Thread(cutOff).start();
                Thread.sleep(random.nextInt(200));
                server.kill();
                boolean answered = wasAnswered(cutOff);
                server.start();

                assertThat(ana.run(run).path("output").asText()).isEqualTo(2 * round + "\n");
                JsonNode lab = ana.get("/api/v1/problems/lab").is(200).json();
                assertThat(lab.path("statementHtml").asText()).contains("version " + round);
                assertThat(lab.at("/byHand/score").asText()).isEqualTo(number);
                if (answered || teacher.get("/api/v1/problems/other" + round).status() != 404) {
                    assertThat(Lesson.outcome(teacher.result(teacher.submit("other" + round, Lesson.RIGHT))))
                            .isEqualTo("AC 100");
                }
            }
        }
    }

    private static boolean wasAnswered(FutureTask<Integer> request) throws InterruptedException {
        try {
            return request.get() == 200;
        } catch (ExecutionException e) {
            return false;
        }
    }

    /** The test kills the server whenever it finds the guilty submission being judged. */
    @Test
    void aSubmissionThatKeepsStoppingItEndsAsAJudgeErrorAndItsNeighbourDoesNot() throws Exception {
        try (Daemon server = server()) {
            server.start();
            long guilty = teacher.submit("echo", Lesson.slow(1, 60));
            long neighbour = teacher.submit("echo", Lesson.slow(1, 3));
            teacher.awaitStatus(neighbour, "running");
            teacher.awaitStatus(guilty, "running");
            server.terminate();
            assertThat(server.exitStatus()).isEqualTo(143);
            server.start();
            teacher.awaitStatus(neighbour, "running");
            for (int stops = 1; stops <= 5; stops++) {
                teacher.awaitStatus(guilty, "running");
                assertThat(teacher.get("/api/v1/queue").json().path("running").asInt())
                        .isEqualTo(stops == 1 ? 2 : 1);
                server.kill();
                server.start();
            }
            assertThat(teacher.result(guilty).path("message").asText()).contains("5 times");
            assertThat(Lesson.outcome(teacher.result(guilty))).isEqualTo("JE 0");
            assertThat(Lesson.outcome(teacher.result(neighbour))).isEqualTo("AC 77");
        }
    }

    @Test
    void itPrintsALinkKeepsOthersOutOfItsFolderAndChargesNobodyForItsStop() throws Exception {
        try (Daemon server = server()) {
            server.environment().remove("GAVEL_ADMIN_TOKEN");
            server.start();
            assertThat(server.log()).contains("at " + teacher.base() + "\n");
            Client first = teacher.as(server.log().replaceFirst("(?s).*token=(\\w+).*", "$1"));
            long id = first.submit("echo", Lesson.slow(1, 1));
            first.awaitStatus(id, "running");

            assertThat(Cli.run("serve", folder.resolve("echo"), "--data", folder.resolve("data"))
                            .err())
                    .contains("Another Gavel is serving");
            assertThat(Cli.run("serve", folder.resolve("echo"), "--data", folder.resolve("other"), "--port", port)
                            .err())
                    .contains("Choose another --port");
            long second = first.submit("echo", Lesson.slow(1, 1));
            first.awaitStatus(second, "running");
            server.terminate();
            assertThat(server.exitStatus()).isEqualTo(143);

            server.environment().put("GAVEL_ADMIN_TOKEN", Client.TEACHER);
            server.start();
            first.get("/api/v1/me").is(401);
            assertThat(PosixFilePermissions.toString(
                            Files.getPosixFilePermissions(folder.resolve("data/gavel.db-wal"))))
                    .isEqualTo("rw-------");
            assertThat(Lesson.outcome(teacher.result(second))).isEqualTo("AC 77");
            assertThat(server.log())
                    .doesNotContainIgnoringCase("warning", Client.TEACHER)
                    .contains("It is a new course", "It holds 0 students and 2 submissions");
        }
    }

    @Test
    void whenItsCacheIsDeletedItStopsRatherThanGiveJudgeErrors() throws Exception {
        try (Daemon server = server()) {
            server.environment().put("GAVEL_CACHE", folder.resolve("cache").toString());
            server.start();
            Files.move(folder.resolve("cache/v1/supervisor"), folder.resolve("gone"));
            long id = teacher.submit("echo", Lesson.RIGHT);
            assertThat(server.exitStatus()).isEqualTo(3);
            assertThat(server.log()).contains("Start Gavel again");
            server.start();
            assertThat(Lesson.outcome(teacher.result(id))).isEqualTo("AC 77");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "serve PROBLEM --data DIR --no-sandbox, never run without the sandbox",
        "serve PROBLEM --data DIR --time-zone Mars, no zone",
        "serve PROBLEM --data DIR --url judge.example.org/course, without a path",
        "serve PROBLEM PROBLEM --data DIR, same name",
        "serve PROBLEM --data DIR --broker amqp://me:hunter2@localhost, GAVEL_WORKER_TOKEN is not set",
        "serve PROBLEM --data DIR --broker amqp://me:hunter2#@localhost, Percent-encode",
        "worker --server http://localhost amqp://me:hunter2@localhost, Unmatched",
        "worker --server http://localhost --broker amqp://localhost:99999, must be like",
        "worker --server http://localhost:99999, must be like",
        "worker --server http://localhost, Give --broker"
    })
    void aWrongCallIsRefusedWithoutShowingAPassword(String call, String message) throws Exception {
        Cli.Outcome outcome =
                Cli.run((Object[]) call.replace("PROBLEM", Lesson.write(folder).toString())
                        .replace("DIR", folder.resolve("data").toString())
                        .split(" ", -1));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).doesNotContain("hunter2");
    }
}
