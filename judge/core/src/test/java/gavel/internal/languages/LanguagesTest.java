package gavel.internal.languages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("sandbox")
class LanguagesTest {
    @TempDir
    Path folder;

    private Result judge(Engine engine, String name, String source, String input, String answer) {
        Fixtures.write(folder, "sum/1.in", input, "sum/1.ans", answer, name, source);
        return Fixtures.judge(engine, Fixtures.problem(folder.resolve("sum")), folder.resolve(name));
    }

    private Engine withLanguages(String yaml) {
        Fixtures.write(folder, "languages.yaml", "version: 1\nlanguages:\n" + yaml.indent(2));
        return Fixtures.engine(
                EngineSettings.usual(Fixtures.environment("GAVEL_LANGUAGES", folder.resolve("languages.yaml"))));
    }

    @Test
    void aUserAddsALanguageWithoutRebuilding() {
        try (Engine engine = withLanguages("shell: {extensions: [sh], entry: [main.sh], run: 'sh {main}'}")) {
            assertThat(judge(engine, "sum.sh", "read a b; echo $((a + b))", "1 2\n", "3\n")
                            .verdict())
                    .isEqualTo(Verdict.AC);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c: {compile: 'no-such-compiler {sources}'} | is not installed",
                "c: {compile: 'gcc -nostdinc -o {out}/program {sources}'} | fails even on a known good program",
                "c: {run: 'false'} | fails here even on a known good program",
                "c: {run: '{out}/elsewhere'} | No such file"
            })
    void aMissingOrBrokenToolchainIsTheJudgesFault(String yaml, String message) {
        try (Engine engine = withLanguages(yaml)) {
            Result result = judge(
                    engine, "sum.c", engine.toolchains().languages().get("c").example(), "1 2\n", "3\n");
            assertThat(result.verdict()).isEqualTo(Verdict.JE);
            assertThat(Fixtures.words(result)).contains(message);
        }
    }

    @Test
    void aMissingJdkIsTheJudgesFault() {
        try (Engine engine = Fixtures.engine(EngineSettings.usual(Fixtures.environment("GAVEL_JDKS", folder)))) {
            Result result = judge(
                    engine,
                    "Sum.java",
                    engine.toolchains().languages().get("java").example(),
                    "1 2\n",
                    "3\n");
            assertThat(result.verdict()).isEqualTo(Verdict.JE);
            assertThat(result.message()).contains("Java needs a JDK");
        }
    }

    @Test
    void aMistakeInTheUsersFileNamesItsLine() {
        assertThatThrownBy(() -> withLanguages("c:\n  compil: cc")
                        .toolchains()
                        .languages()
                        .all())
                .hasMessageContaining("languages.yaml:4: unknown key \"compil\". Did you mean \"compile\"?");
    }
}
