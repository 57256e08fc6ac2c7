package gavel.internal.run;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A verdict with its reason. The reason may quote the program's output and the test's answer.
 *
 * @param points what a package's validator gave the test, if it gave any
 * @param teamMessage what such a validator wrote for the student, beside a reason that is for judges; null if the reason is not
 *     a validator's
 * @param place where a built-in checker objected, if it tells
 */
public record Ruling(
        Verdict verdict,
        String message,
        @Nullable BigDecimal points,
        @Nullable String teamMessage,
        @Nullable Place place) {
    public static final Ruling ACCEPTED = new Ruling(Verdict.AC, "");

    /** How many bytes of each file lie before it. It is the first byte that differs, or the start of that word. */
    public record Place(long answer, long output) {}

    public Ruling(Verdict verdict, String message) {
        this(verdict, message, null, null, null);
    }

    Ruling saying(String other) {
        return new Ruling(verdict, other, points, teamMessage, place);
    }

    /** With this place, unless it has one. */
    public Ruling at(Place where) {
        return accepted() || place != null ? this : new Ruling(verdict, message, points, teamMessage, where);
    }

    public boolean accepted() {
        return verdict == Verdict.AC;
    }

    @Override
    public String toString() {
        return verdict + (message.isEmpty() ? "" : ", " + message);
    }
}
