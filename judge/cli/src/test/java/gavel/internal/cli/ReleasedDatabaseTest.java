package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gavel.internal.server.testing.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A course that the release began goes on under today's server. */
@Tag("sandbox")
class ReleasedDatabaseTest {
    /** The list of workers tells of the running server, not of the database. */
    private static final KeptFields ANSWERED = KeptFields.STORED.butFor("toolchains", "slots", "seen");

    @TempDir
    Path folder;

    private final int port = Daemon.freePorts(1);
    private final Client teacher = new Client(port, Client.TEACHER);
    private Daemon server;

    @BeforeEach
    void serve() throws Exception {
        Released.copyTo(folder);
        server = Daemon.gavel(
                folder,
                "signs in",
                "serve",
                "stretch",
                "split",
                "--data",
                "server",
                "--port",
                port,
                "--time-zone",
                "UTC");
        server.start();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void allThatWasStoredIsServed() throws Exception {
        checkAnswers(teacher, "teacher.jsonl");
        checkAnswers(student("Student A"), "student-a.jsonl");

        assertThat(teacher.get("/api/v1/submissions/1/file").is(200).text())
                .isEqualTo(Files.readString(folder.resolve("stretch/Wrong.java")));
        JsonNode grades =
                Released.rows(teacher.get("/api/v1/grades.csv").is(200).text());
        ANSWERED.butFor("late")
                .check("grades.csv", Released.rows(Files.readString(folder.resolve("server/grades.csv"))), grades);
        // The closing time was set after B had handed in. That is now told, and costs nothing.
        assertThat(grades.findValuesAsText("late")).containsExactly("", "late", "");
    }

    @Test
    void whatIsNewWorksOnIt() throws Exception {
        teacher.json("PUT", "/api/v1/problems/stretch/policy", "{'latePenalty': '20%'}")
                .is(200);
        assertThat(teacher.mark("stretch", 2).path("score").asText()).isEqualTo("18");
        assertThat(student("Student B")
                        .get("/api/v1/problems/stretch")
                        .json()
                        .path("best")
                        .asText())
                .isEqualTo("18");
        teacher.json("PUT", "/api/v1/problems/stretch/marks/2", "{'score': 20}").is(200);
        teacher.json("DELETE", "/api/v1/students/1", "").is(204);
        assertThat(teacher.get("/api/v1/grades").json().at("/items/0/score").asText())
                .isEqualTo("20");
        assertThat(teacher.get("/api/v1/submissions").json().findValuesAsText("author"))
                .contains("Student B")
                .doesNotContain("Student A");
    }

    @Test
    void theTokensDeadlinesAndSeedStillHold() throws Exception {
        for (String name : List.of("Student A", "Student B", "Student C")) {
            JsonNode me = student(name).get("/api/v1/me").is(200).json();
            assertThat(me.at("/student/name").asText()).isEqualTo(name);
        }
        Client.Attached solution =
                new Client.Attached("Solution.java", Files.readString(folder.resolve("stretch/Solution.java")));

        // The problem has closed, and only Student A has an extension.
        student("Student B").offer("stretch", solution).is(403);
        long id = student("Student A").submit("stretch", solution);

        KeptFields.MEASURED
                .butFor("judged", "workerToolchains", "problemHash")
                .check("the new result", teacher.result(2), teacher.result(id));
    }

    private Client student(String name) throws IOException {
        return teacher.as(Released.json("server/tokens.json").get(name).asText());
    }

    private static void checkAnswers(Client client, String file) throws Exception {
        for (String line : Files.readAllLines(Released.FOLDER.resolve("server/" + file))) {
            JsonNode released = new ObjectMapper().readTree(line);
            String path = released.get("path").asText();
            Client.Reply today = client.get(path).is(released.get("status").asInt());
            ANSWERED.check(path + " of " + file, released.get("body"), today.json());
        }
    }
}
