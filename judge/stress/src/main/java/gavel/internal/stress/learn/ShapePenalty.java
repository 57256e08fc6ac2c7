package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;

import com.google.common.math.PairedStatsAccumulator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;

/** The extra cost of a shape that fits all examples, for counts that may agree by chance and counts that it may have missed. */
final class ShapePenalty implements ShapeReader.Visitor {
    /** So many tokens of each line are looked at. */
    private static final int LOOKED_AT = 8;

    private final Shape.Block shape;
    private final IdentityHashMap<Shape, LongSummaryStatistics> counts = new IdentityHashMap<>();
    private final IdentityHashMap<Shape, Map<Integer, PairedStatsAccumulator>> uncounted = new IdentityHashMap<>();
    private final long[] numbers = new long[ShapeReader.MOST_SLOTS];
    private final long[] words = new long[ShapeReader.MOST_SLOTS];
    private final List<Example> examples;
    private Example current;
    private long steps;

    ShapePenalty(Shape.Block shape, List<Example> examples) {
        this.shape = shape;
        this.examples = examples;
        current = examples.get(0);
        ShapeReader.visit(shape, examples, this);
    }

    long steps() {
        return steps;
    }

    @Override
    public void line(Shape.Line line, Example example, int at, long[] values) {
        current = example;
        int width = example.width(at);
        steps += 2 + Math.min(width, LOOKED_AT);
        for (int i = 0; i < Math.min(width, LOOKED_AT); i++) {
            (example.isNumeric(at, i) ? numbers : words)[line.slotAt(i)]++;
        }
        int count = line.group() == 0 ? 0 : (width - line.fixed()) / line.group();
        counts.computeIfAbsent(line, any -> new LongSummaryStatistics()).accept(count);
        if (line.isUncounted()) {
            compare(line, line.slot(), count, values, at);
        }
    }

    @Override
    public void end(Shape.Repeat repeat, int count, long[] values) {
        counts.computeIfAbsent(repeat, any -> new LongSummaryStatistics()).accept(count);
        if (repeat.times() instanceof Shape.UntilEnd) {
            compare(repeat, repeat.index(), count, values, 0);
        }
    }

    /** Records an uncounted length beside each earlier token and the first tokens of a line, to see whether they correlate. */
    private void compare(Shape part, int slot, int count, long[] values, int line) {
        steps += 4L * slot;
        Map<Integer, PairedStatsAccumulator> pairs = uncounted.computeIfAbsent(part, any -> new HashMap<>());
        for (int i = -Math.min(3, current.width(line)); i < slot; i++) {
            long value = i < 0 ? current.integer(line, -i - 1) : values[i];
            if (value >= 0 && value <= 10L * count + 10) {
                pairs.computeIfAbsent(i, any -> new PairedStatsAccumulator()).add((double) value, count);
            }
        }
    }

    /** Infinite if the shape is not to be believed. */
    double cost() {
        double cost = 0;
        Set<Integer> counting = new HashSet<>();
        for (Shape part : shape.all().toList()) {
            LongSummaryStatistics seen = counts.get(part);
            if (part instanceof Shape.Choice choice) {
                long lines = choice.lines().values().stream()
                        .mapToLong(line -> requireNonNull(counts.get(line)).getCount())
                        .sum();
                cost += choice.lines().size() < 2 || lines < 2L * choice.lines().size() ? Double.POSITIVE_INFINITY : 0;
            } else if (!(part instanceof Shape.Block)) {
                cost += seen == null ? Double.POSITIVE_INFINITY : cost(part, seen, counting);
            }
        }
        return cost;
    }

    private double cost(Shape part, LongSummaryStatistics seen, Set<Integer> counting) {
        if (part instanceof Shape.Repeat && seen.getMax() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (uncounted.containsKey(part)) {
            boolean fixed = part instanceof Shape.Line && seen.getMin() == seen.getMax() && seen.getMax() <= LOOKED_AT;
            // Counts that fit files of several lengths are no chance, so a shape without them pays for each such file.
            boolean varies = part instanceof Shape.Repeat && seen.getMin() < seen.getMax();
            return fixed || seemsCounted(part, seen)
                    ? Double.POSITIVE_INFINITY
                    : varies ? Math.min(3, (double) seen.getCount() - 1) : 0;
        }
        Formula count = part.counter().orElse(null);
        if (count == null) {
            return 0;
        }
        boolean countsAlready = !counting.add(count.a());
        if (seen.getMin() < seen.getMax()) {
            return 0;
        }
        // A count that never varies may be there by chance, the more so the smaller it is.
        boolean small = seen.getMax() < 2 || (seen.getMax() < 4 && countsAlready);
        return (small ? 1 : 0) + (seen.getMax() > 20 ? 0 : count.form().cost());
    }

    /** Whether a part's length goes with a number nearby, by a formula that is not known. Drawing it freely would be wrong. */
    private boolean seemsCounted(Shape part, LongSummaryStatistics seen) {
        boolean startWithNumbers = examples.stream()
                .allMatch(example -> example.width(0) > 0 && example.integer(0, 0) != Example.NO_INTEGER);
        if (part instanceof Shape.Repeat repeat
                && startWithNumbers
                && repeat.body().all(Shape.Line.class).stream()
                        .anyMatch(line -> line.isUncounted() || (words[line.slot()] > 0 && numbers[line.slot()] > 0))) {
            return true;
        }
        return requireNonNull(uncounted.get(part)).values().stream()
                .filter(pairs -> pairs.count() > 2 && pairs.count() > seen.getCount() / 2)
                .filter(pairs -> pairs.xStats().populationVariance() > 0
                        && pairs.yStats().populationVariance() > 0)
                .anyMatch(pairs -> {
                    double correlation = pairs.pearsonsCorrelationCoefficient();
                    return correlation > 0.98
                            || (correlation > 0.4 && correlation * Math.sqrt((double) pairs.count()) > 3);
                });
    }
}
