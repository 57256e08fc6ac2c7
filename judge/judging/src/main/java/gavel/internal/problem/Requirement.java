package gavel.internal.problem;

import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a package demands of one of its example submissions. The verdicts are AC, WA, TLE and RTE.
 *
 * @param tests matches the paths of the tests and groups that it is about
 * @param permitted every such test must get one of these
 * @param required some such test must get one of these
 * @param message must be in the validator's message for some such test
 * @param score the least and the most that it may earn; empty for any
 */
public record Requirement(
        Pattern tests, Set<Verdict> permitted, Set<Verdict> required, String message, List<BigDecimal> score) {
    public static final Set<Verdict> ANY = Set.of(Verdict.AC, Verdict.WA, Verdict.TLE, Verdict.RTE);

    /** One score with decimals, such as 66.67, stands for all that round to it. */
    public boolean allows(BigDecimal earned) {
        if (score.isEmpty()) {
            return true;
        }
        BigDecimal least = score.get(0);
        BigDecimal most = score.get(1);
        BigDecimal compared = least.compareTo(most) == 0 && most.scale() > 0
                ? earned.setScale(most.scale(), RoundingMode.HALF_UP)
                : earned;
        return compared.compareTo(least) >= 0 && compared.compareTo(most) <= 0;
    }
}
