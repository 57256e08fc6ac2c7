package gavel.internal.grade;

import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.SubmissionTime;
import gavel.internal.grade.similar.SubmittedCode;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One student's work on one problem.
 *
 * @param sources the texts of its source files, by name, cut to what a page can hold
 * @param code what is compared with other students' work
 * @param leftBecause why it is left to the teacher, in spite of its result; else empty
 * @param outdated whether it was judged with another version of the problem, or of Gavel
 * @param missing whether nothing was handed in for the problem
 * @param earlier when it was handed in, if that was before the rest of the student's work
 */
public record JudgedWork(
        Suite suite,
        Result result,
        String counterexample,
        Map<String, String> sources,
        SubmittedCode code,
        int testsRun,
        String leftBecause,
        boolean outdated,
        boolean missing,
        @Nullable SubmissionTime earlier) {

    static JudgedWork of(Suite suite, StoredResult saved, int testsRun) {
        return new JudgedWork(
                suite,
                saved.result(),
                Objects.requireNonNullElse(saved.counterexample(), ""),
                Map.of(),
                saved.submittedCode(),
                testsRun,
                saved.leftBecause(),
                false,
                saved.missing(),
                null);
    }

    /** Uses a stored result for work that is not in this download. */
    static JudgedWork recalled(Suite suite, StoredResult saved, boolean outdated) {
        // What is hidden may have changed since, and a counterexample may be for a dataset that is hidden now.
        Result shown = saved.result()
                .withDatasets(saved.result().datasets().stream()
                        .map(set -> set.withHidden(
                                suite.problem().dataset(set.name()).hidden()))
                        .toList());
        return new JudgedWork(
                suite,
                shown,
                "",
                Map.of(),
                saved.submittedCode(),
                0,
                saved.leftBecause(),
                outdated && !saved.missing(),
                saved.missing(),
                saved.earlier() == null ? null : saved.earlier().time());
    }

    JudgedWork withSources(Map<String, String> texts) {
        return new JudgedWork(
                suite, result, counterexample, texts, code, testsRun, leftBecause, outdated, missing, earlier);
    }

    public Mark mark() {
        if (missing) {
            return Mark.missing(suite.problem(), Excerpt.line(result.message(), 300));
        }
        return leftBecause.isEmpty()
                ? Mark.of(result)
                : Mark.blank(suite.problem(), result.verdict(), null, Excerpt.line(leftBecause, 300));
    }
}
