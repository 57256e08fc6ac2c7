package gavel.internal.server.course;

import gavel.internal.judge.result.Result;
import gavel.internal.server.store.HandMarks;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Gives and takes back marks by hand. */
public record Marking(Course course) {
    public static final int LONGEST_COMMENT = 10_000;

    /** A bonus may double a mark. More is taken for a slip, such as 75 for 7.5. */
    private static final BigDecimal MOST_TIMES = BigDecimal.valueOf(2);

    /** Replaces any earlier mark by hand. With neither a score nor a comment, it only takes that mark back. */
    public MarkCell give(Viewer marker, String problem, long student, @Nullable BigDecimal score, String comment) {
        Exercise exercise = course.exercise(problem);
        BigDecimal points = exercise.problem().points();
        if (score != null && score.compareTo(points.multiply(MOST_TIMES)) > 0) {
            throw Refusal.Kind.MALFORMED.because(exercise.problem().title() + " is worth " + Result.points(points)
                    + " points, so " + Result.points(score) + " is too many. A bonus may at most double the points.");
        }
        if (comment.length() > LONGEST_COMMENT) {
            throw Refusal.Kind.MALFORMED.because(
                    "The comment has more than " + LONGEST_COMMENT + " characters, which is the limit. Shorten it.");
        }
        HandMarks marks = course.records().marks();
        long id = course.student(student).id();
        if (score == null && comment.isBlank()) {
            marks.remove(problem, id);
        } else {
            String text = comment.replaceAll("\r\n?", "\n").replaceAll("[\\p{Cc}&&[^\n\t]]", "");
            marks.put(problem, new HandMarks.HandMark(id, score, text, marker.name(), Instant.now()));
        }
        return MarkCell.of(course.records(), exercise, id);
    }
}
