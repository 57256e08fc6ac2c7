package gavel.api;

import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.service.StressReport;
import gavel.internal.stress.Stress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a stress test found.
 *
 * @param verdict AC if inputs were tried and none failed; JE if the oracle or the judge failed, or nothing could be tried
 * @param message the reason for any other verdict than AC
 * @param counterexample the failing input, if there is one
 * @param inputsTried on how many inputs both programs ran
 * @param inputsSkipped how many more the oracle could not solve in time
 * @param time how long it took; zero if the submission could not be built
 * @param seed the same seed finds the same input
 * @param json as {@code gavel stress --json} prints it
 * @param notes what else to know, such as which oracle was chosen; the counterexample's notes are among them
 */
public record StressResult(
        Verdict verdict,
        String message,
        Optional<Counterexample> counterexample,
        long inputsTried,
        long inputsSkipped,
        Duration time,
        long seed,
        String json,
        List<String> notes) {
    static StressResult of(StressReport report) {
        Stress.Summary search = report.search();
        return new StressResult(
                Verdict.of(report.verdict()),
                report.message(),
                search.find().map(Counterexample::of),
                search.tried(),
                search.skipped(),
                search.time(),
                search.seed(),
                Json.text(report.json()),
                search.notes());
    }

    /** The verdict with the failing input, to serve as an assertion's message. */
    @Override
    public String toString() {
        return verdict + " after " + Excerpt.count(inputsTried, "input") + " with the seed " + seed
                + (message.isEmpty() ? "" : ": " + message)
                + counterexample
                        .map(found -> "\n" + Excerpt.block(found.input(), 2000))
                        .orElse("");
    }
}
