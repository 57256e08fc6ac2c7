package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import gavel.internal.server.testing.ServerFixtures;
import gavel.internal.server.testing.WithCourse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What decides a mark besides the tests: lateness, attempts, and the word of the teacher or an assistant. */
@Tag("sandbox")
class MarkingTest extends WithCourse {
    private void put(String what, String json) throws Exception {
        described("/problems/{name}/" + what, teacher.json("PUT", "/api/v1/problems/echo/" + what, json))
                .is(200);
    }

    private void closes(Duration ago) throws Exception {
        put("schedule", "{'closes': '" + Instant.now().minus(ago) + "'}");
    }

    private String anasMark() throws Exception {
        JsonNode mark = teacher.mark("echo", 1);
        return mark.path("score").asText("none") + (mark.path("late").asBoolean() ? " late" : "");
    }

    private String anasBest() throws Exception {
        return ana.get("/api/v1/problems/echo").json().path("best").asText();
    }

    private String csv() throws Exception {
        return teacher.get("/api/v1/grades.csv?problem=echo").is(200).text();
    }

    @Test
    void aClosingTimeThatIsSetAfterwardsMakesWorkLateAndThePolicySaysWhatThatCosts() throws Exception {
        ana.result(ana.submit("echo", Lesson.RIGHT));
        closes(Duration.ofHours(30));
        assertThat(anasMark()).isEqualTo("77 late");
        assertThat(ana.submission(1).path("late").asBoolean()).isTrue();
        ana.offer("echo", Lesson.RIGHT).is(403);

        put("policy", "{'latePenalty': '10%/day'}");
        assertThat(anasMark()).isEqualTo("61.6 late");
        assertThat(anasBest()).as("without the hidden tests").isEqualTo("24");
        assertThat(csv()).contains("judged,penalty,adjustment", "late,61.6,77,AC,77,30,47,,77,15.4,0");
        assertThat(ana.signIn().get("/submissions/1").page().text()).contains("2 days late: 20%", "leaves 24");
        ben.submit("echo", Lesson.RIGHT);

        put(
                "policy",
                "{'latePenalty': '10%/day', 'lateUntil': '" + Instant.now().minusSeconds(1) + "'}");
        ben.offer("echo", Lesson.RIGHT).is(403);
        teacher.json("PUT", "/api/v1/problems/echo/extensions/1", "{'closes': '2999-01-01T00:00'}")
                .is(200);
        assertThat(anasMark() + " " + anasBest()).isEqualTo("77 30");

        for (String wrong : List.of(
                "{'latePenalty': '120%'}",
                "{'attempts': 0}", "{'counts': 'worst'}", "{'lateUntil': '2999-01-01T00:00'}")) {
            assertThat(teacher.json("PUT", "/api/v1/problems/echo/policy", wrong)
                            .is(400)
                            .text())
                    .doesNotContain("--");
        }
    }

    @Test
    void theLastCanCountAndAttemptsRunOutButNotForTheTeacher() throws Exception {
        put("policy", "{'attempts': 2}");
        ana.result(ana.submit("echo", Lesson.RIGHT));
        ana.result(ana.submit("echo", Lesson.python("print(0)")));
        assertThat(ana.offer("echo", Lesson.RIGHT).is(403).text()).contains("all 2 attempts");
        assertThat(ana.run("echo", Lesson.RIGHT, "").path("verdict").asText()).isEqualTo("AC");
        assertThat(anasMark()).isEqualTo("77");

        put("policy", "{'attempts': 2, 'counts': 'last'}");
        assertThat(anasMark() + " " + anasBest()).isEqualTo("0 0");

        teacher.post("/api/v1/submissions", "problem", "echo", "file", Lesson.WRONG_WHEN_HIDDEN, "student", 1)
                .is(202);
        ana.result(3);
        assertThat(anasMark()).isEqualTo("30");
        assertThat(described("/submissions/{id}", ana.get("/api/v1/submissions/3"))
                        .json()
                        .path("sender")
                        .asText())
                .isEqualTo("Teacher");

        closes(Duration.ofHours(1));
        teacher.post(
                        "/api/v1/submissions",
                        "problem",
                        "echo",
                        "file",
                        Lesson.RIGHT,
                        "student",
                        2,
                        "submitted",
                        "2020-01-01T00:00")
                .is(202);
        assertThat(ben.submission(4).path("late").asBoolean()).isFalse();
    }

    @Test
    void aMarkByHandSaysWhoGaveItAndSurvivesARejudgeARestartAndItsGiver() throws Exception {
        Client tam = teacher.assistant("Tam");
        ana.result(ana.submit("echo", Lesson.WRONG_WHEN_HIDDEN));
        String marks = "/api/v1/problems/echo/marks/";
        described("/problems/{name}/marks/{id}", tam.json("PUT", marks + 1, "{'score': 40.5, 'comment': '=nearly'}"))
                .is(200);
        teacher.json("PUT", marks + 2, "{'score': 7}").is(200);
        for (String wrong : List.of("{}", "{'score': -1}", "{'score': 155}", "{'score': 'A'}", "{'comment': ['a']}")) {
            tam.json("PUT", marks + 1, wrong).is(400);
        }
        teacher.json("POST", "/api/v1/rejudges", "{}").is(202);
        ana.result(1);
        teacher.json("DELETE", "/api/v1/assistants/1", "").is(204);
        tam.get("/api/v1/me").is(401);
        restart(folder.resolve("echo"));

        JsonNode seen = ana.get("/api/v1/problems/echo").json().path("byHand");
        assertThat(seen.path("marker").asText()
                        + seen.path("score")
                        + seen.path("comment").asText())
                .isEqualTo("Tam40.5=nearly");
        assertThat(Instant.parse(seen.path("marked").asText()))
                .isBetween(Instant.now().minusSeconds(600), Instant.now());
        assertThat(csv()).contains(",40.5,77,WA,30,", "Marked by Tam on", "'=nearly");
        assertThat(described("/grades", teacher.get("/api/v1/grades")).json().path("histogram"))
                .hasToString("[1,0,0,0,0,1,0,0,0,0]");
        Client.Attached sheet = new Client.Attached("book.csv", "name,grade\nAna Müller,\n=Ben(),\n");
        assertThat(teacher.post("/api/v1/gradebook", "file", sheet)
                        .is(200)
                        .json()
                        .findValuesAsText("after"))
                .containsExactlyInAnyOrder("40.5", "7");

        teacher.json("DELETE", marks + 1, "").is(204);
        assertThat(anasMark()).isEqualTo("30");
    }

    @Test
    void aCancelledJobEndsAtOnceCostsNoAttemptAndGivesNoMark() throws Exception {
        put("policy", "{'attempts': 1}");
        long slow = ana.submit("echo", Lesson.slow(1, 1000));
        teacher.awaitStatus(slow, "running");
        teacher.post("/api/v1/submissions/" + slow + "/cancellation").is(204);
        ServerFixtures.await(
                () -> teacher.get("/api/v1/workers").json().at("/items/0/busy").asInt() == 0);

        assertThat(ana.submission(slow).path("cancelledBy").asText()).isEqualTo("Teacher");
        assertThat(anasMark()).isEqualTo("none");
        teacher.post("/api/v1/submissions/" + slow + "/cancellation").is(409);
        ana.result(ana.submit("echo", Lesson.RIGHT));
        assertThat(anasMark()).isEqualTo("77");
    }

    @Test
    void aRemovedStudentLeavesNothingInTheBackup() throws Exception {
        Client.Attached own = Lesson.python("print(n) # only Ana wrote this");
        ana.result(ana.submit("echo", own));
        ana.run("echo", own, "1 input of Ana");
        teacher.json("PUT", "/api/v1/problems/echo/marks/1", "{'comment': 'said of Ana'}")
                .is(200);
        ana.submit("echo", Lesson.slow(1, 1000));
        ana.signIn();

        teacher.signIn().form("/students/1/removal").is(400);
        teacher.json("DELETE", "/api/v1/students/1", "").is(204);

        ana.get("/api/v1/me").is(401);
        ana.get("/").is(303);
        assertThat(Lesson.outcome(ben.result(ben.submit("echo", Lesson.RIGHT)))).isEqualTo("AC 30");
        assertThat(teacher.get("/api/v1/backup").is(200).text())
                .contains("Ben()")
                .doesNotContain("Ana ", " Ana");
    }

    @Test
    void staffSeeAFailedSecretTestWhole() throws Exception {
        ana.result(ana.submit("echo", Lesson.python("print('printed', n + 5 if n > 10 else n)")));
        Client tam = teacher.assistant("Tam").signIn();
        Document test = tam.get(
                        tam.get("/submissions/1").page().selectFirst(".tests a").attr("href"))
                .is(200)
                .page();
        assertThat(test.select(".pair pre").eachText())
                .containsExactly(Lesson.SECRET + "1", Lesson.SECRET + "1", "printed " + Lesson.SECRET + "6");
        assertThat(ana.submission(1).toString()).doesNotContain(Lesson.SECRET);
        tam.get("/submissions/1/test?dataset=open&test=none").is(404);
    }
}
