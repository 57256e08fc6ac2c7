package gavel.internal.grade;

import gavel.internal.grade.marks.SubmissionTime;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link SubmissionTime} in a grading's folder, where {@code lateBy} is an ISO 8601 duration. */
record StoredTime(
        @Nullable Boolean late,
        @Nullable LocalDateTime submitted,
        @Nullable String lateBy,
        boolean extended) {
    static StoredTime of(SubmissionTime time) {
        return new StoredTime(time.late(), time.submitted(), Objects.toString(time.lateBy(), null), time.extended());
    }

    SubmissionTime time() {
        return new SubmissionTime(late, submitted, lateBy == null ? null : Duration.parse(lateBy), extended);
    }
}
