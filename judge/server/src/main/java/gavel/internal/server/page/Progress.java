package gavel.internal.server.page;

import gavel.internal.judge.result.Result;
import gavel.internal.problem.Dataset;
import gavel.internal.run.Verdict;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.course.ProblemView;
import gavel.internal.server.course.SubmissionView;
import gavel.internal.server.store.FailingInputs;
import gavel.internal.server.store.Judgement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far a submission's judging is, for its page.
 *
 * @param verdicts those that have arrived, by dataset
 * @param ahead how many wait before it
 * @param result as the viewer may see it; null until it is done
 * @param judgement where that comes from; null for a student
 * @param lines of its sources, those that the result blames
 * @param allowsExample whether a small failing input may be asked for
 * @param example null unless it was
 */
public record Progress(
        SubmissionView seen,
        Map<String, Verdict> verdicts,
        long ahead,
        @Nullable Result result,
        @Nullable Judgement judgement,
        List<FailingLine> lines,
        boolean allowsExample,
        FailingInputs.@Nullable FailingInput example) {
    /** Returns the submission's problem, or null if that is no longer served. */
    public @Nullable Exercise exercise() {
        ProblemView view = seen.view();
        return view == null ? null : view.exercise();
    }

    public List<Dataset> datasets() {
        ProblemView view = seen.view();
        return view == null ? List.of() : view.exercise().datasets();
    }
}
