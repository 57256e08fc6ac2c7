package gavel.internal.grade.download;

import gavel.internal.grade.marks.SubmissionTime;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How late an upload to the server was. */
public record Timing(
        @Nullable Boolean late,
        @Nullable LocalDateTime submitted,
        @Nullable Duration lateBy) implements Supplier<SubmissionTime> {
    @Override
    public SubmissionTime get() {
        return new SubmissionTime(late, submitted, lateBy, false);
    }
}
