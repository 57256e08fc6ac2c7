package gavel.internal.grade.marks;

import gavel.internal.judge.result.Result;
import gavel.internal.problem.Group;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What handing in at some time costs.
 *
 * @param share of the points earned; null if it cannot be told
 * @param words how late it was, or why that cannot be told
 */
public record Lateness(boolean late, @Nullable BigDecimal share, String words) {
    public static final Lateness NONE = new Lateness(false, BigDecimal.ZERO, "");

    /** What it takes off these points; empty if that cannot be told. */
    public Optional<BigDecimal> penalty(BigDecimal points) {
        return (points.signum() == 0
                        ? Optional.of(points)
                        : Optional.ofNullable(share).map(points::multiply))
                .map(off -> off.signum() == 0 ? BigDecimal.ZERO : Group.rounded(off));
    }

    /** Takes the penalty off these points; empty if either is not known. */
    public Optional<BigDecimal> deductFrom(@Nullable BigDecimal points) {
        return points == null ? Optional.empty() : penalty(points).map(points::subtract);
    }

    /** Such as {@code 2 days late: 20% of the points earned}. */
    public String cost() {
        return share == null || share.signum() == 0
                ? words
                : words + ": " + Result.points(share.movePointRight(2)) + "% of the points earned";
    }
}
