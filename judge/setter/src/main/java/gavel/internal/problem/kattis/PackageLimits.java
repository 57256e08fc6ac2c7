package gavel.internal.problem.kattis;

import gavel.internal.base.fault.UserError;
import gavel.internal.problem.Timing;
import gavel.internal.program.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a package's datasets, in their order.
 *
 * @param timing null unless the time limits are only stand-ins
 */
record PackageLimits(List<Limits> limits, @Nullable Timing timing) {
    /** Reads the limits. A faulty time limit is only recorded, because the command line may replace it. */
    static PackageLimits read(
            ProblemYaml metadata,
            Optional<GoogleArchive> google,
            List<Timing.Bound> bounds,
            int sets,
            Consumer<String> warnings) {
        List<Duration> times = Collections.nCopies(sets, Limits.OWN.time());
        Timing timing = null;
        try {
            Optional<Duration> given = metadata.time();
            if (given.isPresent()) {
                times = Collections.nCopies(sets, given.get());
            } else if (google.isPresent()) {
                times = google.get().times(sets);
            } else {
                timing = metadata.timing(bounds);
            }
        } catch (UserError e) {
            timing = new Timing.Unreadable(String.valueOf(e.getMessage()));
        }
        Limits usual = metadata.limits(Limits.OWN.time());
        List<Limits> limits = google.map(archive -> archive.memories(sets, usual.memory(), warnings).stream()
                        .map(Limits.DEFAULT::withMemory)
                        .toList())
                .orElse(Collections.nCopies(sets, usual));
        List<Limits> timed = new ArrayList<>();
        for (int set = 0; set < sets; set++) {
            timed.add(limits.get(set).withTime(times.get(set)));
        }
        return new PackageLimits(timed, timing);
    }
}
