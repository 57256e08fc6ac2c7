package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gavel.internal.server.testing.Classroom;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.OpenApi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What explains a failure, on its way to the teacher and to the student. */
@Tag("sandbox")
class TeachingTest {
    private static final String FIRST = "7654321";
    private static final String LATER = "8765432";
    private static final String HIDDEN = "9876543";
    private static final String INPUT = "6543210";

    /** It prompts, and prints all its input to standard error. */
    private static final Client.Attached PROGRAM = new Client.Attached("main.py", """
        import sys
        words = input().split()
        print('<i>read', words, file=sys.stderr)
        print('<b>Number:', words[1])
        print(words[2])
        """);

    @TempDir
    Path folder;

    private Path problem(String feedback) throws IOException {
        Path problem = folder.resolve(feedback);
        Cli.write(
                problem.resolve("gavel.yaml"),
                "time: 10 s\nfeedback: " + feedback
                        + "\ndatasets: {open: {points: 3}, closed: {points: 7, verdict: hidden}}");
        for (Map.Entry<String, String> test : Map.of(
                        "samples/1",
                        "1 10 20",
                        "tests/open/a",
                        INPUT + " " + FIRST + " " + LATER,
                        "tests/closed/b",
                        INPUT + " " + HIDDEN + " " + HIDDEN)
                .entrySet()) {
            Cli.write(problem.resolve(test.getKey() + ".in"), test.getValue() + "\n");
            Cli.write(
                    problem.resolve(test.getKey() + ".ans"),
                    test.getValue().replaceFirst("\\d+ ", "").replace(' ', '\n') + "\n");
        }
        return problem;
    }

    private static void assertShowsWhatIsAllowed(String feedback, String shown) {
        assertThat(shown)
                .as(feedback)
                .contains("<i>read ['1', '10', '20']")
                .containsPattern("printed a prompt|PROMPT")
                .doesNotContain(INPUT, LATER, HIDDEN);
        assertThat(shown.contains(FIRST)).as("%s: %s", feedback, shown).isEqualTo(feedback.equals("reason"));
        assertThat(Pattern.compile("printed a prompt|\"PROMPT\"").matcher(shown).results())
                .as(feedback)
                .hasSize(feedback.equals("reason") ? 2 : 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataset", "verdict", "reason"})
    void filesForStudentsShowNoMoreThanFeedbackAllowsAndTheTeacherSeesAll(String feedback) throws IOException {
        Path problem = problem(feedback);
        Path program = Files.write(
                Files.createDirectories(folder.resolve("class")).resolve("ada.py"),
                PROGRAM.content().read());
        Path out = folder.resolve("out");
        // The second grading has only the stored result.
        for (int grading = 0; grading < 2; grading++) {
            Cli.run("grade", problem, "--submissions", program.getParent(), "--out", out);
            assertShowsWhatIsAllowed(feedback, Files.readString(out.resolve("feedback/ada.txt")));
            Document report = Jsoup.parse(out.resolve("report.html").toFile());
            assertThat(report.select(".diff mark").eachText())
                    .containsOnly("<b>Number:")
                    .hasSize(3);
            assertThat(report.text()).contains(INPUT, LATER, HIDDEN);
            Files.delete(out.resolve("feedback/ada.txt"));
        }

        Path file = folder.resolve("results.json");
        String terminal = Cli.run("run", problem, program, "--gradescope", file).out();
        assertThat(terminal).contains("""
            sample/1:
                The program printed a prompt or a label that the expected output does not
                have.
                expected 1 | 10
                printed  1 | <b>Number: 10
                           | ^^^^^^^^^^
                         2 | 20
                standard error:
                  <i>read ['1', '10', '20']
            """, HIDDEN);
        assertThat(terminal.lines()).allMatch(line -> line.length() <= 80);
        JsonNode gradescope = new ObjectMapper().readTree(file.toFile());
        assertThat(gradescope.path("stdout_visibility").asText()).isEqualTo("hidden");
        assertThat(gradescope.at("/tests/1/visibility").asText()).isEqualTo("hidden");
        assertShowsWhatIsAllowed(feedback, gradescope.path("output").asText() + gradescope.at("/tests/0"));
    }

    @Test
    void theApiAndThePagesShowNoMoreThanFeedbackAllows() throws Exception {
        try (Classroom room = new Classroom(folder, problem("dataset"), problem("verdict"), problem("reason"))) {
            Client teacher = room.teacher().signIn();
            Client ana = teacher.enrol("Ana").get(0).signIn();
            for (String feedback : List.of("dataset", "verdict", "reason")) {
                long id = ana.submit(feedback, PROGRAM);
                assertShowsWhatIsAllowed(feedback, ana.result(id).toString());
                assertShowsWhatIsAllowed(
                        feedback, ana.get("/submissions/" + id).is(200).page().text());
                Document page = teacher.get("/submissions/" + id).is(200).page();
                assertThat(page.select(".diff mark").eachText())
                        .containsOnly("<b>Number:")
                        .hasSize(3);
                assertThat(page.text()).contains(INPUT, LATER, HIDDEN);
                assertIsDescribed(ana, id);
                assertIsDescribed(teacher, id);
            }
        }
    }

    private static void assertIsDescribed(Client client, long id) throws Exception {
        OpenApi.of(client).check("/api/v1/submissions/{id}", client.get("/api/v1/submissions/" + id));
    }

    @Test
    void junitRowsHaveNoTimesAndOnlyTheTeacherSeesFlags() throws Exception {
        Path problem = problem("verdict");
        String token;
        try (Classroom room = new Classroom(folder, problem)) {
            Client ana = room.teacher().enrol("Ana").get(0);
            token = ana.token();
            assertThat(ana.result(ana.submit("verdict", PROGRAM)).isObject()).isTrue();
        }
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("data/gavel.db"));
                PreparedStatement sql = database.prepareStatement(
                        "UPDATE results SET json = json_set(json, '$.flags', json_array('It uses reflection.'), '$.datasets[0].score', 1, '$.datasets[0].tests', json(?))")) {
            sql.setString(1, """
                [{"name": "starts empty", "verdict": "AC", "message": "", "stderr": "", "junit": {"plainName": "startsEmpty", "worth": 1}},
                 {"name": "adds [7654321]", "verdict": "WA", "message": "expected: <7654321>", "stderr": "7654321", "junit": {"plainName": "adds", "worth": 1}},
                 {"name": "halves", "verdict": "CE", "message": "Purse has no method half(int)", "stderr": "", "junit": {"plainName": "halves", "worth": 1, "mismatch": true}}]
                """.replace(
                            "\"junit\":",
                            "\"cpuSeconds\": 0, \"memoryMiB\": 0, \"mode\": \"cold\", \"output\": \"\", \"junit\":"));
            assertThat(sql.executeUpdate()).isOne();
        }
        try (Classroom room = new Classroom(folder, problem)) {
            Client teacher = room.teacher().signIn();
            Client ana = teacher.as(token).signIn();
            Document own = ana.get("/submissions/1").is(200).page();
            assertThat(own.select(".junit tr").eachText())
                    .containsExactly(
                            "startsEmpty passed 1 of 1",
                            "adds wrong answer 0 of 1",
                            "halves does not compile 0 of 1",
                            "Purse has no method half(int)");
            assertThat(own
                            + ana.get("/submissions/1/progress").is(200).text()
                            + ana.submission(1)
                            + ana.get("/api/v1/submissions").text())
                    .doesNotContain("reflection", "flags", FIRST);
            Document whole = teacher.get("/submissions/1").is(200).page();
            assertThat(whole.select(".junit tr").eachText()).contains("adds [7654321] wrong answer 0 of 1");
            assertThat(whole.select(".alert").text()).contains("It uses reflection.");
            assertThat(teacher.submission(1).at("/result/flags/0").asText()).isEqualTo("It uses reflection.");
            assertIsDescribed(ana, 1);
            assertIsDescribed(teacher, 1);
        }
    }
}
