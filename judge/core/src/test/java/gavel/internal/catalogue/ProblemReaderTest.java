package gavel.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.fault.UserError;
import gavel.internal.program.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"statement.md, ''", "Statement.MD, title: T", "statement.pdf, ''", "STATEMENT.PDF, title: T"})
    void aStatementIsFoundInAnyLetterCaseWithOrWithoutSettings(String name, String yaml) {
        Path problem = Fixtures.write(folder.resolve("p"), "1.in", "1", "1.ans", "1", name, "text");
        if (!yaml.isEmpty()) {
            Fixtures.write(problem, "gavel.yaml", yaml);
        }
        assertThat(new ProblemReader(folder.resolve("cache")).read(problem).statement())
                .isEqualTo(problem.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data: [OUTSIDE]",
                "starter: [../../../../../outside.py]",
                "include: ['a\\..\\..\\no-such-file']",
                "reference: OUTSIDE",
                "libraries: [OUTSIDE]",
                "checker: {validator: OUTSIDE}",
                "generator: OUTSIDE",
                "datasets: {unit: {points: 1, junit: ..}}"
            })
    void anUploadNamesNoFileOutsideItself(String line) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.py"), "print(1)");
        Path zip = folder.resolve("p.zip");
        Jars.write(
                zip,
                new TreeMap<>(Map.of(
                        "gavel.yaml", Fixtures.bytes(line.replace("OUTSIDE", outside.toString())),
                        "tests/1.in", Fixtures.bytes("1"),
                        "tests/1.ans", Fixtures.bytes("1"))));
        assertThatThrownBy(() -> new ProblemReader(folder.resolve("cache")).readUpload(zip))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("gavel.yaml:1", "lies outside the problem");
    }
}
