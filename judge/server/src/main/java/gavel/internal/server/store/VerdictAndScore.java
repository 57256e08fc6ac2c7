package gavel.internal.server.store;

import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import org.jdbi.v3.core.mapper.PropagateNull;
import org.jspecify.annotations.Nullable;

/**
 * A result's verdict and score.
 *
 * @param score null after a judge error, which is never a zero
 */
public record VerdictAndScore(
        @PropagateNull Verdict verdict, @Nullable BigDecimal score) {
    public static VerdictAndScore of(Result result) {
        return result.judgeFailed()
                ? new VerdictAndScore(Verdict.JE, null)
                : new VerdictAndScore(result.verdict(), result.score());
    }
}
