package gavel.internal.stress.learn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Stream;

/** The bounds and rules that have held between one variable and those before it, in every example so far. */
final class Relations {
    /** So many of the latest variables are tried, alone and in pairs. */
    private static final int SINGLES = 12;

    private static final int PAIRS = 5;

    private static final List<Formula.Form> UPPER = List.of(
            Formula.Form.TWICE,
            Formula.Form.HALF,
            Formula.Form.POWER,
            Formula.Form.PRODUCT,
            Formula.Form.SUM,
            Formula.Form.DIFFERENCE,
            Formula.Form.SPAN,
            Formula.Form.QUOTIENT);

    private static final List<Formula.Form> LOWER = List.of(
            Formula.Form.TWICE,
            Formula.Form.PRODUCT,
            Formula.Form.SUM,
            Formula.Form.DIFFERENCE,
            Formula.Form.QUOTIENT_UP);

    /** A bound by a formula. */
    static final class Limit {
        final Formula formula;
        final boolean upper;

        /** The values that reached the bound exactly. For a formula, those with an operand of 0 or 1 prove nothing. */
        final LongSummaryStatistics met = new LongSummaryStatistics();

        /** How close a value came to the bound, from 0 to 1. */
        double closeness;

        Limit(Formula formula, boolean upper) {
            this.formula = formula;
            this.upper = upper;
        }

        /** Whether it is {@code A + 1} from above or {@code A - 1} from below. */
        boolean isLoose() {
            return formula.form().isShift() && formula.shift() == (upper ? 1 : -1);
        }

        boolean isMetVariously() {
            return met.getMin() < met.getMax();
        }

        private boolean holds(long value, long[] values) {
            long bound = formula.value(values);
            if (bound == Formula.UNDEFINED || (upper ? value > bound : value < bound)) {
                return false;
            }
            if (value == bound
                    && (formula.form().isShift() || Math.min(values[formula.a()], values[formula.b()]) > 1)) {
                met.accept(value);
            }
            double share =
                    value == bound ? 1 : upper ? (double) value / (double) bound : (double) bound / (double) value;
            closeness = Math.max(closeness, share > 1 ? 1 / share : share);
            return true;
        }
    }

    /** A property of a value {@code v}, by itself or beside another one, {@code #}. */
    enum Property {
        EVEN("is even", "v % 2 == 0"),
        ODD("is odd", "v % 2 != 0"),
        DIVIDES("divides #", "v != 0 && # % v == 0"),
        MULTIPLE("is a multiple of #", "# != 0 && v % # == 0"),
        DIFFERS("is not #", "v != #");

        final String words;
        final String java;

        Property(String words, String java) {
            this.words = words;
            this.java = java;
        }
    }

    /** A property that has held so far, with the values that make chance an unlikely cause. */
    static final class Rule {
        final Property property;

        /** The other variable, or -1. */
        final int other;

        private final Set<Long> evidence = new HashSet<>();

        Rule(Property property, int other) {
            this.property = property;
            this.other = other;
        }

        private boolean holds(long value, long[] values) {
            long to = other < 0 ? 0 : values[other];
            // Setters like round numbers, which prove nothing.
            boolean telling = switch (property) {
                case EVEN, ODD -> value % 10 != 0;
                case DIVIDES -> value > 1 && value < to && to % 10 != 0;
                case MULTIPLE -> to > 1 && to < value && value % 10 != 0;
                case DIFFERS -> Math.abs(value - to) <= 1;
            };
            if (telling && !isShown()) {
                evidence.add(31 * value + to);
            }
            return switch (property) {
                case EVEN -> value % 2 == 0;
                case ODD -> value % 2 != 0;
                case DIVIDES -> value != 0 && to % value == 0;
                case MULTIPLE -> to != 0 && value % to == 0;
                case DIFFERS -> value != to;
            };
        }

        boolean isShown() {
            return evidence.size() >= (property == Property.DIFFERS ? 12 : other < 0 ? 6 : 4);
        }
    }

    final List<Limit> limits = new ArrayList<>();
    final List<Rule> rules = new ArrayList<>();

    /** Tries only bounds by one earlier variable, give or take 1. */
    static Relations shifts(List<Variable> earlier) {
        Relations relations = new Relations();
        for (Variable other : latest(earlier, SINGLES)) {
            for (Formula.Form form : List.of(Formula.Form.LESS_ONE, Formula.Form.SAME, Formula.Form.PLUS_ONE)) {
                relations.limits.add(new Limit(Formula.of(form, other.id), true));
                relations.limits.add(new Limit(Formula.of(form, other.id), false));
            }
        }
        return relations;
    }

    /** Every relation that a value may have; it is {@code scalar} if it stands by itself, and not in a list. */
    static Relations all(List<Variable> earlier, boolean scalar) {
        Relations relations = shifts(earlier);
        List<Variable> near = latest(earlier, PAIRS).stream()
                .filter(other -> other.kind != Variable.Kind.INDEX)
                .toList();
        for (Variable a : near) {
            for (Variable b : near) {
                for (boolean upper : List.of(true, false)) {
                    (upper ? UPPER : LOWER)
                            .stream()
                                    .filter(form -> form.suits(a.id, b.id))
                                    .forEach(form ->
                                            relations.limits.add(new Limit(new Formula(form, a.id, b.id), upper)));
                }
            }
            if (scalar) {
                Stream.of(Property.DIVIDES, Property.MULTIPLE, Property.DIFFERS)
                        .forEach(property -> relations.rules.add(new Rule(property, a.id)));
            }
        }
        if (scalar) {
            Stream.of(Property.EVEN, Property.ODD).forEach(property -> relations.rules.add(new Rule(property, -1)));
        }
        return relations;
    }

    private static List<Variable> latest(List<Variable> earlier, int most) {
        return earlier.subList(Math.max(0, earlier.size() - most), earlier.size());
    }

    /** {@code values} holds the earlier variables' by their ids. */
    void add(long value, long[] values) {
        for (int i = limits.size() - 1; i >= 0; i--) {
            if (!limits.get(i).holds(value, values)) {
                limits.remove(i);
            }
        }
        for (int i = rules.size() - 1; i >= 0; i--) {
            if (!rules.get(i).holds(value, values)) {
                rules.remove(i);
            }
        }
    }

    /** Whether the formula is an upper bound that some value has reached. */
    boolean reaches(Formula formula) {
        return limits.stream()
                .anyMatch(limit -> limit.upper && limit.formula.equals(formula) && limit.met.getCount() > 0);
    }

    /** Returns the formulas that the variable has always been equal to. */
    List<Formula> ties() {
        return limits.stream()
                .filter(limit -> limit.upper
                        && limits.stream().anyMatch(other -> !other.upper && other.formula.equals(limit.formula)))
                .map(limit -> limit.formula)
                .toList();
    }
}
