package gavel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.ByteSource;
import gavel.internal.catalogue.Problems;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.judge.data.TestData;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.language.Language;
import gavel.internal.language.LanguageKeys;
import gavel.internal.language.Languages;
import gavel.internal.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** What the tests share: a real judge with a cache under the build folder, and ways to write small problems. */
public final class Fixtures {
    public static final Path HOME = Path.of(System.getProperty("gavel.home"));
    public static final Problems PROBLEMS = new Problems(HOME.resolve("testdata"), HOME.resolve("target/test-cache"));
    public static final Map<String, String> ENVIRONMENT = environment();
    public static final Engine ENGINE = engine(EngineSettings.usual(ENVIRONMENT));

    public static final Languages LANGUAGES = ENGINE.toolchains().languages();

    private Fixtures() {}

    private static Map<String, String> environment() {
        return Map.of(
                "PATH",
                System.getProperty("gavel.path"),
                "HOME",
                HOME.resolve("target").toString(),
                "GAVEL_CACHE",
                HOME.resolve("target/test-cache").toString());
    }

    /** The usual environment with one more variable. */
    public static Map<String, String> environment(String name, Object value) {
        Map<String, String> environment = new HashMap<>(ENVIRONMENT);
        environment.put(name, value.toString());
        return environment;
    }

    public static Engine engine(EngineSettings settings) {
        Engine engine = new Engine(settings, event -> {});
        Runtime.getRuntime().addShutdownHook(new Thread(engine::close));
        return engine;
    }

    /** Writes files, given as paths and texts in turn, and returns the folder. */
    public static Path write(Path folder, String... pathsAndTexts) {
        try {
            for (int i = 0; i < pathsAndTexts.length; i += 2) {
                Path file = folder.resolve(pathsAndTexts[i]);
                Files.createDirectories(file.getParent());
                Files.writeString(file, pathsAndTexts[i + 1]);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ByteSource bytes(String text) {
        return ByteSource.wrap(text.getBytes(UTF_8));
    }

    public static Problem problem(Object pathOrName) {
        return PROBLEMS.read(pathOrName.toString());
    }

    public static Result judge(Engine engine, Problem problem, Path submission) {
        try (ProblemPrograms programs = engine.programsOf(problem)) {
            return engine.judge().judge(engine.suites().load(programs, TestData.DEFAULT_SEED), submission);
        }
    }

    /** All that a result says in words. */
    public static String words(Result result) {
        return result.message() + "\n" + result.notes() + "\n"
                + result.all()
                        .flatMap(set -> set.tests().stream())
                        .map(TestResult::message)
                        .collect(joining("\n"));
    }

    /** A built-in language, or a variant. Skips the test, and says so, if it is not installed. Under .ci/run that is a failure. */
    public static Language installed(String word) {
        Languages languages = ENGINE.toolchains().languages();
        Language language =
                languages.variants().containsKey(word) ? languages.variants().get(word) : languages.get(word);
        if (!language.isInstalled()) {
            System.out.println("Skipped: a test of " + language.name() + ". To run it: sudo apt-get install "
                    + language.text(LanguageKeys.DEBIAN_PACKAGE));
            assertThat(Boolean.getBoolean("gavel.skipNothing"))
                    .as(language.name() + " is missing")
                    .isFalse();
        }
        assumeTrue(language.isInstalled());
        return language;
    }

    /** The folder of one official package. Skips the test if the packages are not here. */
    public static Path official(String name) {
        String folder = System.getProperty("gavel.official", "");
        if (folder.isEmpty()) {
            System.out.println(
                    "Skipped: " + name + " needs the official packages; name their folder with -Dgavel.official=");
        }
        assumeTrue(!folder.isEmpty(), "-Dgavel.official names no folder");
        return Path.of(folder, name);
    }
}
