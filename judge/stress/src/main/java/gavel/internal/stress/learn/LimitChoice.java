package gavel.internal.stress.learn;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Picks those of a variable's limits that are to be believed. An invalid input costs more than a missed one, so a limit
 * of a usual sort is kept unless many values stayed far from it. One of an unusual sort must be unlikely by chance.
 */
final class LimitChoice {
    /** After so many values, a bound that none came near is no real one. */
    private static final int MANY = 20;

    /** In bits of luck. */
    private static final double UNLIKELY = 4;

    private static final double VERY_UNLIKELY = 7;

    private final VariableTable variables;
    private final List<Domain> earlier;
    private final Variable variable;
    private final Optional<Shape> container;

    private LimitChoice(VariableTable variables, List<Domain> earlier, Variable variable) {
        this.variables = variables;
        this.earlier = earlier;
        this.variable = variable;
        container = variables.container(variable);
    }

    /**
     * For each earlier variable its closest shift, and then on each side one other formula that says more.
     *
     * @param earlier the domains of the variables before it
     * @param range its constant bounds
     */
    static List<Relations.Limit> of(VariableTable variables, List<Domain> earlier, Variable variable, Domain range) {
        return new LimitChoice(variables, earlier, variable).chosen(range);
    }

    private List<Relations.Limit> chosen(Domain range) {
        List<Relations.Limit> holding = variable.relations.limits.stream()
                .filter(limit -> variables.isUsable(limit.formula) && !hasTwin(limit))
                .toList();
        List<Relations.Limit> kept = holding.stream()
                .filter(limit -> limit.formula.form().isShift()
                        && holding.stream().noneMatch(other -> isCloser(other, limit))
                        && !isImplied(limit, range)
                        && isBelieved(limit))
                .collect(toCollection(ArrayList::new));
        for (Relations.Limit limit : List.copyOf(kept)) {
            if (isUnusual(limit, kept) && surprise(limit, kept) < (limit.isLoose() ? VERY_UNLIKELY : UNLIKELY)) {
                kept.remove(limit);
            }
        }
        for (boolean upper : List.of(false, true)) {
            holding.stream()
                    .filter(limit ->
                            limit.upper == upper && !limit.formula.form().isShift() && saysMore(limit, kept))
                    .max(Comparator.comparingLong(limit -> limit.met.getCount()))
                    .ifPresent(kept::add);
        }
        for (Relations.Limit limit : List.copyOf(kept)) {
            if (kept.stream().anyMatch(other -> follows(limit, other))) {
                kept.remove(limit);
            }
        }
        return kept;
    }

    private Variable operand(Relations.Limit limit) {
        return variables.get(limit.formula.a());
    }

    private double surprise(Relations.Limit limit, List<Relations.Limit> others) {
        return variable.relations.samples.surprise(limit, variable.seen, others);
    }

    /** Whether another limit says the same, as one by {@code N} does for one by the length of a word of N letters. */
    private boolean hasTwin(Relations.Limit limit) {
        Formula plainer = limit.formula.over(id -> {
            Domain domain = earlier.get(id);
            return domain.isTied() && domain.upper().get(0).form() == Formula.Form.SAME
                    ? domain.upper().get(0).a()
                    : id;
        });
        return !plainer.equals(limit.formula)
                && variable.relations.limits.stream()
                        .anyMatch(other -> other.upper == limit.upper && other.formula.equals(plainer));
    }

    /** Whether it counts the lines that the variable is in. */
    private boolean countsIt(Variable other) {
        return container
                .filter(Shape.Repeat.class::isInstance)
                .flatMap(variables::counter)
                .equals(Optional.of(Formula.of(Formula.Form.SAME, other.id)));
    }

    private static boolean isCloser(Relations.Limit one, Relations.Limit other) {
        return one.upper == other.upper
                && one.formula.form().isShift()
                && one.formula.a() == other.formula.a()
                && (one.upper
                        ? one.formula.shift() < other.formula.shift()
                        : one.formula.shift() > other.formula.shift());
    }

    private boolean isImplied(Relations.Limit limit, Domain range) {
        Domain other = earlier.get(limit.formula.a());
        return limit.upper
                ? range.most() <= other.least() + limit.formula.shift()
                : range.least() >= other.most() + limit.formula.shift();
    }

    /** As {@code a <= M} does from {@code a <= N}, where {@code N <= M}. */
    private boolean follows(Relations.Limit limit, Relations.Limit other) {
        if (limit.upper != other.upper
                || !limit.formula.form().isShift()
                || !other.formula.form().isShift()
                || variables.container(operand(other)).isPresent()
                || (limit.met.getCount() > 0 && limit.formula.a() < other.formula.a() && container.isPresent())) {
            return false;
        }
        Domain between = earlier.get(other.formula.a());
        return (limit.upper ? between.upper() : between.lower())
                .stream()
                        .filter(step -> step.form().isShift() && step.a() == limit.formula.a())
                        .mapToLong(step -> step.shift() + other.formula.shift() - limit.formula.shift())
                        .anyMatch(beyond -> limit.upper ? beyond <= 0 : beyond >= 0);
    }

    private boolean isBelieved(Relations.Limit limit) {
        Variable other = operand(limit);
        boolean met = limit.met.getCount() > 0;
        if (other.kind == Variable.Kind.INDEX) {
            return limit.upper && limit.isMetVariously() && variable.seen.getCount() > 5;
        }
        if (other.seen.getMax() - other.seen.getMin() <= 1
                && !other.counts
                && variable.seen.getMax() - variable.seen.getMin() > 10) {
            return false;
        }
        if (limit.isLoose()) {
            return limit.met.getCount() > 2 || (met && variable.counts && !limit.upper);
        }
        // One example says nothing of how two counts stand to each other.
        if (variable.counts && other.counts && variable.seen.getCount() < 3 && !met) {
            return limit.upper && variable.seen.getCount() > 1;
        }
        boolean beside = variable.block.equals(other.block)
                && (variable.series == null || variable.series.container instanceof Shape.Repeat);
        return variable.seen.getCount() < MANY || limit.closeness >= 0.75 || (beside && limit.upper && other.counts);
    }

    /** Whether statements seldom have such a shift. */
    private boolean isUnusual(Relations.Limit limit, List<Relations.Limit> kept) {
        Variable other = operand(limit);
        if (other.kind == Variable.Kind.INDEX) {
            return false;
        }
        if (limit.isLoose()) {
            // But a connected graph has at least N - 1 edges.
            return limit.upper || !variable.counts || other.counts;
        }
        if (container.isEmpty() || variables.container(other).isPresent()) {
            return false;
        }
        if (!limit.upper) {
            return variables.isSize(other);
        }
        // A query refers to what came before, and not to how many queries there are. A parent needs only its index.
        return kept.stream()
                .filter(size -> size.upper && !size.isLoose())
                .map(this::operand)
                .anyMatch(size -> size.kind == Variable.Kind.INDEX
                        ? other.counts
                        : countsIt(other) && size.id < other.id && variables.isSize(size));
    }

    private boolean saysMore(Relations.Limit limit, List<Relations.Limit> kept) {
        Formula formula = limit.formula;
        Variable a = variables.get(formula.a());
        Variable b = variables.get(formula.b());
        if (limit.met.getCount() > 2 && limit.isMetVariously()) {
            // Small values in small examples meet many a product's lower bound.
            boolean product = formula.form() == Formula.Form.QUOTIENT_UP;
            return container.isEmpty()
                    ? surprise(limit, kept) >= (product ? VERY_UNLIKELY : 1)
                    : surprise(limit, kept) >= VERY_UNLIKELY && (!product || b.block.equals(variable.block));
        }
        if (!limit.upper) {
            return false;
        }
        // As a length after a start, which must end within N.
        if (formula.form() == Formula.Form.SPAN || formula.form() == Formula.Form.DIFFERENCE) {
            return b.slot == variable.slot - 1
                    && variables.isSize(a)
                    && !countsIt(a)
                    && limit.met.getCount() > 0
                    && surprise(limit, kept) >= UNLIKELY;
        }
        // As in "K of the N by M cells", which tests seldom reach.
        return formula.form() == Formula.Form.PRODUCT
                && a.counts
                && b.counts
                && a.id != b.id
                && limit.closeness >= 0.5
                && kept.stream().noneMatch(other -> other.upper && formula.uses(other.formula.a()))
                && variable.seen.getCount() > 2
                && (container.isEmpty()
                        || ((variables.areNested(a.id, b.id) || variables.areNested(b.id, a.id))
                                && surprise(limit, kept) >= UNLIKELY / 2));
    }
}
