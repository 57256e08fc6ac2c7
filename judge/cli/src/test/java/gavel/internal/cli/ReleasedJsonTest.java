package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that reads the release's JSON and exit statuses can read today's. */
@Tag("sandbox")
class ReleasedJsonTest {
    /** How much work a command does depends on the cache, the clock and the order of the search. */
    private static final KeptFields PRINTED = KeptFields.MEASURED.butFor(
            "testsRun", "filesMade", "seconds", "inputsTried", "inputsSkipped", "originalTokens");

    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Released.copyTo(folder);
    }

    static Stream<Arguments> commands() throws IOException {
        return Files.readAllLines(Released.FOLDER.resolve("commands.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of((Object[]) line.split(" ", 3)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void aCommandKeepsItsFieldsAndExitStatus(String name, int status, String arguments) throws IOException {
        JsonNode released = Released.json("json/" + name + ".json");
        if (name.equals("doctor")) {
            // Which JDKs are installed is the machine's affair.
            ((ArrayNode) released.get("checks"))
                    .removeIf(check -> check.path("name").asText().startsWith("Java "));
        }

        Cli.Outcome today = run(arguments);

        assertThat(today.status()).as(today.out() + today.err()).isEqualTo(status);
        // What a package holds may grow.
        (name.equals("export") ? PRINTED.butFor("files") : PRINTED)
                .check(
                        "gavel " + arguments,
                        released,
                        new ObjectMapper().readTree(today.out().replace(folder + "/", "")));
    }

    @Test
    void gradescopesResultsKeepTheirFields() throws IOException {
        Path results = Files.createDirectory(folder.resolve("out")).resolve("results.json");

        Cli.Outcome today = run("run stretch stretch/Wrong.java --gradescope out/results.json");

        assertThat(today.status()).as(today.err()).isEqualTo(1);
        KeptFields.STORED
                .butFor("output")
                .check(
                        "results.json",
                        Released.json("json/gradescope.json"),
                        new ObjectMapper().readTree(results.toFile()));
    }

    /** As if in the folder, where the release was run. */
    private Cli.Outcome run(String arguments) {
        return Cli.run(Stream.of(arguments.split(" "))
                .map(word ->
                        word.startsWith("out/") || Files.exists(folder.resolve(word)) ? folder.resolve(word) : word)
                .toArray());
    }
}
