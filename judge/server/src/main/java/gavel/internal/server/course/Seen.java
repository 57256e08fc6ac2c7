package gavel.internal.server.course;

import gavel.internal.problem.Dataset;
import gavel.internal.server.store.Grade;
import gavel.internal.server.store.Submission;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A submission as one viewer may see it.
 *
 * @param offer null if its problem is no longer served
 */
public record Seen(
        long id,
        @Nullable Long student,
        String author,
        String problem,
        String fileName,
        Instant submitted,
        Submission.Status status,
        @Nullable Grade grade,
        @Nullable Offer offer) {

    public String title() {
        return offer == null ? problem : offer.title();
    }

    public boolean isDone() {
        return status == Submission.Status.DONE;
    }

    public List<Dataset> withheld() {
        return offer == null ? List.of() : offer.withheld();
    }
}
