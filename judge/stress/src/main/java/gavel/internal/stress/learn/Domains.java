package gavel.internal.stress.learn;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides each variable's domain. */
final class Domains {
    private final VariableTable variables;
    private final List<Domain> domains = new ArrayList<>();

    Domains(VariableTable variables) {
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

    /** Drops all bounds and rules by these variables, because a structure such as a graph takes them as a whole. */
    void hide(List<Variable> hidden) {
        Set<Integer> ids = hidden.stream().map(variable -> variable.id).collect(Collectors.toSet());
        domains.replaceAll(domain -> domain.without(ids));
    }

    /** Returns the formula that a variable always equals, unless that may be chance. */
    private Optional<Formula> tie(Variable variable) {
        boolean varies = variable.seen.getMin() < variable.seen.getMax();
        return variable.relations.ties().stream()
                .filter(tie -> variables.isUsable(tie)
                        && (varies
                                ? tie.form() == Formula.Form.SAME || variable.seen.getCount() > 2
                                : variable.kind == Variable.Kind.WORD
                                        && variable.seen.getMin() > 2
                                        && tie.form() == Formula.Form.SAME))
                .min(Comparator.comparing(Formula::form).thenComparing(tie -> variables.get(tie.a()).kind));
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
            return new Domain(least, most, List.of(tie.get()), List.of(tie.get()), List.of());
        }
        if (!variable.options().isEmpty()) {
            return new Domain(least, most, List.of(), List.of(), List.of());
        }
        LimitChoice limits = new LimitChoice(variables, domains, variable);
        List<Relations.Rule> rules = variable.relations.rules.stream()
                .filter(rule -> rule.isShown()
                        && (rule.other < 0 || variables.isUsable(Formula.of(Formula.Form.SAME, rule.other))))
                .filter(rule -> rule.property != Relations.Property.DIFFERS
                        || variable.relations.limits.stream().noneMatch(limit -> isStrict(limit, rule.other)))
                .toList();
        return new Domain(least, most, limits.chosen(false, least), limits.chosen(true, most), rules);
    }

    private static boolean isStrict(Relations.Limit limit, int other) {
        return limit.formula.equals(Formula.of(limit.upper ? Formula.Form.LESS_ONE : Formula.Form.PLUS_ONE, other));
    }

    private static List<Formula> formulas(List<Relations.Limit> limits, boolean upper) {
        return limits.stream()
                .filter(limit -> limit.upper == upper)
                .map(limit -> limit.formula)
                .toList();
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
        if (series == null
                || counter == null
                || variable.kind != Variable.Kind.INTEGER
                || variable.isLong()
                || variable.seen.getMin() < 0
                || !of(variable).isSettledBefore(series.firstInner)) {
            return Optional.empty();
        }
        Variable sum = series.sum;
        long most = sum.seen.getMax();
        boolean constant =
                sum.seen.getMin() == most && sum.seen.getCount() > 2 && variable.seen.getMin() < variable.seen.getMax();
        double possible = (double) variable.seen.getMax()
                * (double) variables.get(counter.a()).seen.getMax();
        boolean capped = constant || (sum.hasFirmMost() && most >= 1000 && (double) most < possible / 4);
        List<Relations.Limit> limits = sum.relations.limits.stream()
                .filter(limit -> limit.formula.form() == Formula.Form.SAME && variables.isUsable(limit.formula))
                .filter(limit -> limit.isMetVariously()
                        && (limit.met.getCount() > 2
                                || sum.relations.ties().contains(limit.formula)
                                || (limit.upper && !variables.get(limit.formula.a()).counts)))
                .filter(limit -> limit.upper || !counter.uses(limit.formula.a()) || variable.seen.getMin() == 0)
                .filter(limit -> limit.upper
                        || of(variable).upper().isEmpty()
                        || sum.relations.ties().contains(limit.formula))
                .toList();
        if (!capped && limits.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                new Domain(constant ? most : 0, most, formulas(limits, false), formulas(limits, true), List.of()));
    }
}
