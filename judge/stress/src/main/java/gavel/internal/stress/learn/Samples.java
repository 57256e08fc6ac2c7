package gavel.internal.stress.learn;

import com.google.common.math.DoubleMath;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** What the earlier variables were at some of the times that a variable was read, evenly spread over all. */
final class Samples {
    private static final int MOST = 256;

    private final List<long[]> kept = new ArrayList<>();
    private long count;
    private long stride = 1;

    void add(long[] earlier) {
        if (count++ % stride != 0) {
            return;
        }
        kept.add(earlier.clone());
        if (kept.size() == MOST) {
            IntStream.range(0, MOST / 2).forEach(i -> kept.set(i, kept.get(2 * i)));
            kept.subList(MOST / 2, MOST).clear();
            stride *= 2;
        }
    }

    /** In bits: how much luck random values need to keep to a limit, if they only have to keep to the others. */
    double surprise(Relations.Limit limit, LongSummaryStatistics range, List<Relations.Limit> others) {
        double bits = 0;
        for (long[] earlier : kept) {
            double low = (double) range.getMin();
            double high = (double) range.getMax();
            for (Relations.Limit other : others) {
                double bound = (double) other.formula.value(earlier);
                low = other.upper || other.equals(limit) ? low : Math.max(low, bound);
                high = !other.upper || other.equals(limit) ? high : Math.min(high, bound);
            }
            double bound = (double) limit.formula.value(earlier);
            double left = limit.upper ? Math.min(high, bound) - low : high - Math.max(low, bound);
            bits += DoubleMath.log2((high - low + 1) / (left + 1));
        }
        return bits;
    }
}
