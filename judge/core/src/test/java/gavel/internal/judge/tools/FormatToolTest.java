package gavel.internal.judge.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class FormatToolTest {
    @Test
    void aDrawThatKeepsBreakingARuleSaysSoWhileItGoesOn(@TempDir Path folder) {
        Fixtures.write(
                folder,
                "gavel.yaml",
                "format: F.java\nreference: r.py\ndatasets: {all: {points: 1, tests: {t: {draw: N=1}}}}",
                "r.py",
                "print(1)",
                "F.java",
                """
                public class F implements gavel.kit.Format {
                    public void describe(gavel.kit.Input in) {
                        try { Thread.sleep(2); } catch (InterruptedException e) { return; }
                        in.require(in.integer("N", 1, 9) > 1, "N is not 1");
                    }
                }""");
        List<String> setbacks = new ArrayList<>();

        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(Fixtures.problem(folder))) {
            assertThatThrownBy(() -> programs.format("drawing").draw("all", "N=1", 1, "here", setbacks::add))
                    .hasMessageContainingAll("here: no valid file came of 1000 draws", "draw only a part again");
        }
        assertThat(setbacks).isNotEmpty().allMatch(setback -> setback.endsWith("this rule is broken: N is not 1"));
    }
}
