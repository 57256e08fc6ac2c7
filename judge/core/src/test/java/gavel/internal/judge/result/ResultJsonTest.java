package gavel.internal.judge.result;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.run.CrashSite;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultJsonTest {
    @Test
    void diagnosesJunitTestsAndFlagsAreReadAsTheyWereWritten() {
        Diff diff = new Diff(List.of(
                new Diff.Line(
                        Diff.Kind.EXPECTED,
                        3,
                        List.of(new Diff.Part("a", false), new Diff.Part("·", true)),
                        List.of("· is a space")),
                Diff.Line.of(Diff.Kind.OUTPUT_ENDS)));
        Diagnosis diagnosis = new Diagnosis(Cause.SPACING, diff, new CrashSite("a.c", 4, "division by zero"));
        Result fresh = Results.result(
                Results.dataset("sample", 0, false, Results.failed("1", "wrong", diagnosis)), Results.unit(false));
        Result stored = ResultJson.read(ResultJson.text(fresh));
        assertThat(stored.flags()).containsExactly("It uses reflection.");
        assertThat(stored.samples().tests()).isEqualTo(fresh.samples().tests());
        assertThat(TestPoints.of(stored.datasets().get(0)))
                .isNotEmpty()
                .isEqualTo(TestPoints.of(fresh.datasets().get(0)));
        assertThat(stored.datasets().get(0).tests())
                .map(test -> test.unit().mismatch())
                .containsExactly(false, false, true);
    }

    @Test
    void aTestOfAnEarlierOrALaterReleaseHasNoDiagnosis() {
        String json = """
            {"datasets": [], "samples": {"name": "sample", "verdict": "WA", "tests": [
              {"name": "old", "verdict": "WA"},
              {"name": "new", "verdict": "WA", "nearMiss": "NEW", "diagnosis": {"cause": "NEW"}}]}}""";
        Result result = ResultJson.read(json);
        assertThat(result.flags()).isEmpty();
        assertThat(result.samples().tests())
                .hasSize(2)
                .allMatch(test -> test.diagnosis().isEmpty() && test.unit() == null && test.nearMiss() == null);
    }
}
