package gavel.internal.judge.feedback;

import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Wrap;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestPoints;
import gavel.internal.judge.result.TestResult;
import gavel.internal.run.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A result as Gradescope's {@code results.json}. */
public final class Gradescope {
    private Gradescope() {}

    /** After a judge error there is no score, so that Gradescope reports a failed autograder and not a zero. */
    public static Map<String, Object> of(Suite suite, Result result, boolean reveal) {
        Feedback feedback = new Feedback(suite, result, reveal);
        String output = Excerpt.printable(feedback.headline() + "\n" + feedback.remarks() + feedback.samples());
        if (result.judgeFailed()) {
            return Json.object("output", feedback.headline(), "output_format", "text");
        }
        Feedback whole = new Feedback(suite, result, true);
        List<Map<String, Object>> tests = new ArrayList<>();
        for (DatasetResult set : result.datasets()) {
            for (Map<String, Object> entry :
                    entries(whole, whole.shown(set.name()).orElseThrow())) {
                entry.put("visibility", feedback.shown(set.name()).isPresent() ? "visible" : "hidden");
                tests.add(entry);
            }
        }
        return Json.object(
                "score",
                result.score(),
                "output",
                output,
                "output_format",
                "text",
                "test_output_format",
                "text",
                "stdout_visibility",
                "hidden",
                "tests",
                tests);
    }

    /** One for the dataset, or one for each JUnit test, or both if those have no points of their own. No point is in two of them. */
    private static List<Map<String, Object>> entries(Feedback feedback, DatasetResult set) {
        TestPoints total = new TestPoints(set.score(), set.maxScore());
        if (!set.isJunit()) {
            return List.of(entry(set.name(), total, set.verdict(), feedback.dataset(set.name())));
        }
        List<TestPoints> points = TestPoints.of(set);
        List<Map<String, Object>> entries = new ArrayList<>();
        if (points.isEmpty() || set.whyNothing().isPresent()) {
            entries.add(entry(
                    set.name(),
                    points.isEmpty() ? total : null,
                    set.verdict(),
                    Feedback.heading(set) + Feedback.skipped(set)));
        }
        for (int i = 0; i < set.tests().size(); i++) {
            TestResult test = set.tests().get(i);
            entries.add(entry(
                    set.name() + ": " + test.name(),
                    points.isEmpty() ? null : points.get(i),
                    test.verdict(),
                    Feedback.named(test.verdict()) + "\n" + Wrap.indented(test.message(), 0)
                            + Explanation.of(test, 0)));
        }
        return entries;
    }

    private static Map<String, Object> entry(String name, @Nullable TestPoints points, Verdict verdict, String output) {
        return Json.object(
                "name", Excerpt.printable(name),
                "score", points == null ? null : points.score(),
                "max_score", points == null ? null : points.maxScore(),
                "status", verdict == Verdict.AC ? "passed" : "failed",
                "output", Excerpt.printable(output));
    }
}
