package gavel.internal.server.store;

import gavel.internal.grade.download.Timing;
import gavel.internal.grade.marks.LatePolicy;
import gavel.internal.grade.marks.Lateness;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a problem takes submissions, and how they count. An end that is null is open.
 *
 * @param revealed whether students see its hidden datasets
 */
public record Schedule(@Nullable Instant opens, @Nullable Instant closes, boolean revealed, Policy policy) {
    static final Schedule ALWAYS = new Schedule(null, null, false, Policy.USUAL);

    public boolean isUpcoming(Instant now) {
        return opens != null && now.isBefore(opens);
    }

    public boolean isClosed(Instant now) {
        return closes != null && now.isAfter(closes);
    }

    /** Whether it has closed, and still takes work. */
    public boolean takesLateWork(Instant now) {
        Instant end = policy.lateUntil();
        return isClosed(now) && policy.latePenalty() != null && (end == null || !now.isAfter(end));
    }

    /** By the times as they are now, also for work that came before they were set. */
    public Lateness lateness(Instant submitted) {
        Duration by = closes == null ? Duration.ZERO : Duration.between(closes, submitted);
        return (isClosed(submitted) ? LatePolicy.parse(policy.latePenalty(), null) : LatePolicy.NONE)
                .of(new Timing(null, null, by));
    }

    /** An extension only ever gives more time. */
    Schedule extendedTo(Instant later) {
        return closes != null && later.isAfter(closes) ? new Schedule(opens, later, revealed, policy) : this;
    }
}
