package gavel.internal.grade.marks;

import gavel.internal.judge.result.Result;
import gavel.internal.problem.Problem;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of the teacher's file.
 *
 * @param problem its place among the problems; null for the total
 * @param score takes the place of the points, and of their penalty
 * @param change is added to them
 */
public record Adjustment(
        @Nullable Integer problem,
        @Nullable BigDecimal score,
        @Nullable BigDecimal change,
        String comment) {
    /** For the student, who may not know the points that it is applied to. */
    public String words(List<Problem> problems) {
        String subject = problem == null || problems.size() == 1
                ? ""
                : " for " + problems.get(problem).title();
        String what = score != null
                ? "set your mark" + subject + " to " + Result.points(score)
                : change == null || change.signum() == 0
                        ? "wrote" + subject
                        : (change.signum() > 0 ? "added " : "took off ") + Result.points(change.abs()) + subject;
        return "Your teacher " + what + (comment.isEmpty() ? "." : ": " + comment);
    }
}
