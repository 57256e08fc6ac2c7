package gavel.internal.judge.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import gavel.internal.Fixtures;
import gavel.internal.base.json.Json;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.Results;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Rules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JunitFeedbackTest {
    private static final String SECRET = "7654321";
    private static final String MISMATCH = "Purse has no method half(int)";

    @TempDir
    Path folder;

    private record Shown(String text, JsonNode gradescope) {}

    private Shown shown(Rules.Feedback allowed, boolean hidden) throws IOException {
        Fixtures.write(
                folder,
                "gavel.yaml",
                "feedback: " + Ascii.toLowerCase(allowed.name()) + "\ndatasets: {unit: {points: 10}}",
                "tests/unit/1.in",
                "1",
                "tests/unit/1.ans",
                "1");
        Result result = Results.result(Results.dataset("sample", 0, false), Results.unit(hidden));
        try (ProblemPrograms programs = Fixtures.ENGINE.programsOf(Fixtures.problem(folder))) {
            Suite suite = Suite.withoutTests(programs, 0);
            return new Shown(
                    new Feedback(suite, result, false).text(""),
                    Json.mapper().readTree(Json.text(Gradescope.of(suite, result, false))));
        }
    }

    @Test
    void eachTestIsARowWithItsPointsAndItsMessage() throws IOException {
        Shown shown = shown(Rules.Feedback.REASON, false);
        assertThat(shown.text()).endsWith("""
              starts empty: AC, 3.33 of 3.33 points
              adds [7654321]: WA, 0 of 3.33 points
                expected: <7654321> but was: <0> at Purse.java:9
                trace and standard error:
                  trace of expected: <7654321> but was: <0> at Purse.java:9
              halves: CE, 0 of 3.33 points
                Purse has no method half(int)
            """).doesNotContain("compile error");
        JsonNode tests = shown.gradescope().path("tests");
        assertThat(tests.findValuesAsText("name"))
                .containsExactly("unit: starts empty", "unit: adds [7654321]", "unit: halves");
        assertThat(tests.findValuesAsText("score")).containsExactly("3.3333", "0", "0");
        assertThat(tests.findValuesAsText("max_score")).containsExactly("3.3333", "3.3333", "3.3334");
        assertThat(tests.at("/1/output").asText()).contains("but was: <0> at Purse.java:9");
    }

    @ParameterizedTest
    @EnumSource
    void aMissingMethodIsAlwaysNamedAndValuesOnlyWithReasonsAndFlagsNever(Rules.Feedback allowed) throws IOException {
        Shown shown = shown(allowed, false);
        for (String text : List.of(shown.text(), shown.gradescope().toString())) {
            assertThat(text).containsOnlyOnce(MISMATCH).doesNotContain("reflection");
            assertThat(text.contains(SECRET)).isEqualTo(allowed == Rules.Feedback.REASON);
            assertThat(text.contains("adds")).isEqualTo(allowed != Rules.Feedback.DATASET);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHiddenDatasetTellsNothing(Rules.Feedback allowed) throws IOException {
        Shown shown = shown(allowed, true);
        assertThat(shown.text() + shown.gradescope().path("output")).doesNotContain(MISMATCH, SECRET, "adds", "3.33");
        assertThat(shown.gradescope().findValuesAsText("visibility")).containsOnly("hidden");
    }
}
