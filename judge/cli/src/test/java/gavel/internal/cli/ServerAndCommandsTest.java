package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import gavel.internal.server.testing.WithCourse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server and the commands give the same results and marks. */
@Tag("sandbox")
class ServerAndCommandsTest extends WithCourse {
    @Test
    void theTeachersResultIsThatOfRun() throws Exception {
        Path source = Files.write(
                folder.resolve("main.py"), Lesson.WRONG_WHEN_HIDDEN.content().read());
        JsonNode run = Cli.run("run", folder.resolve("echo"), source, "--json", "--seed", 987_654_321_987L)
                .json();
        ObjectNode served =
                (ObjectNode) teacher.result(described("/submissions", teacher.offer("echo", Lesson.WRONG_WHEN_HIDDEN))
                        .json()
                        .path("id")
                        .asLong());
        assertThat(served.path("obstacles").findValuesAsText("test"))
                .as("noted only where there is a class to compare with")
                .containsExactly("secret/b");
        served.remove(List.of("worker", "workerToolchains", "judged", "problemHash", "obstacles"));
        ObjectNode failed = (ObjectNode) served.at("/datasets/1/tests/0");
        assertThat(failed.path("output").asText())
                .as("only the server keeps it")
                .isEqualTo("0\n");
        failed.put("output", "");
        String figures = "\"(cpuSeconds|memoryMiB)\":[\\d.]+";
        assertThat(served.toString().replaceAll(figures, ""))
                .isEqualTo(run.toString().replaceAll(figures, ""));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void gradeReadsEveryonesWorkAndGivesTheSameMarks(boolean both) throws Exception {
        Client third = teacher.enrol("../Cy: 2").get(0);
        ana.submit("echo", Lesson.RIGHT);
        ana.submit("echo", Lesson.python("print(0)"));
        ana.submit("one", Lesson.python("print(0)"));
        ben.submit("one", Lesson.RIGHT);
        long two = ben.submit(
                "echo",
                Lesson.zip("mine.zip", "src/main.py", "print(input()[:-1] + '1')", "main2.py", "print(input())"));
        assertThat(ben.result(two).path("choices")).hasSize(2);
        ben.json("POST", "/api/v1/submissions/" + two + "/main-file", "{'mainFile': 'src/main.py'}")
                .is(202);
        third.submit("echo", Lesson.WRONG_WHEN_HIDDEN);
        Cli.await(() -> teacher.get("/api/v1/queue").json().path("items").isEmpty());

        Path zip = Files.write(
                folder.resolve("work.zip"),
                described("/work.zip", teacher.get("/api/v1/work.zip" + (both ? "" : "?problem=echo")))
                        .response()
                        .body());
        Cli.Outcome graded = Cli.run(Stream.of(
                        Stream.of("grade", folder.resolve("echo")),
                        Stream.of(folder.resolve("one")).filter(any -> both),
                        Stream.of("--submissions", zip, "--out", folder.resolve("out")))
                .flatMap(words -> words)
                .toArray());
        assertThat(Files.readString(folder.resolve("out/grades.csv")))
                .as(graded.err())
                .contains("Ana Müller,,,77,", "Ben(),,," + (both ? 130 : 30) + ",", "Cy- 2,,,30,");
    }
}
