package gavel.internal.result;

import java.util.Map;
import gavel.internal.unit.Seconds;
/** A result as {@code run --json} prints it. Fields may be added here, but never renamed or removed. */
public final class ResultJson {
    private ResultJson() {}

    public static Map<String, Object> of(Result result) {
        return Json.object(
                "version", 1,
                "verdict", result.verdict(),
                "score", result.score(),
                "maxScore", result.maxScore(),
                "judgeFailed", result.judgeFailed(),
                "message", result.message(),
                "notes", result.notes(),
                "problem", result.problem(),
                "submission", result.submission(),
                "toolchain", result.toolchain(),
                "seed", result.seed(),
                "sandboxed", result.sandboxed(),
                "datasets", result.datasets().stream().map(ResultJson::of).toList(),
                "samples", of(result.samples()));
    }

    private static Map<String, Object> of(DatasetResult dataset) {
        return Json.object(
                "name", dataset.name(),
                "verdict", dataset.verdict(),
                "score", dataset.score(),
                "maxScore", dataset.maxScore(),
                "timeLimitSeconds", Seconds.number(dataset.limits().time()),
                "memoryLimitMiB", dataset.limits().memory().mebibytes(),
                "hidden", dataset.hidden(),
                "tests", dataset.tests().stream().map(ResultJson::of).toList(),
                "skipped", dataset.skipped());
    }

    public static Map<String, Object> of(TestResult test) {
        return Json.object(
                "name", test.name(),
                "verdict", test.verdict(),
                "cpuSeconds", Seconds.number(test.cpu()),
                "memoryMiB", test.memory().mebibytes(),
                "message", test.message(),
                "mode", test.warm() ? "warm" : "cold",
                "repeated", test.repeated(),
                "output", test.output(),
                "stderr", test.errors());
    }
}
