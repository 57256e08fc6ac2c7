package gavel.internal.server.store;

import gavel.internal.grade.marks.LatePolicy;
import gavel.internal.grade.marks.Lateness;
import gavel.internal.grade.marks.SubmissionTime;
import java.time.Duration;
import java.time.Instant;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;

/**
 * When a problem takes submissions, and how they count. A time that is null sets no limit.
 *
 * @param revealed whether students see its hidden datasets
 */
public record Schedule(
        @Nullable Instant opens,
        @Nullable Instant closes,
        boolean revealed,
        @Nested Policy policy) {
    private static final Schedule ALWAYS = new Schedule(null, null, false, Policy.USUAL);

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

    /** Returns how late a submission is by the present closing time, even if it came before that was set. */
    public Lateness lateness(Instant submitted) {
        Duration by = closes == null ? Duration.ZERO : Duration.between(closes, submitted);
        return (isClosed(submitted) ? LatePolicy.parse(policy.latePenalty(), null) : LatePolicy.NONE)
                .of(new SubmissionTime(null, null, by, false));
    }

    /** Returns the problem's schedule, without any student's extension. */
    static Schedule of(Database database, String problem) {
        return database.find(Schedule.class, "SELECT * FROM problems WHERE problem = ?", problem)
                .orElse(ALWAYS);
    }

    /** Applies a student's extension, if they have one. It only ever gives more time. */
    Schedule extendedTo(@Nullable Instant later) {
        return closes != null && later != null && later.isAfter(closes)
                ? new Schedule(opens, later, revealed, policy)
                : this;
    }
}
