package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.ByteSource;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import gavel.internal.server.testing.ServerFixtures;
import gavel.internal.server.testing.WithCourse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Schedules, results and marks, through the API. */
@Tag("sandbox")
class CourseTest extends WithCourse {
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
                        .select("textarea[name=source]")
                        .text())
                .isEqualTo("kept <text>");

        String extension = "/api/v1/problems/echo/extensions/" + ana.studentId();
        teacher.json("PUT", extension, "{'closes': '2000-01-01T00:00'}").is(400);
        described("/problems/{name}/extensions/{id}", teacher.json("PUT", extension, "{'closes': '2999-01-01T00:00'}"))
                .is(200);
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

        ServerFixtures.write(folder.resolve("echo/tests/secret/b.ans"), "0\n");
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
    void theTeacherChoosesWhoseMarksFillAGradebookAndSeesThemFirst() throws Exception {
        ana.result(ana.submit("echo", Lesson.RIGHT));
        Client.Attached sheet = new Client.Attached("b.csv", "Name,Lab (7)\nPoints Possible,20\nAna Müller,<i>12\n");
        assertThat(teacher.post("/api/v1/gradebook", "file", sheet).is(400).text())
                .contains("one of echo, one");
        JsonNode total = described("/gradebook", teacher.post("/api/v1/gradebook", "file", sheet, "problem", "*"))
                .is(200)
                .json();
        assertThat(total.at("/marks/0/after").asText()).isEqualTo("8.7");
        assertThat(total.path("scaling").asText()).contains("from 177 points");

        assertThat(teacher.signIn().get("/grades").page().select("select[required] option"))
                .map(option -> option.val() + option.attr("selected"))
                .containsExactly("", "echo", "one", "*");
        teacher.form("/gradebook", "file", sheet, "problem", "").is(400);
        assertThat(teacher.form("/gradebook", "file", sheet, "problem", "echo")
                        .is(200)
                        .page()
                        .text())
                .containsSubsequence(
                        "marks of Echo",
                        "maximum of 20",
                        "Ana Müller: <i>12 becomes 20",
                        "Ana Müller 77 <i>12 20",
                        "Download");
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
        ServerFixtures.write(folder.resolve("echo/tests/slow/c.in"), "13\n");
        ServerFixtures.write(folder.resolve("echo/tests/slow/c.ans"), "13\n");
        ServerFixtures.write(
                folder.resolve("echo/gavel.yaml"),
                "time: 10 s\ndatasets: {open: {points: 20}, slow: {points: 10}, secret: {points: 47, verdict: hidden}}");
        restart(folder.resolve("echo"));
        long id = ana.submit("echo", Lesson.slow(3, 20));
        ServerFixtures.await(() -> teacher.submission(id).path("progress").has("open"));
        assertThat(described("/submissions/{id}", ana.get("/api/v1/submissions/" + id))
                        .json()
                        .path("progress")
                        .toString())
                .isEqualTo("{\"open\":\"AC\"}");
        assertThat(ana.signIn().get("/submissions/" + id + "/progress").page().text())
                .isEqualTo("Being judged open passed slow to come secret hidden");
        assertThat(grades().get(2)).endsWith(",,,77,,,,,,A submission is still being judged.");
        assertThat(described("/queue", teacher.get("/api/v1/queue"))
                        .json()
                        .path("running")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aStudentDoesNotWaitForTheHiddenDataset() throws Exception {
        long id = ana.submit("echo", Lesson.slow(2, 3));
        ServerFixtures.await(() -> {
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
        ServerFixtures.write(
                folder.resolve("echo/gavel.yaml"),
                "datasets: {open: {points: 30, verdict: hidden}, secret: {points: 47}}");
        restart(folder.resolve("echo"));
        assertThat(ana.result(id).path("datasets")).map(Lesson::outcome).containsExactly("WA 0");
        assertThat(Lesson.outcome(ana.submission(id))).isEqualTo("WA 0");
        assertThat(ana.get("/api/v1/problems/echo").json().path("best").asText())
                .isEqualTo("0");
    }
}
