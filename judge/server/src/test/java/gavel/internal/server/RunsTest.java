package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import gavel.internal.server.testing.ServerFixtures;
import gavel.internal.server.testing.WithCourse;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Trying a program out, through the API and through the form without scripts. */
@Tag("sandbox")
class RunsTest extends WithCourse {
    @Test
    void aRunTriesTheSamplesOrAnInputAndHandsNothingIn() throws Exception {
        long id = ana.startRun("echo", Lesson.RIGHT, "");
        assertThat(ana.run(id).path("output").asText()).isEqualTo("10\n");
        assertThat(described("/runs/{id}", ana.get("/api/v1/runs/" + id)).text())
                .contains("\"verdict\":\"AC\"")
                .doesNotContain(Lesson.SECRET, "seed", "secret");

        JsonNode wrong = ana.run("echo", Lesson.python("print(n + 1)"), " \n");
        assertThat(wrong.path("verdict").asText() + wrong.path("message").asText())
                .startsWith("WA")
                .contains("expected \"10\"");
        JsonNode own = ana.run("echo", Lesson.python("print(repr(sys.stdin.read()))\nprint(1 // n)"), "0\r\né");
        assertThat(own.path("output").asText()).isEqualTo("'é\\n'\n");
        assertThat(own.path("message").asText()).contains("ZeroDivisionError at main.py:4");
        assertThat(ana.run("echo", Lesson.python("print("), "").path("message").asText())
                .contains("SyntaxError");
        assertThat(ana.run("one", Lesson.RIGHT, "").path("message").asText())
                .as("without samples the input is empty, and never a secret one")
                .contains("EOFError");

        assertThat(teacher.get("/api/v1/submissions").json().path("items")).isEmpty();
        assertThat(teacher.mark("echo", 1).has("submission")).isFalse();
    }

    @Test
    void runsHaveLimitsOfTheirOwn() throws Exception {
        assertThat(ana.post("/api/v1/runs", "problem", "echo", "file", Lesson.RIGHT, "input", "1".repeat(262_145))
                        .is(413)
                        .text())
                .contains("256 KiB");
        for (int i = 0; i < 12; i++) {
            assertThat(ana.run("echo", Lesson.RIGHT, "" + i).path("output").asText())
                    .isEqualTo(i + "\n");
        }
        assertThat(ana.post("/api/v1/runs", "problem", "echo", "file", Lesson.RIGHT)
                        .is(429)
                        .text())
                .contains("12 runs a minute");
        ana.submit("echo", Lesson.RIGHT);

        ben.startRun("echo", Lesson.slow(0, 15), "");
        ben.startRun("echo", Lesson.slow(0, 15), "");
        assertThat(ben.post("/api/v1/runs", "problem", "echo", "file", Lesson.RIGHT)
                        .is(429)
                        .text())
                .contains("2 runs waiting");
        teacher.json("PUT", "/api/v1/problems/one/schedule", "{'opens': '2999-01-01T00:00'}")
                .is(200);
        ben.post("/api/v1/runs", "problem", "one", "file", Lesson.RIGHT).is(403);
    }

    @Test
    void withoutScriptsTheFormRunsAndStillHoldsTheCode() throws Exception {
        String source = "\nn = int(input())\nprint(n // 0) # </textarea>\n";
        Document page = ana.signIn()
                .form("/problems/echo/runs", "name", "", "source", source.replace("\n", "\r\n"), "input", "7")
                .is(200)
                .page();
        assertThat(page.selectFirst("[name=source]").wholeText().replaceFirst("^\n(?=\n)", ""))
                .isEqualTo(source);
        assertThat(page.select("[name=input]").val()).isEqualTo("7");
        String run = page.select("#run").attr("data-source");
        ServerFixtures.await(() -> ana.get(run).page().select("[data-pending]").isEmpty());
        assertThat(ana.get(run).page().select("#run").text()).contains("crashed", "main.py, line 3");
    }

    @Test
    void severalFilesNeedNoZipAndComeBackIntoTheEditor() throws Exception {
        String main =
                "public class Echo {\n  public static void main(String[] a) {\n    Out.say(new java.util.Scanner(System.in).next());\n  }\n}\n";
        String helper =
                "class Out {\n  static void say(String text) {\n    System.out.println(text.substring(3));\n  }\n}\n";
        ana.signIn()
                .form(
                        "/problems/echo",
                        "name",
                        "",
                        "source",
                        main,
                        "name",
                        "Out",
                        "source",
                        helper,
                        "name",
                        "",
                        "source",
                        " ")
                .is(303);
        assertThat(ana.result(1).path("verdict").asText()).isEqualTo("WA");
        Document page = ana.get("/submissions/1").page();
        assertThat(page.select(".source").eachAttr("data-file")).containsExactly("Echo.java", "Out.java");
        assertThat(page.select(".failing").text()).isEqualTo("System.out.println(text.substring(3));");

        Document editor = ana.get(page.selectFirst("a:contains(Edit and resubmit)")
                        .attr("href")
                        .replace("#work", ""))
                .page();
        assertThat(editor.select("[name=name]").eachAttr("value")).containsExactly("Echo.java", "Out.java");
        assertThat(editor.select("[name=source]").eachText().get(1)).contains("substring(3)");

        long id = ana.post(
                        "/api/v1/submissions",
                        "problem",
                        "echo",
                        "file",
                        new Client.Attached("Echo.java", main),
                        "file",
                        new Client.Attached("Out.java", helper.replace("(3)", "(0)")))
                .is(202)
                .json()
                .path("id")
                .asLong();
        assertThat(Lesson.outcome(ana.result(id))).isEqualTo("AC 30");
        assertThat(ana.form("/problems/echo", "source", main, "file", Lesson.RIGHT)
                        .is(400)
                        .page()
                        .select(".alert")
                        .text())
                .contains("not both");
        assertThat(ana.form("/problems/echo", "source", main, "source", main)
                        .is(400)
                        .page()
                        .select(".alert")
                        .text())
                .contains("Two files are called Echo.java");
    }
}
