package gavel.internal.inside.format;

import gavel.kit.Terms;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/** Narrows each term's bounds so that the terms still to come can always complete the sum. */
final class BoundedSum implements Terms {
    private final ValueSource source;
    private final String name;
    private final int min;
    private final int max;
    private final long minSum;
    private final long maxSum;
    private long left;
    private long sum;

    BoundedSum(ValueSource source, String name, int count, int min, int max, long minSum, long maxSum) {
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
        return take((low, high) -> (int) source.number(name, low, high, 0, null), term -> term);
    }

    @Override
    public String nextString(String string, String alphabet) {
        StringKind kind = new StringKind(string, name, Alphabet.letters(alphabet), false, 1);
        return take((low, high) -> Strings.plain(source, kind, low, high), String::length);
    }

    private <T> T take(BiFunction<Integer, Integer, T> within, ToIntFunction<T> size) {
        if (left == 0) {
            throw new IllegalStateException("more values of " + name + " were taken than terms() announced");
        }
        int low = (int) Math.max(min, minSum - sum - (left - 1) * max);
        int high = (int) Math.min(max, maxSum - sum - (left - 1) * min);
        T taken;
        try {
            taken = within.apply(low, high);
        } catch (Invalid e) {
            boolean narrowed = low > min || high < max;
            throw narrowed
                    ? new Invalid(
                            e.getMessage() + " (" + nameOfSum(name) + " must be in " + minSum + ".." + maxSum + ")",
                            e.outlook())
                    : e;
        }
        int term = size.applyAsInt(taken);
        sum += term;
        left--;
        source.onRedraw(() -> {
            sum -= term;
            left++;
        });
        if (left == 0) {
            source.derived(nameOfSum(name), sum, minSum, maxSum);
        }
        return taken;
    }
}
