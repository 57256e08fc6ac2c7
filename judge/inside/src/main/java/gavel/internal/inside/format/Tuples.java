package gavel.internal.inside.format;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Lines of integers that all differ. */
final class Tuples {
    /** One tuple, as a member of a set. */
    private record Key(LongBuffer values) implements Comparable<Key> {
        Key(long[] values) {
            this(LongBuffer.wrap(values));
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (int i = 0; i < values.limit(); i++) {
                hash = (hash + values.get(i)) * 0x9E3779B97F4A7C15L;
            }
            return Long.hashCode(hash);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && values.equals(key.values);
        }

        @Override
        public int compareTo(Key other) {
            return values.compareTo(other.values);
        }
    }

    private final ValueSource source;
    private final String[] names;
    private final long[] bounds;

    Tuples(ValueSource source, String names, long... bounds) {
        this.source = source;
        this.names = names.strip().split(" +", -1);
        this.bounds = bounds;
        if (bounds.length != 2 * this.names.length
                || Arrays.stream(this.names).distinct().count() < this.names.length) {
            throw new IllegalArgumentException("tuples need a name of its own and two bounds for each column, as in"
                    + " tuples(\"x y\", n, 0, 20, 0, 20)");
        }
    }

    private long min(int column) {
        return bounds[2 * column];
    }

    private long max(int column) {
        return bounds[2 * column + 1];
    }

    /** How many tuples there are; inexact only far above any count. */
    private double room() {
        double room = 1;
        for (int column = 0; column < names.length; column++) {
            long span = max(column) - min(column);
            room *= min(column) > max(column) ? 0 : span < 0 ? Long.MAX_VALUE : span + 1.0;
        }
        return room;
    }

    long[][] take(int count, Runnable restOfLine) {
        String all = "(" + String.join(", ", names) + ")";
        if (count > room()) {
            throw source.broken("the bounds of " + all + " do not hold " + count + " different ones");
        }
        source.expect((long) count * names.length);
        List<long[]> planned = new ArrayList<>();
        for (int column = 0; column < names.length; column++) {
            int index = column;
            source.plan(names[column], planner -> {
                if (index == 0) {
                    planned.addAll(narrowed(planner, count).plan(planner, count));
                }
                return planned.stream().mapToLong(tuple -> tuple[index]).toArray();
            });
        }
        Set<Key> seen = new HashSet<>();
        long[][] tuples = new long[count][names.length];
        int last = names.length - 1;
        for (long[] tuple : tuples) {
            for (int column = 0; column < last; column++) {
                tuple[column] = source.number(names[column], min(column), max(column), 0, null);
                source.text(" ");
            }
            LongPredicate isNew = value -> {
                tuple[last] = value;
                return !seen.contains(new Key(tuple));
            };
            tuple[last] = source.number(
                    names[last], min(last), max(last), 0, new ValueSource.Rule(isNew, "repeats an earlier " + all));
            seen.add(new Key(tuple));
            restOfLine.run();
            source.text("\n");
        }
        return tuples;
    }

    /** The tuples within the ranges that are set, if those hold that many. */
    private Tuples narrowed(Planner planner, int count) {
        long[] ranges = new long[bounds.length];
        for (int column = 0; column < names.length; column++) {
            ranges[2 * column] = planner.low(names[column], min(column), max(column));
            ranges[2 * column + 1] = planner.high(names[column], min(column), max(column));
        }
        Tuples within = new Tuples(source, String.join(" ", names), ranges);
        return count <= within.room() ? within : this;
    }

    private List<long[]> plan(Planner planner, int count) {
        List<long[]> tuples = new ArrayList<>();
        if (room() <= 2.0 * count) {
            LongSupplier sample = planner.sample((long) room(), count);
            while (tuples.size() < count) {
                tuples.add(numbered(sample.getAsLong()));
            }
            return tuples;
        }
        Set<Key> seen = new HashSet<>();
        while (tuples.size() < count) {
            long[] drawn = new long[names.length];
            Arrays.setAll(drawn, column -> planner.pick(names[column], min(column), max(column)));
            // A repeated tuple moves to a free one nearby, so the settings still show. At least half of all tuples are
            // free.
            long[] tuple = drawn.clone();
            for (int bits = 0; !seen.add(new Key(tuple)); bits++) {
                long reach = 1L << Math.min(62, bits);
                Arrays.setAll(
                        tuple,
                        column -> Distribution.near(drawn[column], reach, planner.rng(), min(column), max(column)));
            }
            tuples.add(tuple);
        }
        return tuples;
    }

    private long[] numbered(long number) {
        long[] tuple = new long[names.length];
        long rest = number;
        for (int column = 0; column < names.length; column++) {
            long size = max(column) - min(column) + 1;
            tuple[column] = min(column) + rest % size;
            rest /= size;
        }
        return tuple;
    }
}
