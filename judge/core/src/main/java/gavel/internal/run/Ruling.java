package gavel.internal.run;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A verdict with its reason. The reason may quote the program's output and the test's answer.
 *
 * @param points what a package's validator gave the test, if it gave any
 * @param teamMessage what such a validator wrote for the student, beside a reason that is for judges; null if the reason is not
 *     a validator's
 */
public record Ruling(
        Verdict verdict,
        String message,
        @Nullable BigDecimal points,
        @Nullable String teamMessage) {
    public static final Ruling ACCEPTED = new Ruling(Verdict.AC, "");

    public Ruling(Verdict verdict, String message) {
        this(verdict, message, null, null);
    }

    Ruling saying(String other) {
        return new Ruling(verdict, other, points, teamMessage);
    }

    public boolean accepted() {
        return verdict == Verdict.AC;
    }

    @Override
    public String toString() {
        return verdict + (message.isEmpty() ? "" : ", " + message);
    }
}
