package gavel.internal.inside.format;

import gavel.kit.Order;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/** Lines of integers. Each value goes to a consumer, so that the caller decides whether to keep it. */
final class Rows {
    private final ValueSource source;

    Rows(ValueSource source) {
        this.source = source;
    }

    /** Values with single spaces between them, and the line end. */
    void line(int count, IntConsumer value) {
        for (int i = 0; i < count; i++) {
            if (i > 0) {
                source.text(" ");
            }
            value.accept(i);
        }
        source.text("\n");
    }

    long[] array(String name, int count, long min, long max, Order... order) {
        needRoom(name, Math.min(1, count), min, max);
        source.expect(count);
        LongStream.Builder values = LongStream.builder();
        boolean distinct = List.of(order).contains(Order.DISTINCT);
        if (List.of(order).contains(Order.SORTED)) {
            ascending(name, count, min, max, distinct, values);
        } else if (distinct) {
            distinct(name, count, min, max, values);
        } else {
            any(name, count, min, max, values);
        }
        return values.build().toArray();
    }

    void any(String name, int count, long min, long max, LongConsumer values) {
        line(count, i -> values.accept(source.number(name, min, max, 0, null)));
    }

    void distinct(String name, int count, long min, long max, LongConsumer values) {
        needRoom(name, count, min, max);
        source.plan(name, planner -> planner.distinct(name, count, min, max));
        NumberSet seen = new NumberSet(min, max);
        ValueSource.Rule isNew = new ValueSource.Rule(value -> !seen.contains(value), "repeats an earlier value");
        LongConsumer taken = values.andThen(seen::add);
        line(count, i -> taken.accept(source.number(name, min, max, 0, isNew)));
    }

    void ascending(String name, int count, long min, long max, boolean strictly, LongConsumer values) {
        if (strictly) {
            needRoom(name, count, min, max);
        }
        source.plan(
                name,
                planner -> Arrays.stream(
                                strictly
                                        ? planner.distinct(name, count, min, max)
                                        : planner.independent(name, count, min, max))
                        .sorted()
                        .toArray());
        RisingValues rising = new RisingValues(source, name, count, min, max, 0, strictly ? 1 : 0);
        line(count, i -> values.accept(rising.next()));
    }

    private void needRoom(String name, int count, long min, long max) {
        if (count > 0 && (min > max || Long.compareUnsigned(max - min, count - 1L) < 0)) {
            throw source.broken(min + ".." + max + " does not hold "
                    + (count == 1 ? "a value of " : count + " different values of ") + name);
        }
    }
}
