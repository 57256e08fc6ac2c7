package gavel.internal.problem;

import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Limits;
import gavel.internal.submission.language.Language;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all of a problem's tests.
 *
 * @param timeFactors by language, what its time limits are multiplied by
 */
public record Rules(
        Checking checking,
        Map<String, Double> timeFactors,
        @Nullable Size sourceLimit,
        Feedback feedback,
        PackageRules packaged) {
    public static final Rules DEFAULT =
            new Rules(new Checking.Exact(), Map.of(), null, Feedback.VERDICT, PackageRules.NONE);

    /** What students may see of a secret test. */
    public enum Feedback {
        /** Only the dataset's verdict. */
        DATASET,
        /** Each test's verdict. */
        VERDICT,
        /** Also the reason, which quotes the output and the answer. */
        REASON
    }

    public Limits limits(Dataset dataset, Language language) {
        return dataset.limits()
                .withTime(Seconds.times(dataset.limits().time(), timeFactors.getOrDefault(language.id(), 1.0)));
    }
}
