package gavel.internal.languages.cfamily;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A precompiled header makes compiling quicker, and changes nothing else. */
@Tag("sandbox")
class PrecompiledHeadersTest {
    private static final String MAIN =
            "\nint main() { long a, b; std::cin >> a >> b; %s std::cout << a + b << '\\n'; }\n";

    @TempDir
    Path folder;

    private int count;

    private Result judge(Engine engine, String opening, String more, String... otherFiles) {
        Path submission = Fixtures.write(folder.resolve("s" + ++count), "a.cpp", opening + MAIN.formatted(more));
        return Fixtures.judge(engine, Fixtures.problem(folder.resolve("sum")), Fixtures.write(submission, otherFiles));
    }

    private static PrecompiledHeaders headers(Engine engine) {
        return ((NativeSupport) engine.toolchains()
                        .supportOf(engine.toolchains().languages().get("cpp")))
                .headers();
    }

    @Test
    void servesTheSecondSourceAndNoneThatItCouldChange() {
        Fixtures.write(folder.resolve("sum"), "1.in", "1 2\n", "1.ans", "3\n");
        String include = "#include <iostream>";
        try (Engine engine =
                Fixtures.engine(EngineSettings.usual(Fixtures.environment("GAVEL_CACHE", folder.resolve("cache"))))) {
            assertThat(judge(engine, include, "").verdict()).isEqualTo(Verdict.AC);
            assertThat(headers(engine).served()).isZero();

            assertThat(judge(engine, "/* by Ada */\n" + include, "a++;").verdict())
                    .isEqualTo(Verdict.WA);
            assertThat(headers(engine).served()).isOne();

            Result broken = judge(engine, include, "std::cout.nothing();");
            Result warned = judge(engine, include + "\nint half(int n) { if (n) return n / 2; }", "");
            Result configured = judge(
                    engine,
                    "#define _GLIBCXX_DEBUG\n" + include
                            + "\n#include <vector>\nstatic_assert(sizeof(std::vector<int>) > 24);",
                    "");
            Result shadowed =
                    judge(engine, include, "a += MINE;", "stdio.h", "#include_next <stdio.h>\n#define MINE 0\n");

            assertThat(broken.message()).contains("a.cpp:2", "nothing").doesNotContain("opening");
            assertThat(warned.notes()).anyMatch(note -> note.startsWith("a.cpp:2: warning: control reaches end"));
            assertThat(List.of(warned, configured, shadowed)).allMatch(result -> result.verdict() == Verdict.AC);
            assertThat(headers(engine).served()).isOne();
        }
    }
}
