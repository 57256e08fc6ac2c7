package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gavel.internal.server.testing.Classroom;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A course that release b23a208 began, with work still in its queue, goes on under today's server. */
@Tag("sandbox")
class ReleasedCourseTest {
    private static final Path RELEASED = Released.B23A208.resolve("server");

    @TempDir
    Path folder;

    private Classroom room;
    private Client teacher;

    @BeforeEach
    void serve() throws Exception {
        Released.copy(RELEASED, folder.resolve("data"));
        room = new Classroom(folder, 42, Released.B23A208.resolve("one"));
        teacher = room.teacher();
        Cli.await(() -> teacher.get("/api/v1/queue").json().path("items").isEmpty());
    }

    @AfterEach
    void stop() {
        room.close();
    }

    @Test
    void allThatWasStoredIsServedAndAllThatWaitedIsJudged() throws Exception {
        checkAnswers(teacher, "teacher.jsonl", KeptFields.STORED.butFor("note"));
        checkAnswers(member("Assistant G"), "assistant.jsonl", KeptFields.STORED.butFor("note"));
        checkAnswers(member("Student A"), "student-a.jsonl", KeptFields.STORED);

        assertThat(member("Student A").run(23).path("output").asText()).isEqualTo("6\n");
        assertThat(member("Student A").run(19).path("output").asText()).isEqualTo("100\n");
        checkAnswers(member("Student A"), "waiting-runs.jsonl", KeptFields.MEASURED);
        KeptFields.STORED.check(
                "grades.csv",
                Released.rows(Files.readString(RELEASED.resolve("grades.csv"))),
                Released.rows(teacher.get("/api/v1/grades.csv").is(200).text()));
        assertThat(teacher.get("/api/v1/grades.csv").text())
                .as("the upgrade outdates no result")
                .doesNotContain("earlier version");
        assertThat(teacher.signIn().get("/problems/purse/settings").is(200).text())
                .contains("reference")
                .doesNotContain("earlier version");
        assertThat(teacher.get("/api/v1/submissions/5/results").json().path("items"))
                .hasSize(2);
    }

    @Test
    void noIdIsGivenTwiceAndRejudgingChangesNoMark() throws Exception {
        assertThat(member("Student A").startRun("one", Lesson.RIGHT, "5")).isEqualTo(25);
        assertThat(teacher.enrol("Student H").get(0).studentId()).isEqualTo(7);
        JsonNode before = teacher.get("/api/v1/grades?problem=twice").json();

        teacher.json("POST", "/api/v1/rejudges", "{'problem': 'twice'}").is(202);
        Cli.await(() -> teacher.get("/api/v1/queue").json().path("items").isEmpty());

        KeptFields.STORED
                .butFor("note")
                .check(
                        "the marks",
                        before,
                        teacher.get("/api/v1/grades?problem=twice").json());
    }

    @Test
    void aWorkerOfTheReleaseIsToldToUpgrade() throws Exception {
        Client.Reply reply = teacher.as(Client.WORKER)
                .send(
                        "POST",
                        "/api/v1/worker/pulses",
                        java.net.http.HttpRequest.BodyPublishers.ofFile(RELEASED.resolve("pulse.json")));

        assertThat(reply.is(409).text()).containsAnyOf("Install the same", "Run one release");
    }

    private Client member(String name) throws IOException {
        return teacher.as(
                Released.json(RELEASED.resolve("tokens.json")).get(name).asText());
    }

    private static void checkAnswers(Client client, String file, KeptFields kept) throws Exception {
        for (String line : Files.readAllLines(RELEASED.resolve(file))) {
            JsonNode released = new ObjectMapper().readTree(line);
            String path = released.get("path").asText();
            Client.Reply today = client.get(path).is(released.get("status").asInt());
            kept.check(path + " of " + file, released.get("body"), today.json());
        }
    }
}
