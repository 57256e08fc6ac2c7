package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.ByteSource;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A course's life, through the API. */
class CourseTest {
    @TempDir
    Path folder;

    private Classroom room;
    private Client teacher;
    private Client ana;
    private Client ben;

    @BeforeEach
    void start() throws Exception {
        room = new Classroom(folder, Lesson.write(folder), Gavel.bareProblem(folder));
        teacher = room.teacher();
        List<Client> students = teacher.enrol("Ana Müller", "=Ben()");
        ana = students.get(0);
        ben = students.get(1);
    }

    @AfterEach
    void stop() {
        room.close();
    }

    private void restart(Path... problems) {
        room.close();
        room = new Classroom(folder, problems);
        teacher = room.teacher();
        ana = teacher.as(ana.token());
    }

    private Client.Reply described(String path, Client.Reply reply) throws Exception {
        new OpenApi(new com.fasterxml.jackson.dataformat.yaml.YAMLMapper()
                        .readTree(teacher.get("/api/v1/openapi.yaml").text()))
                .check("/api/v1" + path, reply);
        return reply;
    }

    private Client.Reply schedule(String json) throws Exception {
        return described("/problems/{name}/schedule", teacher.json("PUT", "/api/v1/problems/echo/schedule", json));
    }

    private List<String> grades() throws Exception {
        return teacher.get("/api/v1/grades.csv?problem=echo")
                .is(200)
                .text()
                .lines()
                .toList();
    }

    @Test
    void theTeachersResultIsThatOfRun() throws Exception {
        Path source = Files.write(
                folder.resolve("main.py"), Lesson.WRONG_WHEN_HIDDEN.content().read());
        JsonNode run = Gavel.run("run", folder.resolve("echo"), source, "--json", "--seed", 987_654_321_987L)
                .json();
        ObjectNode served =
                (ObjectNode) teacher.result(described("/submissions", teacher.offer("echo", Lesson.WRONG_WHEN_HIDDEN))
                        .json()
                        .path("id")
                        .asLong());
        served.remove(List.of("worker", "workerToolchains", "judged", "problemHash"));
        String figures = "\"(cpuSeconds|memoryMiB)\":[\\d.]+";
        assertThat(served.toString().replaceAll(figures, ""))
                .isEqualTo(run.toString().replaceAll(figures, ""));
    }

    @Test
    void aProblemOpensAndClosesAndAnExtensionIsOneStudents() throws Exception {
        schedule("{'opens': '2999-07-01T12:00'}").is(200);
        assertThat(ana.get("/api/v1/problems/echo").is(403).text()).contains("opens on 1 Jul 2999, 12:00 CEST");
        ana.offer("echo", Lesson.RIGHT).is(403);
        teacher.offer("echo", Lesson.RIGHT).is(202);

        assertThat(schedule("{'opens': null, 'closes': '2001-01-01T00:00:00Z'}")
                        .json()
                        .path("state")
                        .asText())
                .isEqualTo("closed");
        ana.get("/api/v1/problems/echo").is(200);
        assertThat(ana.offer("echo", Lesson.RIGHT).is(403).text()).contains("closed on 1 Jan 2001, 01:00 CET");
        assertThat(ana.signIn()
                        .form("/problems/echo", "language", "python", "source", "kept <text>")
                        .is(403)
                        .page()
                        .select("textarea")
                        .text())
                .isEqualTo("kept <text>");

        String extension = "/api/v1/problems/echo/extensions/" + ana.studentId();
        teacher.json("PUT", extension, "{'closes': '2000-01-01T00:00'}").is(400);
        described("/problems/{name}/extensions/{id}", teacher.json("PUT", extension, "{'closes': '2999-01-01T00:00'}"))
                .is(204);
        assertThat(described("/problems/{name}/extensions", teacher.get("/api/v1/problems/echo/extensions"))
                        .json()
                        .findValuesAsText("closes"))
                .containsExactly("2998-12-31T23:00:00Z");
        ana.offer("echo", Lesson.RIGHT).is(202);
        ben.offer("echo", Lesson.RIGHT).is(403);
        teacher.json("DELETE", extension, "").is(204);
        ana.offer("echo", Lesson.RIGHT).is(403);

        for (String wrong : List.of(
                "{'close': '2999-01-01T00:00'}",
                "{'closes': 'Friday'}",
                "{'closes': '2030-02-30T00:00'}",
                "{'opens': '2031-01-01T00:00', 'closes': '2030-01-01T00:00'}",
                "",
                "{")) {
            schedule(wrong).is(400);
        }
    }

    @Test
    void rejudgingKeepsTheEarlierResultsAndChangesTheMark() throws Exception {
        long id = ana.submit("echo", Lesson.WRONG_WHEN_HIDDEN);
        ana.result(id);
        ana.result(ana.submit("echo", Lesson.python("print(0)")));
        ben.result(ben.submit("one", Lesson.RIGHT));
        assertThat(grades())
                .containsExactly(
                        "\ufeffstudent,id,late,score,max_score,echo verdict,echo score,echo/open,echo/secret,notes",
                        "'=Ben(),'=Ben(),,0,77,,0,0,0,Nothing was handed in.",
                        "Ana Müller,Ana Müller,,30,77,WA,30,30,0,");

        Gavel.write(folder.resolve("echo/tests/secret/b.ans"), "0\n");
        restart(folder.resolve("echo"));
        assertThat(teacher.signIn().get("/problems/echo/settings").text())
                .contains("2 results came from an earlier version");
        assertThat(described(
                                "/rejudges",
                                teacher.json("POST", "/api/v1/rejudges", "{'student': " + ana.studentId() + "}"))
                        .is(202)
                        .json()
                        .path("queued")
                        .asInt())
                .isEqualTo(2);
        teacher.result(id + 1);
        teacher.result(id);
        assertThat(teacher.get("/api/v1/submissions/" + id + "/results").json().path("items"))
                .map(Lesson::outcome)
                .containsExactly("AC 77", "WA 30");
        assertThat(teacher.get("/submissions/" + id).text()).contains("Earlier results");
        assertThat(grades().get(2)).isEqualTo("Ana Müller,Ana Müller,,77,77,AC,77,30,47,");
        assertThat(teacher.as(ben.token()).result(id + 2).path("datasets").findValuesAsText("verdict"))
                .as("its problem is no longer served")
                .containsExactly("AC");

        String sheet = "Name;Bewertung;Bestwertung\r\nMüller, Ana;%s;10,00\r\nEve;;10,00\r\n";
        Charset windows = Charset.forName("windows-1252");
        JsonNode filled = described(
                        "/gradebook",
                        teacher.post(
                                "/api/v1/gradebook",
                                "file",
                                new Client.Attached(
                                        "b.csv",
                                        ByteSource.wrap(sheet.formatted("").getBytes(windows)))))
                .is(200)
                .json();
        assertThat(filled.path("fileBase64").binaryValue())
                .isEqualTo(sheet.formatted("10").getBytes(windows));
        assertThat(filled.path("onlyInSheet")).map(JsonNode::asText).containsExactly("Eve");
    }

    @Test
    void aJudgeErrorIsNoZeroAndItsCauseIsTheTeachersToSee() throws Exception {
        Path answer = folder.resolve("echo/tests/open/a.ans");
        Path away = Files.move(answer, folder.resolve("away"));
        long id = ana.submit("echo", Lesson.RIGHT);
        assertThat(ana.result(id).path("judgeFailed").asBoolean()).isTrue();
        assertThat(ana.submission(id).toString()).doesNotContain("a.ans");
        assertThat(teacher.submission(id).toString()).contains("a.ans");
        assertThat(grades().get(2)).startsWith("Ana Müller,Ana Müller,,,77,JE,,,,");
        assertThat(teacher.get("/metrics").text()).contains("gavel_judge_errors 1.0");

        Files.move(away, answer);
        teacher.signIn().form("/rejudges", "verdict", "JE").is(303);
        assertThat(Lesson.outcome(teacher.result(id))).isEqualTo("AC 77");
    }

    @Test
    void verdictsArriveByDatasetAndAWaitingSubmissionHasNoMarkYet() throws Exception {
        long id = ana.submit("echo", Lesson.slow(0, 20));
        Gavel.await(() -> !teacher.submission(id).path("progress").isEmpty());
        assertThat(described("/submissions/{id}", ana.get("/api/v1/submissions/" + id))
                        .json()
                        .path("progress")
                        .toString())
                .isEqualTo("{\"open\":\"AC\"}");
        assertThat(ana.signIn().get("/submissions/" + id + "/progress").page().text())
                .isEqualTo("Being judged open AC secret hidden");
        assertThat(grades().get(2)).endsWith(",,,77,,,,,A submission is still being judged.");
        assertThat(described("/queue", teacher.get("/api/v1/queue"))
                        .json()
                        .path("running")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aStudentDoesNotWaitForTheHiddenDataset() throws Exception {
        long id = ana.submit("echo", Lesson.slow(2, 3));
        Gavel.await(() -> {
            Thread.sleep(200);
            return ana.submission(id).has("result");
        });
        JsonNode early = ana.submission(id);
        assertThat(teacher.submission(id).path("status").asText()).isEqualTo("running");
        assertThat(ana.get("/api/v1/problems/echo").json().path("best").asInt()).isEqualTo(30);
        assertThat(Lesson.outcome(teacher.result(id))).isEqualTo("AC 77");
        assertThat(ana.submission(id)).isEqualTo(early);
    }

    @Test
    void whatIsHiddenFollowsTheProblemsFileAlsoForEarlierResults() throws Exception {
        long id = ana.submit("echo", Lesson.WRONG_WHEN_HIDDEN);
        ana.result(id);
        Gavel.write(
                folder.resolve("echo/gavel.yaml"),
                "datasets: {open: {points: 30, verdict: hidden}, secret: {points: 47}}");
        restart(folder.resolve("echo"));
        assertThat(ana.result(id).path("datasets")).map(Lesson::outcome).containsExactly("WA 0");
        assertThat(Lesson.outcome(ana.submission(id))).isEqualTo("WA 0");
        assertThat(ana.get("/api/v1/problems/echo").json().path("best").asText())
                .isEqualTo("0");
    }

    @Test
    void anIdStaysItsStudentsAndAGradebookMayKnowOnlyAddresses() throws Exception {
        Client cy = teacher.as(roster("name,id,email\nCy Roe,1,x9@example.org")
                .is(200)
                .json()
                .at("/links/0/token")
                .asText());
        cy.result(cy.submit("echo", Lesson.RIGHT));
        assertThat(roster("name,id\nEve,2\nDi Poe,1").is(400).text()).contains("it is Cy Roe's");
        roster("name,id\n\"Roe, Cyril\",1").is(200);
        roster("id\n1").is(200);
        assertThat(teacher.get("/api/v1/students").json().findValuesAsText("name"))
                .containsExactly("=Ben()", "Ana Müller", "Roe, Cyril");
        assertThat(teacher.post(
                                "/api/v1/gradebook",
                                "file",
                                new Client.Attached("b.csv", "mail,grade\nX9@example.org,\n"))
                        .is(200)
                        .json()
                        .path("fileBase64")
                        .binaryValue())
                .asString(UTF_8)
                .endsWith("org,77\n");
    }

    private Client.Reply roster(String text) throws Exception {
        return described("/roster", teacher.post("/api/v1/roster", "file", new Client.Attached("r.csv", text)));
    }

    @Test
    void eachLimitIsToldAndTheTeacherIsExemptFromTwo() throws Exception {
        for (int i = 0; i < 5; i++) {
            ana.submit("echo", Lesson.slow(1, 20));
            teacher.submit("echo", Lesson.RIGHT);
        }
        assertThat(ana.offer("echo", Lesson.RIGHT).is(429).text()).contains("5 submissions waiting");
        teacher.submit("echo", Lesson.RIGHT);

        IntFunction<Client.Attached> sized = bytes -> new Client.Attached("big.py", ByteSource.wrap(new byte[bytes]));
        ben.offer("echo", sized.apply(8 << 20)).is(202);
        for (int bytes : new int[] {(8 << 20) + 1, 20 << 20}) {
            assertThat(teacher.offer("echo", sized.apply(bytes)).is(413).text()).contains("8 MiB");
        }
        byte[] unannounced = Client.multipart("problem", "echo", "file", sized.apply(9 << 20));
        teacher.post(
                        "/api/v1/submissions",
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(unannounced)))
                .is(413);

        Client.Reply last = ben.get("/api/v1/me");
        for (int sent = 0; sent < 2000 && last.status() == 200; sent++) {
            last = ben.get("/api/v1/me");
            teacher.get("/api/v1/me").is(200);
        }
        assertThat(last.is(429).text()).contains("300 requests a minute");
        assertThat(last.header("Retry-After")).isNotEmpty();
        ana.get("/api/v1/me").is(200);

        int status = 401;
        for (int sent = 0; sent < 20_000 && status == 401; sent++) {
            status = teacher.as("")
                    .send("GET", "/metrics", HttpRequest.BodyPublishers.noBody(), "X-Forwarded-For", "first")
                    .status();
        }
        assertThat(status).isEqualTo(429);
        teacher.as("")
                .send("GET", "/signin", HttpRequest.BodyPublishers.noBody(), "X-Forwarded-For", "first, second")
                .is(200);
    }

    @Test
    void wrongRequestsAreToldWhatIsWrongAndStoreNothing() throws Exception {
        assertThat(ana.offer("ecko", Lesson.RIGHT).is(404).text()).contains("Did you mean");
        assertThat(ana.offer("echo", new Client.Attached("A.java", "")).is(400).text())
                .contains("A.java is empty");
        assertThat(ana.post("/api/v1/submissions", "problem", "echo").is(400).text())
                .contains("No file came");
        assertThat(ana.post("/api/v1/submissions", "file", Lesson.RIGHT).is(400).text())
                .contains("problem");
        ana.post("/api/v1/submissions", HttpRequest.BodyPublishers.ofString("cut off"))
                .is(400);
        ana.json("POST", "/api/v1/submissions", "{}").is(400);
        for (String path :
                List.of("/api/v1/submissions/x", "/api/v1/submissions/99999999999999999999", "/api/v1/nothing")) {
            assertThat(ana.get(path).is(404).json().has("error")).isTrue();
        }
        ana.get("/api/v1/submissions?limit=501").is(400);
        ana.get("/api/v1/scoreboard").is(403);
        teacher.json("POST", "/api/v1/rejudges", "{'problem': ''}").is(400);
        assertThat(teacher.post("/api/v1/roster", "file", new Client.Attached("r.csv", "name,id\nCy,1\nDi,1"))
                        .is(400)
                        .text())
                .contains("r.csv:3");
        assertThat(teacher.get("/api/v1/submissions").json().path("items")).isEmpty();
        assertThat(teacher.get("/api/v1/students").json().path("items")).hasSize(2);
        assertThat(ana.result(ana.submit("echo", new Client.Attached("../../x/<b>ü.py", "print(input())")))
                        .path("submission")
                        .asText())
                .isEqualTo("<b>ü.py");
    }

    @Test
    void listsArePaged() throws Exception {
        teacher.enrol("Cy", "Di", "Émile");
        for (int i = 0; i < 5; i++) {
            teacher.submit("one", Lesson.RIGHT);
        }
        Map<String, String> lists = Map.of("students", "2 1 3 4 5", "submissions", "5 4 3 2 1");
        for (Map.Entry<String, String> list : lists.entrySet()) {
            List<String> ids = new ArrayList<>();
            for (String cursor = "0"; !cursor.isEmpty(); ) {
                JsonNode page = teacher.get("/api/v1/" + list.getKey() + "?limit=2&cursor=" + cursor)
                        .json();
                assertThat(page.path("items").size()).isBetween(1, 2);
                ids.addAll(page.findValuesAsText("id"));
                cursor = page.path("next").asText();
            }
            assertThat(String.join(" ", ids)).isEqualTo(list.getValue());
        }
        assertThat(teacher.get("/api/v1/students?search=emi").json().findValuesAsText("name"))
                .containsExactly("Émile");
    }

    @Test
    void tokensAreStoredHashedCanBeReplacedAndSurviveABackup() throws Exception {
        long id = ana.signIn().submit("echo", Lesson.RIGHT);
        ana.result(id);
        assertThat(teacher.enrol("ANA MÜLLER", "Cy")).hasSize(1);
        assertThat(described("/links", teacher.post("/api/v1/links")).json().findValuesAsText("name"))
                .containsExactly("=Ben()", "Cy");
        ben.get("/api/v1/me").is(401);
        ana.get("/").is(200);

        byte[] backup = teacher.get("/api/v1/backup").is(200).response().body();
        assertThat(new String(backup, ISO_8859_1)).contains("Ben()").doesNotContain(ana.token(), Client.TEACHER);
        String link = described("/students/{id}/link", teacher.post("/api/v1/students/" + ana.studentId() + "/link"))
                .json()
                .path("link")
                .asText();
        ana.get("/").is(303);
        ana.get("/api/v1/me").is(401);
        assertThat(teacher.as("").form("/signin", "token", link).header("Location"))
                .isEqualTo("/");

        Files.write(Files.createDirectories(folder.resolve("restored/data")).resolve("gavel.db"), backup);
        try (Classroom restored = new Classroom(folder.resolve("restored"), folder.resolve("echo"))) {
            assertThat(Lesson.outcome(restored.teacher().as(ana.token()).result(id)))
                    .isEqualTo("AC 30");
        }
    }
}
