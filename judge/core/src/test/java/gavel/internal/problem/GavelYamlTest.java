package gavel.internal.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Encoding;
import gavel.kit.Rng;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GavelYamlTest {
    private static final String GOOD =
            "version: 1\ntitle: Café\ntime: 1.5 s\nmemory: 1 GiB\ndatasets:\n  main:\n    points: 2.5\n";

    @TempDir
    Path folder;

    private static Problem read(Path folder, byte[] yaml) throws IOException {
        Fixtures.write(folder, "tests/main/1.in", "", "tests/main/1.ans", "");
        Files.write(folder.resolve("gavel.yaml"), yaml);
        return Fixtures.problem(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time_limt: 1 s | gavel.yaml:8: unknown key \"time_limt\". Did you mean \"time\"?",
                "Output: 1 MiB | gavel.yaml:8: unknown key \"Output\". Did you mean \"output\"?",
                "time: 2 s | gavel.yaml:8: \"time\" is repeated; it is first set on line 3",
                "output: 8 | gavel.yaml:8: \"8\" has no unit. Write \"8 MiB\"",
                "reference: Gone.java | gavel.yaml:8: there is no file \"Gone.java\"",
                "checker: {tolerance: 1e6} | gavel.yaml:8: \"1e6\" cannot be meant as a tolerance",
                "checker: exakt | Did you mean \"exact\"?",
                "'    time: 1,5 s' | gavel.yaml:8: \"1,5 s\" is not a time",
                "'    tests: {a: {draw: N=max}}' | gavel.yaml:8: this needs the problem's reference",
                "'  other: {points: many}' | gavel.yaml:8: \"points\" must be a number",
                "'  other: {points: 1}' | gavel.yaml:8: a dataset has 1 to 10000 tests",
                "'  ../up: {points: 1}' | cannot be a name",
                "output:\u00a08 MiB | gavel.yaml:8: this line has a no-break space",
                "'\tformat: x' | gavel.yaml:8: this is not valid YAML",
                "format: [[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]] | nested more than 20 deep"
            })
    void aMistakeNamesItsLineAndItsCure(String line, String message) {
        assertThatThrownBy(() -> read(folder, (GOOD + line + "\n").getBytes(UTF_8)))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNewerVersionIsRefusedBeforeItsKeysAre() {
        assertThatThrownBy(() -> read(folder, "version: 2\nnovelty: 1".getBytes(UTF_8)))
                .hasMessageContaining("Upgrade Gavel");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void anyEncodingGivesTheCleanProblem(String charset, boolean bom) throws IOException {
        Problem clean = read(folder, GOOD.getBytes(UTF_8));
        assertThat(clean.widest().limits().time()).hasMillis(1500);
        assertThat(read(folder, new Encoding(Charset.forName(charset), bom).encode(GOOD.replace("\n", "\r\n"))))
                .isEqualTo(clean);
    }

    @Property(tries = 400, seed = "3")
    void aDamagedFileIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        StringBuilder yaml = new StringBuilder(Files.readString(Fixtures.HOME.resolve("testdata/dining/gavel.yaml"))
                .replace("../..", Fixtures.HOME.toString()));
        String marks = ":{}[]-&*!|>'\"#%,\n\t 0e.?\0";
        for (int edits = rng.between(1, 3); edits > 0; edits--) {
            int at = rng.between(0, yaml.length() - 1);
            yaml.replace(at, at + rng.pick(0, 1, 9), String.valueOf(marks.charAt(rng.between(0, marks.length() - 1))));
        }
        try (Scratch.Folder scratch = Fixtures.ENGINE.cache().scratch().folder()) {
            assertThat(read(scratch.path(), yaml.toString().getBytes(UTF_8)).datasets())
                    .isNotEmpty();
        } catch (UserError e) {
            assertThat(e.getMessage()).containsPattern("gavel\\.yaml:\\d+: ");
        }
    }

    @Test
    void anInputWithoutItsAnswerIsNamed() {
        assertThatThrownBy(() -> Fixtures.problem(Fixtures.write(folder, "7.in", "")))
                .hasMessageContaining("7.in has no answer. Add 7.ans");
    }
}
