package gavel.internal.grade.marks;

import gavel.internal.judge.result.Result;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What one student's timing costs.
 *
 * @param share of the points earned; null if it cannot be told
 * @param words how late it was, or why that cannot be told
 */
public record Lateness(boolean late, @Nullable BigDecimal share, String words) {
    /** Such as {@code 2 days late: 20% of the points earned}. */
    public String cost() {
        return share == null || share.signum() == 0
                ? words
                : words + ": " + Result.points(share.movePointRight(2)) + "% of the points earned";
    }
}
