package gavel.internal.service;

import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.stress.Stress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What came of a stress test.
 *
 * @param verdict AC if inputs were tried and none failed; JE if the oracle or the judge failed, or nothing could be tried
 * @param message the reason for any other verdict than AC
 * @param search counts nothing if the submission was not built
 * @param built false if the submission is CE, or the judge failed to build it
 * @param cancelled whether the search was interrupted, so that AC proves nothing
 */
public record StressReport(Verdict verdict, String message, Stress.Summary search, boolean built, boolean cancelled) {
    private record Unbuilt(
            int version, boolean found, int inputsTried, int seconds, long seed, Verdict verdict, String message) {}

    static StressReport unbuilt(Ruling why, long seed) {
        Stress.Summary nothing = new Stress.Summary(Optional.empty(), 0, 0, 0, Duration.ZERO, seed, List.of());
        return new StressReport(why.verdict(), why.message(), nothing, false, false);
    }

    static StressReport of(Stress.Summary search, boolean cancelled) {
        if (search.find().isPresent()) {
            Ruling failure = search.find().get().outcome().ruling();
            return new StressReport(failure.verdict(), failure.message(), search, true, cancelled);
        }
        if (search.tried() > 0) {
            return new StressReport(Verdict.AC, "", search, true, cancelled);
        }
        String why = search.invalid() > 0
                ? "No input was tried: the input validators rejected every one. Mend the generator or the format."
                : "No input was tried: the oracle solved none in time, or the format drew none. Narrow them with --draw, or raise --seconds.";
        return new StressReport(Verdict.JE, why, search, true, cancelled);
    }

    /** Returns what {@code stress --json} prints. */
    public Object json() {
        return built ? search.json() : new Unbuilt(1, false, 0, 0, search.seed(), verdict, message);
    }
}
