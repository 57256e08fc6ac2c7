package gavel.internal.grade.download;

import java.time.Duration;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What a download or a gradebook says about when work was handed in.
 *
 * @param late the site's own mark; null if the site gives none
 * @param submitted as the site wrote it, in the course's time zone
 * @param lateBy how late the site says that it was
 * @param extended whether the student has a later deadline than the class
 */
public record Timing(
        @Nullable Boolean late,
        @Nullable LocalDateTime submitted,
        @Nullable Duration lateBy,
        boolean extended) {
    public static final Timing UNKNOWN = new Timing(null, null, null);

    public Timing(@Nullable Boolean late, @Nullable LocalDateTime submitted, @Nullable Duration lateBy) {
        this(late, submitted, lateBy, false);
    }
}
