package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A grading that release b23a208 wrote goes on under today's {@code grade}. */
@Tag("sandbox")
class ReleasedGradingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Released.copy(Released.B23A208, folder);
    }

    /** Those who are not in the download cannot be judged again, so their marks come from what the release stored. */
    @ParameterizedTest
    @ValueSource(strings = {"download", "late"})
    void regradingAPartOfTheClassChangesNoMark(String download) throws IOException {
        Path sheet = folder.resolve("grades/gradebook.csv");
        Files.delete(sheet);

        JsonNode summary = regrade(download, "20%");

        assertThat(summary.get("changes")).isEmpty();
        assertThat(sheet).hasSameBinaryContentAs(Released.B23A208.resolve("grades/gradebook.csv"));
        KeptFields.STORED.check("grades.csv", grades(Released.B23A208), grades(folder));
    }

    /** A Gavel that could not read the old marks would report no change either. */
    @Test
    void anotherPenaltyNamesTheReleasedMarksThatChanged() throws IOException {
        assertThat(regrade("late", "50%").get("changes").valueStream().map(JsonNode::asText))
                .satisfiesExactlyInAnyOrder(
                        change -> assertThat(change).contains("10.4", "6.5"),
                        change -> assertThat(change).contains("14.4", "9"));
    }

    @Test
    void onlyAFileThatTheTeacherEditedIsKept() throws IOException {
        Files.writeString(folder.resolve("grades/feedback/Student B.txt"), "See me after class.");

        assertThat(regrade("late", "50%").get("changes")).isNotEmpty();

        try (Stream<Path> kept = Files.walk(folder.resolve("grades/kept"))) {
            assertThat(kept.filter(Files::isRegularFile))
                    .singleElement()
                    .satisfies(file -> assertThat(file).hasContent("See me after class."));
        }
    }

    private JsonNode regrade(String download, String penalty) throws IOException {
        Cli.Outcome outcome = Cli.run(
                "grade",
                folder.resolve("twice"),
                folder.resolve("purse"),
                "--submissions=" + folder.resolve(download),
                "--out=" + folder.resolve("grades"),
                "--gradebook=" + folder.resolve("gradebook.csv"),
                "--late-penalty=" + penalty,
                "--add",
                "--json");
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.json();
    }

    private static JsonNode grades(Path release) throws IOException {
        return Released.rows(Files.readString(release.resolve("grades/grades.csv")));
    }
}
