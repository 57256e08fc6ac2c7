package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Decides each variable's domain. An invalid input costs more than a missed one, so a relation that has always held is
 * kept, unless the ranges imply it or many values stayed far from it.
 */
final class Domains {
    /** After so many values, a bound that none came near is no real one. */
    private static final int MANY = 20;

    private final Variables variables;
    private final List<Domain> domains = new ArrayList<>();

    Domains(Variables variables) {
        this.variables = variables;
        for (Variable variable : variables.all()) {
            tie(variable).filter(any -> variable.kind == Variable.Kind.WORD).ifPresent(tie -> {
                variable.counts = true;
                variables.get(tie.a()).counts = true;
                variables.get(tie.b()).counts = true;
            });
        }
        variables.all().forEach(variable -> domains.add(domain(variable)));
        Lists.reverse(variables.all()).forEach(this::makeRoomFor);
    }

    Domain of(Variable variable) {
        return domains.get(variable.id);
    }

    /** For variables that a structure, such as a graph, takes as a whole. */
    void hide(Set<Integer> ids) {
        domains.replaceAll(domain -> domain.without(ids));
    }

    /** What it is always equal to, unless that may be chance. */
    private Optional<Formula> tie(Variable variable) {
        boolean varies = variable.seen.getMin() < variable.seen.getMax();
        return variable.relations.ties().stream()
                .filter(tie -> isUsable(tie)
                        && (varies
                                ? tie.form() == Formula.Form.SAME || variable.seen.getCount() > 2
                                : variable.kind == Variable.Kind.WORD
                                        && variable.seen.getMin() > 2
                                        && tie.form() == Formula.Form.SAME))
                .min(Comparator.comparing(Formula::form).thenComparing(tie -> variables.get(tie.a()).kind));
    }

    private boolean isUsable(Formula formula) {
        return variables.get(formula.a()).options().isEmpty()
                && variables.get(formula.b()).options().isEmpty();
    }

    /** A count may fall to 1, and so may the length of a word that is not always the same. */
    private static long least(Variable variable) {
        boolean falls = variable.counts
                || variable.kind == Variable.Kind.TALLY
                || (variable.kind == Variable.Kind.WORD
                        && (variable.seen.getMin() < variable.seen.getMax() || variable.seen.getCount() < 3));
        return falls && !variable.hasFirmLeast() ? Math.min(1, variable.seen.getMin()) : variable.seen.getMin();
    }

    private Domain domain(Variable variable) {
        long least = least(variable);
        long most = variable.seen.getMax();
        Optional<Formula> tie = tie(variable);
        if (tie.isPresent()) {
            return new Domain(least, most, List.of(tie.get()), List.of(tie.get()), Map.of(), List.of());
        }
        if (!variable.options().isEmpty()) {
            return Domain.between(least, most);
        }
        List<Formula> lower = formulas(variable, false, least);
        List<Formula> upper = formulas(variable, true, most);
        Map<Integer, Long> products = Maps.filterEntries(variable.relations.products, product -> {
            Variable other = variables.get(product.getKey());
            return variable.counts
                    && other.counts
                    && of(other).least() > 0
                    && product.getValue() < most * other.seen.getMax() / 2;
        });
        List<Relations.Rule> rules = variable.relations.rules.stream()
                .filter(rule ->
                        rule.isShown() && (rule.other < 0 || isUsable(Formula.of(Formula.Form.SAME, rule.other))))
                .filter(rule -> rule.property != Relations.Property.DIFFERS
                        || variable.relations.limits.stream().noneMatch(limit -> isStrict(limit, rule.other)))
                .toList();
        return new Domain(least, most, lower, upper, Map.copyOf(products), rules);
    }

    private static boolean isStrict(Relations.Limit limit, int other) {
        return limit.formula.equals(Formula.of(limit.upper ? Formula.Form.LESS_ONE : Formula.Form.PLUS_ONE, other));
    }

    /** For each earlier variable its closest shift, and then the first other formula that says more. */
    private List<Formula> formulas(Variable variable, boolean upper, long constant) {
        List<Relations.Limit> holding = variable.relations.limits.stream()
                .filter(limit -> limit.upper == upper && isUsable(limit.formula))
                .toList();
        Map<Integer, Relations.Limit> closest = new TreeMap<>();
        holding.stream()
                .filter(limit -> limit.formula.form().isShift())
                .forEach(limit -> closest.merge(
                        limit.formula.a(), limit, (a, b) -> a.formula.shift() < b.formula.shift() == upper ? a : b));
        List<Formula> kept = closest.values().stream()
                .filter(limit -> !isImplied(limit, constant) && isBelieved(variable, limit))
                .map(limit -> limit.formula)
                .collect(toCollection(ArrayList::new));
        holding.stream()
                .filter(limit -> !limit.formula.form().isShift() && saysMore(variable, limit, kept))
                .max(Comparator.comparingLong(limit -> limit.met.getCount()))
                .ifPresent(limit -> kept.add(limit.formula));
        return kept;
    }

    private boolean isImplied(Relations.Limit limit, long constant) {
        Domain other = domains.get(limit.formula.a());
        return limit.upper
                ? constant <= other.least() + limit.formula.shift()
                : constant >= other.most() + limit.formula.shift();
    }

    private boolean isBelieved(Variable variable, Relations.Limit limit) {
        Variable other = variables.get(limit.formula.a());
        boolean met = limit.met.getCount() > 0;
        if (other.kind == Variable.Kind.INDEX) {
            return limit.upper && limit.met.getMin() < limit.met.getMax() && variable.seen.getCount() > 5;
        }
        if (other.seen.getMax() - other.seen.getMin() <= 1
                && !other.counts
                && variable.seen.getMax() - variable.seen.getMin() > 10) {
            return false;
        }
        if (limit.formula.shift() == (limit.upper ? 1 : -1)) {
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

    private boolean saysMore(Variable variable, Relations.Limit limit, List<Formula> kept) {
        Formula formula = limit.formula;
        if (limit.met.getCount() > 2 && limit.met.getMin() < limit.met.getMax()) {
            return true;
        }
        // As in "K of the N by M cells", which tests seldom reach.
        return limit.upper
                && formula.form() == Formula.Form.PRODUCT
                && variables.get(formula.a()).counts
                && variables.get(formula.b()).counts
                && formula.a() != formula.b()
                && limit.closeness >= 0.5
                && kept.stream().noneMatch(other -> formula.uses(other.a()))
                && variable.seen.getCount() > 2;
    }

    /** Raises the least value of a count to where the variables that it bounds have a value. */
    private void makeRoomFor(Variable variable) {
        for (Formula formula : of(variable).upper()) {
            Variable other = variables.get(formula.a());
            if (formula.form().isShift()) {
                long needed = Math.min(of(variable).least() - formula.shift(), other.seen.getMin());
                domains.set(other.id, of(other).withLeast(Math.max(of(other).least(), needed)));
            }
        }
    }

    /** Bounds on the sum of a variable's series, if the examples show any. */
    Optional<Domain> ofSum(Variable variable) {
        Series series = variable.series;
        Formula counter =
                series == null ? null : variables.counter(series.container).orElse(null);
        boolean word = variable.kind == Variable.Kind.WORD
                && variable.options().isEmpty()
                && !of(variable).isTied();
        if (series == null
                || counter == null
                || !(variable.kind == Variable.Kind.INTEGER || word)
                || variable.isLong()
                || variable.seen.getMin() < 0
                || !of(variable).isSettledBefore(series.firstInner)) {
            return Optional.empty();
        }
        Variable sum = series.sum;
        long most = sum.seen.getMax();
        double possible = (double) variable.seen.getMax()
                * (double) variables.get(counter.a()).seen.getMax();
        boolean constant =
                sum.seen.getMin() == most && sum.seen.getCount() > 2 && variable.seen.getMin() < variable.seen.getMax();
        boolean capped = constant
                || (most >= 1000 && (double) most < possible / 4 && (variable.counts || word || sum.timesMost() > 2));
        List<Relations.Limit> limits = sum.relations.limits.stream()
                .filter(limit -> !word && limit.formula.form() == Formula.Form.SAME && isUsable(limit.formula))
                .filter(limit -> limit.met.getMin() < limit.met.getMax())
                .filter(limit -> limit.upper || !counter.uses(limit.formula.a()) || variable.seen.getMin() == 0)
                .toList();
        if (!capped && limits.isEmpty()) {
            return Optional.empty();
        }
        Map<Boolean, List<Formula>> sides = limits.stream()
                .collect(partitioningBy(limit -> limit.upper, mapping(limit -> limit.formula, toList())));
        return Optional.of(new Domain(
                constant ? most : 0,
                most,
                requireNonNull(sides.get(false)),
                requireNonNull(sides.get(true)),
                Map.of(),
                List.of()));
    }
}
