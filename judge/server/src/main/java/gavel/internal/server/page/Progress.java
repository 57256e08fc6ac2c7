package gavel.internal.server.page;

import gavel.internal.problem.Dataset;
import gavel.internal.run.Verdict;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.course.Offer;
import gavel.internal.server.course.Seen;
import gavel.internal.server.store.Judgement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a submission's judging is, for its page.
 *
 * @param verdicts those that have arrived, by dataset
 * @param ahead how many wait before it
 */
public record Progress(
        Seen seen,
        Map<String, Verdict> verdicts,
        long ahead,
        @Nullable Judgement judgement) {
    public Optional<Exercise.Sample> sample(String name) {
        return Optional.ofNullable(seen.offer())
                .flatMap(offer -> offer.exercise().sample(name));
    }

    public List<Dataset> datasets() {
        Offer offer = seen.offer();
        return offer == null ? List.of() : offer.exercise().datasets();
    }
}
