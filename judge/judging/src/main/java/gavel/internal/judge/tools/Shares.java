package gavel.internal.judge.tools;

import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/** Outside a package, a ruling's points are the test's share from 0 to 1. So they hold when the dataset's points change. */
final class Shares {
    private Shares() {}

    /** An accepted test that loses points must say so, even if its checker is silent. */
    static Ruling earning(BigDecimal share, String message, String forTeam) {
        if (share.compareTo(BigDecimal.ONE) == 0) {
            return new Ruling(Verdict.AC, message, share, forTeam, null);
        }
        String earns = "earns "
                + share.movePointRight(2)
                        .setScale(2, RoundingMode.DOWN)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
        return new Ruling(
                Verdict.AC,
                message.isEmpty() ? earns : earns + ": " + message,
                share,
                forTeam.isEmpty() ? earns : earns + ": " + forTeam,
                null);
    }

    /** Of an acceptance and a later ruling, the one that gives less. */
    static Ruling lesser(Ruling accepted, Ruling later) {
        return later.accepted() && of(accepted).compareTo(of(later)) < 0 ? accepted : later;
    }

    static BigDecimal of(Ruling accepted) {
        return Objects.requireNonNullElse(accepted.points(), BigDecimal.ONE);
    }
}
