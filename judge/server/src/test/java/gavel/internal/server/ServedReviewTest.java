package gavel.internal.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import gavel.internal.server.testing.WithCourse;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("sandbox")
class ServedReviewTest extends WithCourse {
    /** Returns the same twenty lines for any name of their variable. */
    private static String program(String variable) {
        return IntStream.range(0, 20)
                .mapToObj(line -> variable + " = " + line * 37 % 90 + " * " + line * 53 % 89 + "\n")
                .collect(joining());
    }

    private JsonNode review(Client staff) throws Exception {
        return described("/problems/{name}/review", staff.get("/api/v1/problems/echo/review"))
                .is(200)
                .json();
    }

    @Test
    void staffSeeWhoFailsAlikeAndWhoseWorkIsAlikeAsSoonAsItChanges() throws Exception {
        Client assistant = teacher.assistant("Tia");
        assertThat(review(assistant).at("/similar/compared").asInt()).isZero();
        ana.result(ana.submit("echo", Lesson.python(program("a") + "print('<img>')")));
        long copy = ben.submit("echo", Lesson.python(program("b") + "print('<img>')"));
        ben.result(copy);

        JsonNode review = review(assistant);

        assertThat(review.at("/mistakes/0/students").toString()).contains("Ana Müller", "=Ben()");
        assertThat(review.at("/similar/pairs/0/flagged").asBoolean()).isTrue();
        var page = assistant.signIn().get("/problems/echo/review").is(200).page();
        assertThat(page.select("main img")).isEmpty();
        assertThat(page.select(".listing")).hasSize(2);
        assertThat(page.select("a.who").eachAttr("href")).contains("/submissions/" + copy);
        assertThat(page.text()).contains("The same wrong output on the same tests.");
        ana.get("/api/v1/problems/echo/review").is(403);

        ben.result(ben.submit("echo", Lesson.RIGHT));

        assertThat(review(teacher).path("mistakes")).isEmpty();
    }
}
