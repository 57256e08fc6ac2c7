package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class CacheCommandTest {
    @TempDir
    Path folder;

    private Cli.Outcome run(String limit, Object... args) {
        return Cli.run(Map.of("GAVEL_CACHE", folder.resolve("cache").toString(), "GAVEL_CACHE_LIMIT", limit), args);
    }

    @Test
    void itShowsTrimsAndClears() throws IOException {
        assertThat(run("", "cache").out()).contains("holds 0 bytes. Its limit is 5 GiB.");
        for (String kind : List.of("input", "program")) {
            try (Cache cache = new Cache(folder.resolve("cache"), Size.mib(9))) {
                cache.get(kind, "key", draft -> Files.write(draft.resolve("file"), new byte[1 << 20]));
            }
        }
        assertThat(run("1500 KiB", "cache").out())
                .containsPattern("input +1 +1 MiB")
                .contains("holds 2 MiB", "--trim");
        JsonNode trimmed = run("1500 KiB", "cache", "--trim", "--json").json();
        assertThat(trimmed.path("version").asInt()).isOne();
        assertThat(trimmed.path("limitBytes").asInt()).isEqualTo(1500 << 10);
        assertThat(trimmed.path("removedBytes")).isEqualTo(trimmed.path("bytes"));
        assertThat(trimmed.findValuesAsText("kind")).containsExactly("program");
        assertThat(run("", "cache", "--trim", "2MB").out()).contains("Removed 0 bytes.");
        assertThat(run("", "cache", "--clear").out()).contains("holds 0 bytes", "Removed 1 MiB.");
    }

    @Test
    void aSizeNeedsItsUnit() {
        assertThat(run("500", "cache").err()).contains("GAVEL_CACHE_LIMIT: \"500\" has no unit");
        assertThat(run("", "cache", "--trim", "500").err()).contains("--trim: \"500\" has no unit");
        assertThat(run("", "cache", "--trim", "--clear").status()).isEqualTo(2);
    }

    /** With no room at all, whatever is not held goes after each student. */
    @Test
    void aGradingWithoutRoomKeepsItsCheckerForEveryStudent() throws IOException {
        Cli.write(folder.resolve("p/problem.yaml"), "{validation: custom, limits: {time_limit: 5}}");
        Cli.write(
                folder.resolve("p/output_validators/check/check.py"),
                "raise SystemExit(42 if input() == 'yes' else 43)");
        Cli.write(folder.resolve("p/data/secret/1.in"), "1\n");
        Cli.write(folder.resolve("p/data/secret/1.ans"), "1\n");
        for (int student = 0; student < 3; student++) {
            Cli.write(folder.resolve("class/s" + student + ".py"), "print('yes') # " + student);
        }
        Cli.Outcome graded = run(
                "0 B",
                "grade",
                folder.resolve("p"),
                "--submissions",
                folder.resolve("class"),
                "--out",
                folder.resolve("out"),
                "--jobs",
                1,
                "--json");
        assertThat(graded.json().findValuesAsText("score"))
                .as(graded.toString())
                .containsExactly("100", "100", "100");
        assertThat(run("", "cache", "--json").json().path("bytes").asInt()).isZero();
    }
}
