package gavel.internal.server.course;

import gavel.internal.grade.marks.Lateness;
import gavel.internal.problem.Dataset;
import gavel.internal.server.store.Submission;
import gavel.internal.server.store.VerdictAndScore;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A submission as one viewer may see it.
 *
 * @param sender who sent it for the student; null if they did themselves
 * @param lateness null if it is no student's
 * @param cancelled who cancelled its judging, if that is why it has no verdict
 * @param view null if its problem is no longer served
 */
public record SubmissionView(
        long id,
        @Nullable Long student,
        String author,
        @Nullable String sender,
        String problem,
        String fileName,
        Instant submitted,
        Submission.Status status,
        @Nullable VerdictAndScore grade,
        @Nullable Lateness lateness,
        @Nullable String cancelled,
        @Nullable ProblemView view) {

    public String title() {
        return view == null ? problem : view.title();
    }

    public boolean isLate() {
        return lateness != null && lateness.late();
    }

    public boolean isDone() {
        return status == Submission.Status.DONE;
    }

    public List<Dataset> withheld() {
        return view == null ? List.of() : view.withheld();
    }
}
