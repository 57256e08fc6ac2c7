package gavel.internal.languages;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import gavel.internal.Fixtures;
import gavel.internal.base.cache.Scratch;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.program.CompileLimits;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds in every built-in language that is installed. The probes are in {@code src/test/contract}. */
@Tag("sandbox")
class LanguageContractTest {
    private static final Languages LANGUAGES = Fixtures.ENGINE.toolchains().languages();

    @TempDir
    Path folder;

    static Stream<String> builtIn() {
        return Stream.concat(LANGUAGES.all().stream().map(Language::id), LANGUAGES.variants().keySet().stream());
    }

    private Result judge(String word, String name, String source) {
        return judge(Fixtures.ENGINE, word, name, source);
    }

    private Result judge(Engine engine, String word, String name, String source) {
        Fixtures.write(
                folder,
                name,
                source,
                "problem/gavel.yaml",
                "use: " + word + "\ntime: 3 s\nmemory: 256 MiB\ndatasets: {all: {points: 1}}");
        return Fixtures.judge(engine, Fixtures.problem(folder.resolve("problem")), folder.resolve(name));
    }

    private void test(String name, String input, String answer) {
        Fixtures.write(folder.resolve("problem/tests/all"), name + ".in", input + "\n", name + ".ans", answer + "\n");
    }

    private static Map<String, TestResult> tests(Result result) {
        return result.datasets().get(0).tests().stream().collect(toMap(TestResult::name, test -> test));
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void aSourceIsJudgedAsPeopleSaveIt(String word) {
        Language language = Fixtures.installed(word);
        String name = "my answer (1)." + language.extensions().get(0);
        test("right", "4000000000 2", "4000000002");
        test("wrong", "1 2", "4");

        Result result = judge(word, name, "\ufeff" + language.example().replace("\n", "\r\n"));

        assertThat(Maps.transformValues(tests(result), TestResult::verdict))
                .as(Fixtures.words(result))
                .isEqualTo(Map.of("right", Verdict.AC, "wrong", Verdict.WA));
        assertThat(result.toolchain()).startsWith(language.name());
        assertThat(tests(result).get("right").memory().bytes()).isBetween(1L << 19, 200L << 20);
        Result broken = judge(word, name, language.example() + "\n)(");
        assertThat(broken.verdict()).isEqualTo(Verdict.CE);
        assertThat(broken.message()).contains(name).doesNotContain("/gavel/");
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void itWorksWithoutTheSandboxToo(String word) {
        Language language = Fixtures.installed(word);
        String name = "trusted." + language.extensions().get(0);
        test("right", "1 2", "3");

        try (Engine engine =
                Fixtures.engine(new EngineSettings(1, false, false, CompileLimits.DEFAULT, Fixtures.ENVIRONMENT))) {
            Result result = judge(engine, word, name, language.example());
            assertThat(result.verdict()).as(Fixtures.words(result)).isEqualTo(Verdict.AC);
        }
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void itIsHeldToItsLimitsAndItsSandbox(String word) throws IOException {
        Language language = Fixtures.installed(word);
        String ending = language.extensions().get(0);
        Path secret = Fixtures.write(folder, "secret", "42").resolve("secret");
        Scratch.share(folder);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            test("fits-with-much-garbage", "hold 120", "120");
            test("recurses", "recurse 50000", "50000");
            test("reads", "read " + secret, "denied");
            test("writes", "write " + folder.resolve("written"), "denied");
            test("connects", "connect " + server.getLocalPort(), "denied");
            test("spawns", "spawn /usr/bin/true", "denied");
            test("crashes", "crash 7", "-");
            test("floods", "flood x", "-");
            test("hoards", "hold 400", "400");
            test("z-spins", "spin x", "-");

            Result result = judge(
                    word,
                    "probe." + ending,
                    Files.readString(Fixtures.HOME.resolve("judge/core/src/test/contract/probe."
                            + (language.family().equals("c") ? "c" : ending))));

            Map<String, TestResult> tests = tests(result);
            assertThat(tests).as(Fixtures.words(result)).hasSize(10);
            assertThat(Maps.filterValues(
                            Maps.transformValues(tests, TestResult::verdict), verdict -> verdict != Verdict.AC))
                    .as(Fixtures.words(result))
                    .isEqualTo(Map.of(
                            "crashes",
                            Verdict.RTE,
                            "floods",
                            Verdict.OLE,
                            "hoards",
                            Verdict.MLE,
                            "z-spins",
                            Verdict.TLE));
            assertThat(tests.get("crashes").message())
                    .containsPattern(language.family().equals("c") ? "SIGABRT" : " at probe\\.\\w+:\\d+");
            assertThat(folder.resolve("written")).doesNotExist();
        }
    }
}
