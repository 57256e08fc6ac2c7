package gavel.internal.server.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a problem takes submissions. An end that is null is open.
 *
 * @param revealed whether students see its hidden datasets
 */
public record Schedule(@Nullable Instant opens, @Nullable Instant closes, boolean revealed) {
    static final Schedule ALWAYS = new Schedule(null, null, false);

    public boolean isUpcoming(Instant now) {
        return opens != null && now.isBefore(opens);
    }

    public boolean isClosed(Instant now) {
        return closes != null && now.isAfter(closes);
    }

    /** An extension only ever gives more time. */
    Schedule extendedTo(Instant later) {
        return closes != null && later.isAfter(closes) ? new Schedule(opens, later, revealed) : this;
    }
}
