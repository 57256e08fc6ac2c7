package gavel.internal.languages;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.nio.file.Path;

/** Judges submissions to the task of adding two numbers, which has one sample and one secret test. */
public final class Sums {
    private final Path folder;
    private final Engine engine;
    private int count;

    public Sums(Path folder, Engine engine) {
        this.folder = folder;
        this.engine = engine;
        Fixtures.write(
                folder.resolve("sum"),
                "gavel.yaml",
                "time: 2 s\nmemory: 128 MiB\ndatasets: {main: {points: 1}}\n",
                "samples/1.in",
                "1 2\n",
                "samples/1.ans",
                "3\n",
                "tests/main/1.in",
                "19 23\n",
                "tests/main/1.ans",
                "42\n");
    }

    /** With these entries in the user's {@code languages.yaml}. */
    public static Engine engine(Path folder, String languages) {
        Fixtures.write(folder, "languages.yaml", "version: 1\nlanguages:\n" + languages.indent(2));
        return Fixtures.engine(
                EngineSettings.usual(Fixtures.environment("GAVEL_LANGUAGES", folder.resolve("languages.yaml"))));
    }

    public Result judge(Path submission) {
        return Fixtures.judge(engine, Fixtures.problem(folder.resolve("sum")), submission);
    }

    /** Requires the verdict of a folder of files, given as paths and texts in turn. */
    public Result expect(Verdict verdict, String... pathsAndTexts) {
        Result result = judge(Fixtures.write(folder.resolve(++count + "/homework"), pathsAndTexts));
        assertThat(result.verdict()).as(Fixtures.words(result)).isEqualTo(verdict);
        return result;
    }

    /** The notes of files that must be accepted. */
    public String accepted(String... pathsAndTexts) {
        return String.join("\n", expect(Verdict.AC, pathsAndTexts).notes());
    }

    /** The message of files that must not compile. */
    public String refused(String... pathsAndTexts) {
        return expect(Verdict.CE, pathsAndTexts).message();
    }
}
