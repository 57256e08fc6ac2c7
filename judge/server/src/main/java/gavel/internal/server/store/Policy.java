package gavel.internal.server.store;

import com.fasterxml.jackson.annotation.JsonValue;
import gavel.internal.grade.marks.LatePolicy;
import gavel.internal.judge.result.Result;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a problem's submissions count.
 *
 * @param latePenalty as {@link LatePolicy} reads it; null if no late work is taken
 * @param lateUntil null for no end
 * @param attempts how many a student may make; null for any number
 * @param examples whether a student may ask for a small failing input
 */
public record Policy(
        @Nullable String latePenalty,
        @Nullable Instant lateUntil,
        Counts counts,
        @Nullable Long attempts,
        boolean examples) {
    static final Policy USUAL = new Policy(null, null, Counts.BEST, null, false);

    /** Which of a student's submissions gives their mark. */
    public enum Counts {
        BEST,
        LAST;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns what lateness costs, such as {@code 10% of the points earned for each day begun}. */
    public String lateCost() {
        LatePolicy late = LatePolicy.parse(latePenalty, null);
        return late.costs()
                ? Result.points(late.share().movePointRight(2)) + "% of the points earned"
                        + (late.perDay() ? " for each day begun" : "")
                : "nothing";
    }
}
