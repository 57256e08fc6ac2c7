package gavel.internal.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a package sets for one test.
 *
 * @param args for the submission
 * @param validatorArgs for the input validators by name; under the empty name, for all
 * @param mostPoints the most that a validator may give it; null if the test takes no points from a validator
 */
public record Conditions(
        List<String> args,
        List<String> checkerArgs,
        Map<String, List<String>> validatorArgs,
        @Nullable BigDecimal mostPoints) {
    public static final Conditions NONE = new Conditions(List.of(), List.of(), Map.of(), null);

    public Conditions worth(@Nullable BigDecimal points) {
        return new Conditions(args, checkerArgs, validatorArgs, points);
    }
}
