package gavel.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimilarCommandTest {
    @TempDir
    Path folder;

    /** Each seed gives a program of its own. */
    static String program(int seed, String name) {
        Random random = new Random(seed);
        return IntStream.range(0, 20)
                .mapToObj(line -> name + " = " + random.nextInt(90) + " * " + random.nextInt(90) + "\n")
                .collect(joining());
    }

    @BeforeEach
    void writeClass() throws IOException {
        for (int i = 0; i < 6; i++) {
            Cli.write(folder.resolve("class/honest" + i + "_10" + i + "_50" + i + "_a.py"), program(i, "a"));
        }
        Cli.write(folder.resolve("class/=ann_201_601_a.py"), program(9, "x") + "# </code><script>alert(1)</script>");
        Files.write(
                folder.resolve("class/bob_202_602_b.py"),
                program(9, "größe").replace("\n", "\r\n").getBytes(java.nio.charset.StandardCharsets.UTF_16));
    }

    private Cli.Outcome similar(Object... options) {
        return Cli.run(Stream.concat(Stream.of("similar", "--submissions", folder.resolve("class")), Stream.of(options))
                .toArray());
    }

    @Test
    void theMostAlikePairComesFirstInEveryFormAndStudentsTextStaysText() throws IOException {
        JsonNode json =
                similar("--json", "--top", "3", "--out", folder.resolve("out")).json();

        assertThat(json.path("pairs")).hasSize(3);
        assertThat(json.at("/pairs/0").toString())
                .isEqualTo("{\"a\":\"=ann\",\"b\":\"bob\",\"similarity\":1,\"flagged\":true}");
        assertThat(Files.readString(folder.resolve("out/similar.html")))
                .contains("größe", "&lt;script&gt;")
                .doesNotContain("<script");
        assertThat(Files.readString(folder.resolve("out/similar.csv"))).contains("'=ann");
        Cli.Outcome said = similar();
        assertThat(said.status()).isZero();
        assertThat(said.out()).startsWith("100%  =ann").contains("worth reading", "Among 8 submissions, 1 pair");
    }

    @Test
    void aTeamAndAStarterAreNoFinding() throws IOException {
        assertThat(similar("--json", "--teams", Cli.write(folder.resolve("teams.csv"), "201;bob\n"))
                        .json()
                        .path("flagged")
                        .asInt())
                .isZero();
        assertThat(similar("--json", "--base", Cli.write(folder.resolve("s.py"), program(9, "s")))
                        .json()
                        .path("flagged")
                        .asInt())
                .isZero();
    }

    @Test
    void aPairWithAnEarlierYearNamesThatDownload() throws IOException {
        Cli.write(folder.resolve("2024/old.py"), program(3, "b"));

        assertThat(similar("--json", "--previous", folder.resolve("2024"))
                        .json()
                        .path("pairs")
                        .toString())
                .contains("{\"a\":\"honest3\",\"b\":\"old\",\"similarity\":1,\"flagged\":true,\"previous\":\"2024\"}");
    }

    @Test
    void aWrongCallNamesItsCause() throws IOException {
        Map<List<Object>, String> calls = Map.of(
                List.of("--top", "0"), "--top",
                List.of("--base", Cli.write(folder.resolve("task.pdf"), "%PDF")), "task.pdf holds no code",
                List.of("--previous", folder.resolve("none.zip")), "none.zip");
        calls.forEach((options, cause) -> {
            Cli.Outcome said = similar(options.toArray());
            assertThat(said.status()).isEqualTo(2);
            assertThat(said.err()).contains(cause);
        });
    }
}
