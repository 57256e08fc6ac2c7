package gavel.internal.grade.marks;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a download or a gradebook says about when work was handed in. What it does not say is null.
 *
 * @param late the site's own late mark
 * @param submitted in the course's time zone
 * @param lateBy how late the site says that it was; stored as an ISO 8601 duration
 * @param extended whether the student has a later deadline than the class
 */
public record SubmissionTime(
        @Nullable Boolean late,
        @Nullable LocalDateTime submitted,

        @JsonSerialize(using = ToStringSerializer.class) @JsonDeserialize(converter = FromIso.class) @Nullable
        Duration lateBy,

        boolean extended) {
    public static final SubmissionTime UNKNOWN = at(null);

    static final class FromIso extends StdConverter<String, Duration> {
        @Override
        public Duration convert(String text) {
            return Duration.parse(text);
        }
    }

    public static SubmissionTime at(@Nullable LocalDateTime submitted) {
        return new SubmissionTime(null, submitted, null, false);
    }

    public static SubmissionTime marked(@Nullable Boolean late) {
        return new SubmissionTime(late, null, null, false);
    }

    /** Keeps only what holds for both, as for two members of a team. */
    public SubmissionTime sharedWith(SubmissionTime other) {
        boolean sameMark = Objects.equals(late, other.late);
        boolean sameDelay = sameMark && Objects.equals(lateBy, other.lateBy);
        return new SubmissionTime(
                sameMark ? late : null,
                sameDelay && Objects.equals(submitted, other.submitted) ? submitted : null,
                sameDelay ? lateBy : null,
                extended || other.extended);
    }
}
