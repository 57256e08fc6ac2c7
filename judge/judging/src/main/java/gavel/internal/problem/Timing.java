package gavel.internal.problem;

import gavel.internal.base.fault.UserError;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** A package's time limit where it is not simply given. */
public sealed interface Timing {
    /** The time limit is the slowest of these runs times the factor, rounded up to the resolution. */
    record Derived(List<Bound> bounds, double factor, Duration resolution) implements Timing {}

    /** A solution that must not be too slow on the tests whose paths match one of the patterns. */
    record Bound(Path solution, List<Pattern> tests) {
        public boolean covers(TestSpec test) {
            return test instanceof TestSpec.Packaged packaged
                    && tests.stream()
                            .anyMatch(
                                    pattern -> pattern.matcher(packaged.path()).matches());
        }
    }

    /** The package's own limit cannot be read, so it can be judged only with one from the command line. */
    record Unreadable(String why) implements Timing {
        public UserError mistake() {
            return new UserError(why + " Or give --time-limit.", why);
        }
    }
}
