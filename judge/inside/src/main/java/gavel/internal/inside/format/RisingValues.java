package gavel.internal.inside.format;
/** Numbers that lie anywhere in the file, each at least a step above the one before. */
final class RisingValues {
    private final ValueSource source;
    private final String name;
    private final long max;
    private final int decimals;
    private final long step;
    private long least;
    private int left;

    /** For values that the caller has planned already; {@link #planned} plans them too. */
    RisingValues(ValueSource source, String name, int count, long min, long max, int decimals, long step) {
        this.source = source;
        this.name = name;
        this.max = max;
        this.decimals = decimals;
        this.step = step;
        least = min;
        left = count;
    }

    static RisingValues planned(
            ValueSource source, String name, int count, long min, long max, int decimals, long step) {
        if (step < 0) {
            throw new IllegalArgumentException("the step of " + name + " cannot be negative");
        }
        if (count > 0
                && (min > max
                        || (step > 0 && Long.compareUnsigned(Long.divideUnsigned(max - min, step), count - 1L) < 0))) {
            throw source.broken(
                    Numerals.range(min, max, decimals) + " does not hold " + count + " rising values of " + name);
        }
        source.expect(count);
        source.plan(name, planner -> planner.rising(name, count, min, max, decimals, step));
        return new RisingValues(source, name, count, min, max, decimals, step);
    }

    long next() {
        if (left == 0) {
            throw new IllegalStateException("more values of " + name + " were taken than were announced");
        }
        long before = least;
        long value = source.number(name, least, max - step * (left - 1), decimals, null);
        least = value + step;
        left--;
        source.onRedraw(() -> {
            least = before;
            left++;
        });
        return value;
    }
}
