package gavel.internal.inside.format;

import gavel.kit.Cells;
import gavel.kit.Graph;
import gavel.kit.Input;
import gavel.kit.Order;
import gavel.kit.Terms;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The kit's {@link Input}, in terms of a source's few operations. */
final class KitInput implements Input {
    private static final String BROKEN = "this rule is broken: ";

    private final ValueSource source;
    private final String dataset;
    private final Rows rows;
    private final Items items;

    KitInput(ValueSource source, String dataset) {
        this.source = source;
        this.dataset = dataset;
        rows = new Rows(source);
        items = new Items(source);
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
    public int integer(String name, int min, int max, String rule, IntPredicate holds) {
        return (int) longInteger(name, min, max, rule, value -> holds.test((int) value));
    }

    @Override
    public long longInteger(String name, long min, long max, String rule, LongPredicate holds) {
        return source.rare(name, min, max, new ValueSource.Rule(holds, "breaks this rule: " + rule));
    }

    @Override
    public BigInteger bigInteger(String name, BigInteger min, BigInteger max) {
        int bits = Math.max(min.bitLength(), max.bitLength());
        if (bits > Limbs.MOST_BITS) {
            throw new IllegalArgumentException("a big integer may have 10,000 digits; use a string for a longer one");
        }
        return bits < Long.SIZE
                ? BigInteger.valueOf(longInteger(name, min.longValue(), max.longValue()))
                : source.big(name, min, max);
    }

    @Override
    public int padded(String name, int min, int max, int digits) {
        if (min < 0 || digits > 9 || Integer.toString(max).length() > digits) {
            throw new IllegalArgumentException(
                    "a padded integer has at most 9 digits, and its bounds must fit them and not be negative");
        }
        return (int) source.padded(name, min, max, digits);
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
    public String string(String name, int minLength, int maxLength, String alphabet) {
        return Strings.plain(source, StringKind.plain(name, Alphabet.letters(alphabet)), minLength, maxLength);
    }

    @Override
    public String text(String name, int minLength, int maxLength, String alphabet) {
        return Strings.text(source, name, minLength, maxLength, alphabet);
    }

    @Override
    public String brackets(String name, int minLength, int maxLength, String... pairs) {
        return new Brackets(source, name, pairs).take(minLength, maxLength);
    }

    @Override
    public void cases(String name, int min, int max, Runnable oneCase) {
        int count = integer(name, min, max);
        newline();
        for (int i = 0; i < count; i++) {
            oneCase.run();
        }
    }

    @Override
    public int untilEnd(String name, int min, int max, Runnable oneItem) {
        return items.untilEnd(name, min, max, oneItem);
    }

    @Override
    public int until(String name, int min, int max, String sentinel, Runnable oneItem) {
        return items.until(name, min, max, sentinel, oneItem);
    }

    @Override
    public int separated(String name, int min, int max, String separator, Runnable oneItem) {
        return items.separated(name, min, max, separator, oneItem);
    }

    @Override
    public void different(int count, Runnable oneItem) {
        items.different(count, oneItem);
    }

    @Override
    public int[] array(String name, int count, int min, int max, Order... order) {
        return Arrays.stream(longArray(name, count, min, max, order))
                .mapToInt(value -> (int) value)
                .toArray();
    }

    @Override
    public long[] longArray(String name, int count, long min, long max, Order... order) {
        return rows.array(name, count, min, max, order);
    }

    @Override
    public int[][] rows(String name, int count, int columns, int min, int max) {
        return IntStream.range(0, count)
                .mapToObj(row -> array(name, columns, min, max))
                .toList()
                .toArray(int[][]::new);
    }

    @Override
    public String[] charGrid(String name, int count, int columns, String alphabet, Cells... counted) {
        return new CharGrid(source, name, (long) count * columns, alphabet, counted).take(count, columns);
    }

    @Override
    public long[][] tuples(String names, int count, long... bounds) {
        return tuples(names, count, () -> {}, bounds);
    }

    @Override
    public long[][] tuples(String names, int count, Runnable restOfLine, long... bounds) {
        return new Tuples(source, names, bounds).take(count, restOfLine);
    }

    @Override
    public LongSummaryStatistics integers(String name, int count, long min, long max) {
        return grid(name, 1, count, min, max);
    }

    @Override
    public void reals(String name, int count, double min, double max, int decimals) {
        long low = scaled(min, decimals, RoundingMode.CEILING);
        long high = scaled(max, decimals, RoundingMode.FLOOR);
        rows.line(count, i -> source.number(name, low, high, decimals, null));
    }

    @Override
    public LongSummaryStatistics grid(String name, int count, int columns, long min, long max) {
        LongSummaryStatistics summary = new LongSummaryStatistics();
        for (int row = 0; row < count; row++) {
            rows.any(name, columns, min, max, summary);
        }
        return summary;
    }

    @Override
    public void distinct(String name, int count, long min, long max) {
        rows.distinct(name, count, min, max, value -> {});
    }

    @Override
    public void permutation(String name, int size) {
        distinct(name, size, 1, size);
    }

    @Override
    public void sorted(String name, int count, long min, long max) {
        rows.ascending(name, count, min, max, false, value -> {});
    }

    @Override
    public void increasing(String name, int count, long min, long max) {
        rows.ascending(name, count, min, max, true, value -> {});
    }

    @Override
    public void tree(String name, int vertices) {
        tree(name, vertices, () -> {});
    }

    @Override
    public void tree(String name, int vertices, Runnable restOfLine) {
        connectedGraph(name, vertices, Math.max(0, vertices - 1), restOfLine);
    }

    @Override
    public void graph(String name, int vertices, int edges) {
        graph(name, vertices, edges, () -> {});
    }

    @Override
    public void graph(String name, int vertices, int edges, Runnable restOfLine) {
        new Edges(source, name, vertices, edges, GraphKind.of()).stream(restOfLine);
    }

    @Override
    public void connectedGraph(String name, int vertices, int edges) {
        connectedGraph(name, vertices, edges, () -> {});
    }

    @Override
    public void connectedGraph(String name, int vertices, int edges, Runnable restOfLine) {
        new Edges(source, name, vertices, edges, GraphKind.of(Graph.CONNECTED)).stream(restOfLine);
    }

    @Override
    public int[][] edges(String name, int vertices, int edges, Graph... kind) {
        return edges(name, vertices, edges, () -> {}, kind);
    }

    @Override
    public int[][] edges(String name, int vertices, int edges, Runnable restOfLine, Graph... kind) {
        return new Edges(source, name, vertices, edges, GraphKind.of(kind)).take(restOfLine);
    }

    @Override
    public int[] parents(String name, int vertices, Graph... kind) {
        return Parents.take(source, name, vertices, GraphKind.of(kind));
    }

    @Override
    public LongSupplier rising(String name, int count, long min, long max, long step) {
        return RisingValues.planned(source, name, count, min, max, 0, step)::next;
    }

    @Override
    public DoubleSupplier risingReals(String name, int count, double min, double max, int decimals) {
        long low = scaled(min, decimals, RoundingMode.CEILING);
        long high = scaled(max, decimals, RoundingMode.FLOOR);
        RisingValues rising = RisingValues.planned(source, name, count, low, high, decimals, 1);
        return () -> BigDecimal.valueOf(rising.next(), decimals).doubleValue();
    }

    @Override
    public Terms terms(String name, int count, int min, int max, long minSum, long maxSum) {
        return new BoundedSum(source, name, count, min, max, minSum, maxSum);
    }

    @Override
    public void require(boolean holds, String rule) {
        if (!holds) {
            throw source.broken(BROKEN + rule);
        }
    }

    @Override
    public void redraw(Runnable part) {
        source.redraw(part);
    }

    @Override
    public <T> T redraw(Supplier<T> part, String rule, Predicate<? super T> holds) {
        List<T> kept = new ArrayList<>();
        Function<String, Invalid> start = source.here();
        source.redraw(() -> {
            T value = part.get();
            if (!holds.test(value)) {
                throw start.apply(BROKEN + rule);
            }
            kept.add(value);
        });
        return kept.get(0);
    }
}
