package gavel.internal.inside.format;

import gavel.kit.Input;
import gavel.kit.Terms;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.IntConsumer;

/** The kit's {@link Input}, in terms of a source's few operations. */
final class Walk implements Input {
    private final Source source;
    private final String dataset;

    Walk(Source source, String dataset) {
        this.source = source;
        this.dataset = dataset;
    }

    @Override
    public boolean is(String name) {
        return dataset.equalsIgnoreCase(name);
    }

    @Override
    public Input space() {
        return literal(" ");
    }

    @Override
    public Input newline() {
        return literal("\n");
    }

    @Override
    public Input literal(String text) {
        source.text(text);
        return this;
    }

    @Override
    public int integer(String name, int min, int max) {
        return (int) longInteger(name, min, max);
    }

    @Override
    public long longInteger(String name, long min, long max) {
        return source.number(name, min, max, 0, null);
    }

    @Override
    public double real(String name, double min, double max, int decimals) {
        long low = scaled(min, decimals, RoundingMode.CEILING);
        long high = scaled(max, decimals, RoundingMode.FLOOR);
        return BigDecimal.valueOf(source.number(name, low, high, decimals, null), decimals)
                .doubleValue();
    }

    private static long scaled(double bound, int decimals, RoundingMode rounding) {
        // Not BigDecimal.valueOf, whose digits differ between JDKs.
        BigDecimal scaled = new BigDecimal(bound).round(new MathContext(15)).setScale(decimals, rounding);
        if (decimals < 0 || decimals > 18 || scaled.unscaledValue().bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException("a real may have at most 18 digits, its decimals included");
        }
        return scaled.unscaledValue().longValue();
    }

    @Override
    public String oneOf(String name, String... words) {
        return words[source.option(name, words)];
    }

    @Override
    public Input word(String name, int minLength, int maxLength, String alphabet) {
        source.word(name, minLength, maxLength, Alphabet.letters(alphabet));
        return this;
    }

    @Override
    public void cases(String name, int min, int max, Runnable oneCase) {
        int count = integer(name, min, max);
        newline();
        for (int i = 0; i < count; i++) {
            oneCase.run();
        }
    }

    private void line(int count, IntConsumer value) {
        for (int i = 0; i < count; i++) {
            if (i > 0) {
                space();
            }
            value.accept(i);
        }
        newline();
    }

    @Override
    public LongSummaryStatistics integers(String name, int count, long min, long max) {
        return grid(name, 1, count, min, max);
    }

    @Override
    public void reals(String name, int count, double min, double max, int decimals) {
        long low = scaled(min, decimals, RoundingMode.CEILING);
        long high = scaled(max, decimals, RoundingMode.FLOOR);
        line(count, i -> source.number(name, low, high, decimals, null));
    }

    @Override
    public LongSummaryStatistics grid(String name, int rows, int columns, long min, long max) {
        LongSummaryStatistics summary = new LongSummaryStatistics();
        for (int row = 0; row < rows; row++) {
            line(columns, i -> summary.accept(longInteger(name, min, max)));
        }
        return summary;
    }

    @Override
    public void distinct(String name, int count, long min, long max) {
        needRoom(name, count, min, max);
        source.plan(name, planner -> planner.distinct(name, count, min, max));
        NumberSet seen = new NumberSet(min, max);
        Source.Rule isNew = new Source.Rule(value -> !seen.contains(value), "repeats an earlier value");
        line(count, i -> seen.add(source.number(name, min, max, 0, isNew)));
    }

    @Override
    public void permutation(String name, int size) {
        distinct(name, size, 1, size);
    }

    @Override
    public void sorted(String name, int count, long min, long max) {
        source.plan(
                name,
                planner -> Arrays.stream(planner.independent(name, count, min, max))
                        .sorted()
                        .toArray());
        ascending(name, count, min, max, 0);
    }

    @Override
    public void increasing(String name, int count, long min, long max) {
        needRoom(name, count, min, max);
        source.plan(
                name,
                planner -> Arrays.stream(planner.distinct(name, count, min, max))
                        .sorted()
                        .toArray());
        ascending(name, count, min, max, 1);
    }

    private void ascending(String name, int count, long min, long max, long step) {
        long[] least = {min};
        line(count, i -> least[0] = longInteger(name, least[0], max - step * (count - 1 - i)) + step);
    }

    private void needRoom(String name, int count, long min, long max) {
        if (count > 0 && (min > max || Long.compareUnsigned(max - min, count - 1L) < 0)) {
            throw source.broken(min + ".." + max + " does not hold " + count + " different values of " + name);
        }
    }

    @Override
    public void tree(String name, int vertices) {
        tree(name, vertices, () -> {});
    }

    @Override
    public void tree(String name, int vertices, Runnable restOfLine) {
        new Edges(source, name, vertices, restOfLine).connected(Math.max(0, vertices - 1));
    }

    @Override
    public void graph(String name, int vertices, int edges) {
        graph(name, vertices, edges, () -> {});
    }

    @Override
    public void graph(String name, int vertices, int edges, Runnable restOfLine) {
        new Edges(source, name, vertices, restOfLine).simple(edges);
    }

    @Override
    public void connectedGraph(String name, int vertices, int edges) {
        connectedGraph(name, vertices, edges, () -> {});
    }

    @Override
    public void connectedGraph(String name, int vertices, int edges, Runnable restOfLine) {
        new Edges(source, name, vertices, restOfLine).connected(edges);
    }

    @Override
    public Terms terms(String name, int count, int min, int max, long minSum, long maxSum) {
        return new BoundedSum(source, name, count, min, max, minSum, maxSum);
    }

    @Override
    public void require(boolean holds, String rule) {
        if (!holds) {
            throw source.broken("this rule is broken: " + rule);
        }
    }
}
