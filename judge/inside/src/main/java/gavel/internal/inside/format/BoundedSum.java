package gavel.internal.inside.format;

import gavel.kit.Terms;

/** Narrows each term's bounds so that the terms still to come can always complete the sum. */
final class BoundedSum implements Terms {
    private final Source source;
    private final String name;
    private final int min;
    private final int max;
    private final long minSum;
    private final long maxSum;
    private long left;
    private long sum;

    BoundedSum(Source source, String name, int count, int min, int max, long minSum, long maxSum) {
        long least = Math.max(minSum, (long) count * min);
        long most = Math.min(maxSum, (long) count * max);
        if (least > most) {
            throw source.broken(count + " values of " + name + " in " + min + ".." + max + " cannot add up to " + minSum
                    + ".." + maxSum);
        }
        this.source = source;
        this.name = name;
        this.min = min;
        this.max = max;
        this.minSum = least;
        this.maxSum = most;
        left = count;
        source.plan(name, planner -> planner.terms(name, count, min, max, least, most));
    }

    static String nameOfSum(String name) {
        return "sum(" + name + ")";
    }

    @Override
    public int next() {
        if (left-- == 0) {
            throw new IllegalStateException("more values of " + name + " were taken than terms() announced");
        }
        long low = Math.max(min, minSum - sum - left * max);
        long high = Math.min(max, maxSum - sum - left * min);
        long term;
        try {
            term = source.number(name, low, high, 0, null);
        } catch (Invalid e) {
            boolean narrowed = low > min || high < max;
            throw narrowed
                    ? new Invalid(
                            e.getMessage() + " (" + nameOfSum(name) + " must be in " + minSum + ".." + maxSum + ")")
                    : e;
        }
        sum += term;
        if (left == 0) {
            source.derived(nameOfSum(name), sum, minSum, maxSum);
        }
        return (int) term;
    }
}
