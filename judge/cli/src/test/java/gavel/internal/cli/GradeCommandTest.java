package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class GradeCommandTest {
    @TempDir
    Path folder;

    private Cli.Outcome grade(Object... options) {
        Stream<Object> command = Stream.of(
                "grade",
                folder.resolve("hello"),
                "--submissions",
                folder.resolve("class"),
                "--out",
                folder.resolve("out"),
                "--gradebook",
                folder.resolve("book.csv"));
        return Cli.run(Stream.concat(command, Stream.of(options)).toArray());
    }

    @Test
    void allThatNeedsTheTeacherIsSaidWithinEightyColumns() throws IOException {
        Cli.write(folder.resolve("hello/1.in"), "\n");
        Cli.write(folder.resolve("hello/1.ans"), "Hello you\n");
        Cli.write(folder.resolve("class/1-9 - Bo Li - Oct 1, 2025 1022 AM/a.py"), "print('Hello you')");
        Cli.write(
                folder.resolve("class/2-9 - Alexandra Roe-Montgomery - Oct 1, 2025 1022 AM/a.py"),
                "print('hello you')");
        Files.createDirectories(folder.resolve("class/3-9 - Di Poe - Oct 1, 2025 1022 AM"));
        Cli.write(
                folder.resolve("book.csv"),
                "Last Name,First Name,Lab Points Grade\nRoe-Montgomery,Alexandra,\nLi,Bo,\nLi,Bo,\n");
        grade();
        for (File stored : folder.resolve("out/results/hello").toFile().listFiles()) {
            Files.writeString(
                    stored.toPath(),
                    Files.readString(stored.toPath()).replace("\"flags\":[]", "\"flags\":[\"It uses reflection.\"]"));
        }

        Cli.Outcome said = grade();

        assertThat(said.status()).as(said.err()).isEqualTo(1);
        assertThat(said.out())
                .contains(
                        "missing",
                        "is not sure:\n  Bo Li\n",
                        "Bo Li: It uses reflection.",
                        "checker: {ignore: [case, spacing]}")
                .doesNotContain("CE");
        assertThat(said.out().lines())
                .filteredOn(line -> line.strip().contains(" "))
                .allMatch(line -> line.length() <= 80);
        JsonNode json = grade("--json").json();
        assertThat(json.at("/gradebook/withheld/0").asText()).isEqualTo("Bo Li");
        assertThat(json.at("/nearMisses/0/checker").asText()).isEqualTo("{ignore: [case, spacing]}");
        assertThat(json.at("/students/1/flags/0").asText()).isEqualTo("It uses reflection.");
        assertThat(json.at("/students/2/missing/0").asText()).isEqualTo("hello");
    }
}
