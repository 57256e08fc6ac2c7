package gavel.internal.bench;

import gavel.internal.inside.format.Observer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Records which simple rules the numbers of some inputs keep: bounds by earlier numbers, parity, order and distinctness.
 * It shares no code with the learner, so a rule that the learner stops looking for is still missed here.
 */
final class ObservedRules implements Observer {
    /** A rule counts once values have come to its edge this often. */
    private static final int ENOUGH_EVIDENCE = 10;

    /** @param other the earlier variable that it concerns, or the variable itself */
    private record Rule(String variable, String relation, String other) {}

    private static final class Variable {
        private final String name;
        private final long firstLine;

        /** Its values since the last value of an earlier line of the format: those of one list, or one column. */
        private final Set<Long> run = new HashSet<>();

        private long latest;

        Variable(String name, long firstLine) {
            this.name = name;
            this.firstLine = firstLine;
        }
    }

    private final List<Variable> variables = new ArrayList<>();
    private final Map<Rule, Integer> evidence = new HashMap<>();
    private final Set<Rule> broken = new HashSet<>();
    private long line;

    boolean breaksAnyOf(ObservedRules official) {
        return broken.stream()
                .anyMatch(rule ->
                        !official.broken.contains(rule) && official.evidence.getOrDefault(rule, 0) >= ENOUGH_EVIDENCE);
    }

    @Override
    public void newline() {
        line++;
    }

    @Override
    public void value(String name, long value, long min, long max, int decimals) {
        if (variables.stream().noneMatch(known -> known.name.equals(name))) {
            variables.add(new Variable(name, line));
        }
        int index = 0;
        for (; !variables.get(index).name.equals(name); index++) {
            Variable earlier = variables.get(index);
            compare(name, value, earlier.name, earlier.latest);
            if (index > 0) {
                long product = earlier.latest * variables.get(index - 1).latest;
                see(new Rule(name, "<= product", earlier.name), value <= product, value == product && value > 3);
            }
        }
        Variable variable = variables.get(index);
        see(new Rule(name, "even", name), value % 2 == 0, value % 10 != 0);
        see(new Rule(name, "odd", name), value % 2 != 0, value > 1);
        // The outermost variables have one value in each file, and the files follow no order.
        if (!variable.run.isEmpty() && variable.firstLine > 0) {
            compare(name, value, name, variable.latest);
            see(new Rule(name, "distinct", name), !variable.run.contains(value), variable.run.contains(value - 1));
        }
        variable.run.add(value);
        variable.latest = value;
        for (Variable later : variables) {
            if (later.firstLine > variable.firstLine) {
                later.run.clear();
            }
        }
    }

    private void compare(String name, long value, String otherName, long other) {
        see(new Rule(name, "<=", otherName), value <= other, value == other);
        see(new Rule(name, ">=", otherName), value >= other, value == other);
        see(new Rule(name, "<", otherName), value < other, value == other - 1);
        see(new Rule(name, ">", otherName), value > other, value == other + 1);
        see(new Rule(name, "!=", otherName), value != other, Math.abs(value - other) == 1);
    }

    private void see(Rule rule, boolean holds, boolean atItsEdge) {
        if (!holds) {
            broken.add(rule);
        } else if (atItsEdge) {
            evidence.merge(rule, 1, Integer::sum);
        }
    }
}
