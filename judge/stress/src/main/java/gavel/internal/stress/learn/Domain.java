package gavel.internal.stress.learn;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values that a learned format allows a variable.
 *
 * @param least and {@code most} are its constant bounds
 * @param mostProducts for an earlier variable's id, the greatest product with it
 */
record Domain(
        long least,
        long most,
        List<Formula> lower,
        List<Formula> upper,
        Map<Integer, Long> mostProducts,
        List<Relations.Rule> rules) {

    static Domain between(long least, long most) {
        return new Domain(least, most, List.of(), List.of(), Map.of(), List.of());
    }

    /** The ids of the variables that it depends on. */
    IntStream operands() {
        return IntStream.concat(
                Stream.concat(lower.stream(), upper.stream())
                        .flatMapToInt(formula -> IntStream.of(formula.a(), formula.b())),
                IntStream.concat(
                        mostProducts.keySet().stream().mapToInt(id -> id),
                        rules.stream().mapToInt(rule -> rule.other).filter(id -> id >= 0)));
    }

    boolean isTied() {
        return lower.size() == 1 && lower.equals(upper);
    }

    /** Whether it has no rule, and is settled before the variable with this id. */
    boolean isSettledBefore(int id) {
        return rules.isEmpty() && operands().allMatch(operand -> operand < id);
    }

    Domain withLeast(long other) {
        return new Domain(other, most, lower, upper, mostProducts, rules);
    }

    /** Without what depends on the variables with these ids. */
    Domain without(Set<Integer> ids) {
        Predicate<Formula> stays = formula -> ids.stream().noneMatch(formula::uses);
        return new Domain(
                least,
                most,
                lower.stream().filter(stays).toList(),
                upper.stream().filter(stays).toList(),
                Maps.filterKeys(mostProducts, id -> !ids.contains(id)),
                rules.stream().filter(rule -> !ids.contains(rule.other)).toList());
    }
}
