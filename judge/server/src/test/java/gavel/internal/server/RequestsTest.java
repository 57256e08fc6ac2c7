package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.ByteSource;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import gavel.internal.server.testing.WithCourse;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the API refuses, and how it pages. */
@Tag("sandbox")
class RequestsTest extends WithCourse {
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
        assertThat(teacher.json("POST", "/api/v1/problems/echo/revealed", "{}")
                        .is(405)
                        .header("Allow"))
                .isEqualTo("PUT");
        assertThat(teacher.json("POST", "/api/v1/rejudges", "{'problme': 'echo'}")
                        .is(400)
                        .text())
                .contains("Did you mean");
        teacher.json("POST", "/api/v1/rejudges", "{'problem': ['echo']}").is(400);
        teacher.json("POST", "/api/v1/rejudges", "{'submission': 99}").is(404);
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
}
