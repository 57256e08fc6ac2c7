package gavel.internal.stress.learn;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Picks which of the limits that held for a variable go into the format. An invalid input costs more than a missed one, so
 * a usual limit such as {@code K <= N} is kept unless many values stayed far from it. An unusual one must have been reached.
 */
final class LimitChoice {
    /** After so many values, a bound that none came near is no real one. */
    private static final int MANY = 20;

    /** How often values must have reached an unusual limit. Those in a list do so more easily by chance. */
    private static final int TIMES_ALONE = 3;

    private static final int TIMES_IN_A_LIST = 10;

    private final VariableTable variables;
    private final List<Domain> earlier;
    private final Variable variable;
    private final boolean listed;

    /** {@code earlier} holds the domains of the variables before this one. */
    LimitChoice(VariableTable variables, List<Domain> earlier, Variable variable) {
        this.variables = variables;
        this.earlier = earlier;
        this.variable = variable;
        listed = variables.isListed(variable);
    }

    /** Returns the limits on one side: the closest shift of each earlier variable, and at most one other formula. */
    List<Formula> chosen(boolean upper, long constantBound) {
        List<Relations.Limit> holding = variable.relations.limits.stream()
                .filter(limit -> limit.upper == upper && variables.isUsable(limit.formula))
                .filter(limit -> !isCopy(limit.formula.a()) && !isCopy(limit.formula.b()))
                .toList();
        List<Formula> kept = holding.stream()
                .filter(limit -> limit.formula.form().isShift()
                        && holding.stream().noneMatch(other -> isCloser(other, limit))
                        && !isImplied(limit, constantBound)
                        && isBelieved(limit))
                .map(limit -> limit.formula)
                .collect(toCollection(ArrayList::new));
        kept.removeAll(kept.stream()
                .filter(limit -> kept.stream().anyMatch(other -> follows(limit, other, upper)))
                .toList());
        holding.stream()
                .filter(limit -> !limit.formula.form().isShift()
                        && isOftenReached(limit)
                        && holding.stream().noneMatch(other -> isAsTight(other, limit)))
                .max(Comparator.comparingLong(limit -> limit.met.getCount()))
                .ifPresent(limit -> kept.add(limit.formula));
        return kept;
    }

    /** Whether a variable always equals an earlier one, as the length of a word of N letters does. It adds no limit. */
    private boolean isCopy(int id) {
        return earlier.get(id).isTied() && earlier.get(id).upper().get(0).form() == Formula.Form.SAME;
    }

    private static boolean isCloser(Relations.Limit one, Relations.Limit other) {
        return one.formula.form().isShift()
                && one.formula.a() == other.formula.a()
                && (one.upper
                        ? one.formula.shift() < other.formula.shift()
                        : one.formula.shift() > other.formula.shift());
    }

    /** Whether a shift was reached as often as a formula, which then most likely just coincides with it. */
    private static boolean isAsTight(Relations.Limit shift, Relations.Limit formula) {
        return shift.formula.form().isShift()
                && formula.formula.uses(shift.formula.a())
                && shift.met.getCount() >= formula.met.getCount();
    }

    /** Whether a shift follows from another, as {@code a <= M} does from {@code a <= K} where {@code K <= M}. */
    private boolean follows(Formula shift, Formula other, boolean upper) {
        Domain between = earlier.get(other.a());
        return !listed
                && (upper ? between.upper() : between.lower())
                        .stream()
                                .filter(step -> step.form().isShift() && step.a() == shift.a())
                                .mapToLong(step -> step.shift() + other.shift() - shift.shift())
                                .anyMatch(beyond -> upper ? beyond <= 0 : beyond >= 0);
    }

    private boolean isImplied(Relations.Limit limit, long constantBound) {
        Domain other = earlier.get(limit.formula.a());
        return limit.upper
                ? constantBound <= other.least() + limit.formula.shift()
                : constantBound >= other.most() + limit.formula.shift();
    }

    private boolean isBelieved(Relations.Limit shift) {
        Variable other = variables.get(shift.formula.a());
        if (other.kind == Variable.Kind.INDEX) {
            return shift.upper && shift.isMetVariously() && variable.seen.getCount() > 5;
        }
        if (shift.isLoose()) {
            // A connected graph has at least N - 1 edges.
            return isOftenReached(shift)
                    || (!shift.upper && variable.counts && !other.counts && shift.met.getCount() > 0);
        }
        if (listed && !shift.upper && variables.isSize(other)) {
            return isOftenReached(shift);
        }
        return variable.seen.getCount() < MANY || shift.closeness >= 0.75;
    }

    private boolean isOftenReached(Relations.Limit limit) {
        // Small values in small examples often reach the lower bound of a product, as in D * K >= N.
        boolean product = limit.formula.form() == Formula.Form.QUOTIENT_UP;
        return limit.isMetVariously()
                && !(product && listed)
                && limit.met.getCount() >= (product || listed ? TIMES_IN_A_LIST : TIMES_ALONE);
    }
}
