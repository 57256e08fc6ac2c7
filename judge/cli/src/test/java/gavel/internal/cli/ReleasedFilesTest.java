package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.hash.Hashing;
import gavel.internal.server.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The problems, languages and gradings that users of a release have on disk still work. */
@Tag("sandbox")
class ReleasedFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Released.copyTo(folder);
        Released.copy(Released.B23A208, folder.resolve("b23a208"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stretch", "split", "b23a208/forms"})
    void aProblemGeneratesTheDataOfItsChecksums(String problem) throws Exception {
        ProcessBuilder generate = Cli.process(folder, "generate", problem, "--out", "data");
        // A cache that an earlier build filled would hide a change in what is drawn.
        generate.environment().put("GAVEL_CACHE", folder.resolve("cache").toString());

        assertThat(generate.start().waitFor()).as(read("err.txt")).isZero();

        assertThat(read("err.txt")).doesNotContain("checksums");
        List<String> checksums =
                read(problem + "/checksums.txt").lines().skip(1).toList();
        assertThat(checksums).isNotEmpty().allSatisfy(line -> {
            String file = line.substring(line.lastIndexOf(' ') + 1);
            assertThat(Hashing.sha256().hashString(read("data/" + file), UTF_8) + "  " + file)
                    .isEqualTo(line);
        });
    }

    @Test
    void aUsersLanguageIsJudged() throws Exception {
        JsonNode result = runWithUsersLanguages("submissions/perl");

        KeptFields.MEASURED.check("the result", Released.json("json/perl-accepted.json"), result);
        assertThat(result.path("toolchain").asText()).contains("Perl");
    }

    @Test
    void aUsersPatternsFindACrashsNameAndPlace() throws Exception {
        JsonNode result = runWithUsersLanguages("submissions/crash.pl");

        KeptFields.MEASURED.check("the result", Released.json("json/perl-crash.json"), result);
        assertThat(result.at("/samples/tests/0/message").asText()).contains("Out of ideas", "crash.pl:1");
    }

    @ParameterizedTest
    @CsvSource({
        "perl, submissions/perl",
        "tainted, submissions/perl --use tainted",
        "perl-crash, submissions/crash.pl",
        "preprocessed, submissions/preprocessed",
        "cpp, download/studentd_104_9007_twice.cpp --use c++20"
    })
    void aLanguagesFileWithEveryKeyGivesTheReleasedResults(String name, String arguments) throws Exception {
        Needs.program("/usr/bin/perl", "perl");
        Needs.program("/usr/bin/g++", "g++");
        ProcessBuilder run = Cli.process(folder.resolve("b23a208"), "run", "one", "--json");
        run.command().addAll(List.of(arguments.split(" ", -1)));
        run.environment().put("GAVEL_LANGUAGES", "languages.yaml");

        assertThat(run.start().waitFor()).as(read("b23a208/err.txt")).isIn(0, 1);

        JsonNode released = Released.json(Released.B23A208.resolve("json/" + name + ".json"));
        JsonNode result = new ObjectMapper().readTree(read("b23a208/out.txt"));
        KeptFields.MEASURED.check("the result", released, result);
        assertThat(result.get("toolchain")).isEqualTo(released.get("toolchain"));
    }

    @Test
    void regradingChangesNoMark() throws IOException {
        Path sheet = folder.resolve("grades/gradebook.csv");
        Files.delete(sheet);

        JsonNode summary = regrade("--gradebook", folder.resolve("gradebook.csv"));

        KeptFields.STORED.butFor("testsRun", "file").check("the summary", Released.json("json/grade.json"), summary);
        assertThat(summary.get("changes")).isEmpty();
        assertThat(sheet).hasSameBinaryContentAs(Released.FOLDER.resolve("grades/gradebook.csv"));
    }

    /** A Gavel that could not read the old marks would report no change either. */
    @Test
    void regradingByOtherRulesNamesTheReleasedMarkThatChanged() throws IOException {
        JsonNode changes = regrade("--points-by-test").get("changes");

        assertThat(changes).hasSize(1);
        assertThat(changes.get(0).asText()).contains("studentb", "22.5", "69.1667");
    }

    private JsonNode runWithUsersLanguages(String submission) throws Exception {
        Needs.program("/usr/bin/perl", "perl");
        ProcessBuilder run = Cli.process(folder, "run", "stretch", submission, "--json");
        run.environment().put("GAVEL_LANGUAGES", "languages.yaml");
        assertThat(run.start().waitFor()).as(read("err.txt")).isIn(0, 1);
        return new ObjectMapper().readTree(read("out.txt"));
    }

    private JsonNode regrade(Object... options) throws IOException {
        Stream<Object> command = Stream.of(
                "grade",
                folder.resolve("stretch"),
                "--submissions",
                folder.resolve("download"),
                "--out",
                folder.resolve("grades"),
                "--json");
        Cli.Outcome outcome = Cli.run(Stream.concat(command, Stream.of(options)).toArray());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.json();
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }
}
