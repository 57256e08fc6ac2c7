package gavel.internal.stress.learn;

import com.google.common.math.LongMath;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** What has held among the values that one variable takes in a list, or in the items of a repeat. */
final class Series {
    enum Trend {
        INCREASING("increasing", true, 1),
        SORTED("sorted", true, 0),
        DECREASING("decreasing", false, 1),
        FALLING("never rising", false, 0);

        final String word;
        final boolean upwards;
        final int step;

        Trend(String word, boolean upwards, int step) {
            this.word = word;
            this.upwards = upwards;
            this.step = step;
        }
    }

    /** The line of the list, or the repeat. */
    final Shape container;

    /** Variables with a lower id are settled before the container begins. */
    final int firstInner;

    /** The values' sum, as a variable. */
    final Variable sum;

    final DistinctValues distinct = new DistinctValues();

    private final Set<Trend> trends = EnumSet.allOf(Trend.class);
    private long count;
    private long last;
    private long total;
    private long changes;

    Series(Shape container, int firstInner, Variable sum) {
        this.container = container;
        this.firstInner = firstInner;
        this.sum = sum;
    }

    /** {@code identity} differs for different values. */
    void add(long value, long identity) {
        if (count++ > 0 && !trends.isEmpty()) {
            int order = Long.compare(value, last);
            trends.removeIf(trend -> (trend.upwards ? order : -order) < trend.step);
            changes += Math.abs(order);
        }
        last = value;
        total = LongMath.saturatedAdd(total, value);
        distinct.add(identity);
    }

    void end(long[] values) {
        sum.add(total);
        sum.relations.add(total, values);
        distinct.end();
        count = 0;
        total = 0;
    }

    Optional<Trend> trend() {
        return trends.stream().filter(any -> changes >= 2).findFirst();
    }
}
