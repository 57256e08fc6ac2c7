package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.ByteSource;
import gavel.internal.base.json.Json;
import gavel.internal.server.testing.Classroom;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kinds of assignment that {@code gavel new} writes, through the commands and the server. */
@Tag("sandbox")
class AssignmentCommandsTest {
    @TempDir
    Path folder;

    private Path scaffold(String kind) {
        Path problem = folder.resolve(kind);
        assertThat(Cli.run("new", problem, "--kind", kind).status()).isZero();
        return problem;
    }

    @Test
    void theInputAndOutputAssignmentPassesItsChecks() {
        Cli.Outcome outcome = Cli.run("verify", scaffold("io"));
        assertThat(outcome.out()).contains("\ntests/fraction").endsWith("io passes.\n");
    }

    @ParameterizedTest
    @CsvSource({"python, 0", "c, 25"})
    void anAssignmentInPythonOrCPassesItsChecksAndGivesGradescopeARowForEachTest(String kind, int starterEarns)
            throws IOException {
        Path problem = scaffold(kind);
        assertThat(Cli.run("verify", problem).out()).endsWith(kind + " passes.\n");

        Path results = folder.resolve("results.json");
        assertThat(Cli.run("run", problem, problem.resolve("starter"), "--gradescope", results)
                        .status())
                .isEqualTo(1);
        JsonNode written = Json.mapper().readTree(results.toFile());
        assertThat(written.path("score").asInt()).isEqualTo(starterEarns);
        assertThat(written.path("tests"))
                .hasSize(4)
                .allMatch(test -> test.path("max_score").asInt() == 25);
    }

    @Test
    void aRunOfWorkForUnitTestsTakesAnInputAndSaysWhatDoesNotCompile() throws Exception {
        try (Classroom room = new Classroom(folder, scaffold("python"))) {
            Client ada = room.teacher().enrol("Ada").get(0).signIn();
            Function<String, Client.Attached> purse =
                    source -> new Client.Attached("purse.py", ByteSource.wrap(source.getBytes(StandardCharsets.UTF_8)));

            assertThat(ada.run("python", purse.apply("print(input() * 2)"), "ab")
                            .path("output")
                            .asText())
                    .isEqualTo("abab\n");
            assertThat(ada.run("python", purse.apply("class Purse"), "").toString())
                    .contains("SyntaxError");
            assertThat(Lesson.outcome(ada.result(ada.submit("python", purse.apply("class Purse: pass")))))
                    .isEqualTo("RTE 0");
        }
    }

    @Test
    void aJarThatTheProblemLacksIsNotTheStudentsCompileError() throws IOException {
        Cli.write(
                folder.resolve("p/T.java"),
                "import org.json.JSONObject;\nimport org.junit.Test;\nclass T { @Test public void a() { new Api().get(new JSONObject()); } }");
        Path source = Cli.write(folder.resolve("Api.java"), "class Api { void get(org.json.JSONObject query) {} }");
        Cli.Outcome outcome = Cli.run("run", folder.resolve("p"), source);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("org.json", "\"libraries\"");
    }

    @Test
    void mutantsShowWhatJunitTestsMiss() throws IOException {
        Path problem = scaffold("junit");
        Path tests = problem.resolve("tests/PurseTest.java");
        Files.writeString(tests, Files.readString(tests).replace("\"10, 0\"", "\"9, 1\""));
        assertThat(Cli.run("verify", problem, "--mutants").out())
                .containsPattern("Purse.java:17 +moved a comparison's boundary")
                .contains("4 killed, 1 survived");
    }

    @Test
    void aRegradeFollowsTheWeightsAndTheReportHasAColumnForEachTest() throws IOException {
        Path problem = scaffold("junit");
        Cli.write(
                folder.resolve("class/ada/Purse.java"),
                Files.readString(problem.resolve("solution/Purse.java")).replace("+=", "="));
        Object[] grade = {"grade", problem, "--submissions", folder.resolve("class"), "--out", folder.resolve("out")};
        assertThat(Cli.run(grade).out()).containsPattern("ada +80 ");
        Files.writeString(problem.resolve("gavel.yaml"), "weights: {adds coins: 6}\n", StandardOpenOption.APPEND);
        assertThat(Cli.run(grade).out()).contains("ada: 80 -> 40");
        assertThat(Jsoup.parse(folder.resolve("out/report.html").toFile())
                        .select("th.test")
                        .eachText())
                .hasSize(5)
                .contains("adds coins");
    }

    @Test
    void studentsGetTheStarterAndPasteOnlyJava() throws Exception {
        Path problem = scaffold("junit");
        Files.writeString(problem.resolve("gavel.yaml"), "feedback: reason\n", StandardOpenOption.APPEND);
        try (Classroom room = new Classroom(folder, problem)) {
            Client ada = room.teacher().enrol("Ada").get(0).signIn();
            Document page = ada.get("/problems/junit").is(200).page();
            assertThat(page.select("select[name=language]")).isEmpty();
            assertThat(page.select("textarea[name=source]").text()).contains("not written yet");
            byte[] zip = ada.get(page.selectFirst("a[href$=starter.zip]").attr("href"))
                    .is(200)
                    .response()
                    .body();
            JsonNode result = ada.result(ada.submit("junit", new Client.Attached("work.zip", ByteSource.wrap(zip))));
            assertThat(Lesson.outcome(result)).isEqualTo("RTE 0");
            assertThat(result.toString()).contains("UnsupportedOperationException: not written yet at Purse.java:5");
        }
    }
}
