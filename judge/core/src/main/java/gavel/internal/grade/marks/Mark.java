package gavel.internal.grade.marks;

import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the class's tables need of one student's result on one problem. It is small, so a whole class fits in memory.
 *
 * @param verdict null if nothing has been judged
 * @param score null after a judge error, which is never a zero; so is a dataset's
 * @param reason why it never ran, in one line
 */
public record Mark(@Nullable Verdict verdict, @Nullable BigDecimal score, List<Part> datasets, String reason) {
    /** One dataset, with the verdicts of the tests that were run. */
    public record Part(@Nullable BigDecimal score, List<Verdict> tests) {}

    public static Mark of(Result result) {
        List<Part> parts = result.datasets().stream()
                .map(set -> new Part(
                        set.judgeFailed() ? null : set.score(),
                        set.tests().stream().map(TestResult::verdict).toList()))
                .toList();
        String reason = result.all()
                .flatMap(set -> set.tests().stream())
                .filter(test -> test.verdict() == Verdict.JE)
                .map(TestResult::message)
                .findFirst()
                .orElse(result.message());
        return new Mark(
                result.judgeFailed() ? Verdict.JE : result.verdict(),
                result.judgeFailed() ? null : result.score(),
                parts,
                Excerpt.line(reason.lines().findFirst().orElse(""), 300));
    }
}
