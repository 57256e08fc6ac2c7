package gavel.internal.judge.feedback;

import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.util.List;
import java.util.Map;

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
        List<Map<String, Object>> tests = result.datasets().stream()
                .map(set -> Json.object(
                        "name", set.name(),
                        "score", set.score(),
                        "max_score", set.maxScore(),
                        "status", set.verdict() == Verdict.AC ? "passed" : "failed",
                        "output", Excerpt.printable(whole.dataset(set.name())),
                        "visibility", feedback.shown(set.name()).isPresent() ? "visible" : "hidden"))
                .toList();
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
}
