package gavel.internal.grade;

import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.marks.Mark;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import java.util.Map;
import java.util.Objects;

/**
 * One student's work on one problem.
 *
 * @param sources the texts of its source files, by name, cut to what a page can hold
 * @param leftBecause why it is left to the teacher, in spite of its result; else empty
 * @param outdated whether it was judged with another version of the problem, or of Gavel
 */
public record JudgedWork(
        Suite suite,
        Result result,
        String counterexample,
        Map<String, String> sources,
        int testsRun,
        String leftBecause,
        boolean outdated) {
    static JudgedWork of(Suite suite, ResultStore.Saved saved, int testsRun) {
        return new JudgedWork(
                suite,
                saved.result(),
                Objects.requireNonNullElse(saved.counterexample(), ""),
                Map.of(),
                testsRun,
                saved.leftBecause(),
                false);
    }

    JudgedWork withSources(Map<String, String> texts) {
        return new JudgedWork(suite, result, counterexample, texts, testsRun, leftBecause, outdated);
    }

    Mark mark() {
        return leftBecause.isEmpty()
                ? Mark.of(result)
                : Mark.blank(suite.problem(), result.verdict(), null, Excerpt.line(leftBecause, 300));
    }
}
