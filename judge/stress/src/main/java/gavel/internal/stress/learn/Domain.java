package gavel.internal.stress.learn;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that a learned format allows a variable: constant bounds, bounds by earlier variables, and rules. */
record Domain(long least, long most, List<Formula> lower, List<Formula> upper, List<Relations.Rule> rules) {
    /** The ids of the variables that it depends on. */
    IntStream operands() {
        return IntStream.concat(
                Stream.concat(lower.stream(), upper.stream())
                        .flatMapToInt(formula -> IntStream.of(formula.a(), formula.b())),
                rules.stream().mapToInt(rule -> rule.other).filter(id -> id >= 0));
    }

    /** Whether the variable always equals one formula. */
    boolean isTied() {
        return lower.size() == 1 && lower.equals(upper);
    }

    /** Whether it has no rule, and depends only on variables before the one with this id. */
    boolean isSettledBefore(int id) {
        return rules.isEmpty() && operands().allMatch(operand -> operand < id);
    }

    Domain withLeast(long other) {
        return new Domain(other, most, lower, upper, rules);
    }

    /** Drops the bounds and rules that depend on the variables with these ids. */
    Domain without(Set<Integer> ids) {
        Predicate<Formula> stays = formula -> ids.stream().noneMatch(formula::uses);
        return new Domain(
                least,
                most,
                lower.stream().filter(stays).toList(),
                upper.stream().filter(stays).toList(),
                rules.stream().filter(rule -> !ids.contains(rule.other)).toList());
    }
}
