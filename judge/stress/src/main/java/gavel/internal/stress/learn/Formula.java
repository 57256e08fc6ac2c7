package gavel.internal.stress.learn;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.regex.Pattern;

/** A number that follows from one or two earlier ones, which are named by their indexes. */
record Formula(Form form, int a, int b) {
    static final long UNDEFINED = Long.MIN_VALUE;

    /** Larger operands take part in no product or sum. */
    static final long LARGE = 1_000_000_000;

    /** A form's cost says how unusual it is as a count. It is NaN for a form that is only ever a bound. */
    enum Form {
        SAME("A", 0, (a, b) -> a),
        LESS_ONE("A - 1", 1, (a, b) -> a - 1),
        PLUS_ONE("A + 1", 2, (a, b) -> a + 1),
        TWICE("2 * A", 2, (a, b) -> 2 * a),
        THRICE("3 * A", 3, (a, b) -> 3 * a),
        HALF("A / 2", 3.5, (a, b) -> a < 0 ? UNDEFINED : a / 2),
        HALF_UP("(A + 1) / 2", 3.6, (a, b) -> a < 0 ? UNDEFINED : (a + 1) / 2),
        LESS_TWO("A - 2", 3.5, (a, b) -> a - 2),
        TWICE_LESS_ONE("2 * A - 1", 3, (a, b) -> 2 * a - 1),
        TWICE_PLUS_ONE("2 * A + 1", 3.5, (a, b) -> 2 * a + 1),
        POWER("(1 << A)", 3, (a, b) -> a < 0 || a > 24 ? UNDEFINED : 1L << a),
        POWER_LESS_ONE("(1 << A) - 1", 3.5, (a, b) -> a < 0 || a > 24 ? UNDEFINED : (1L << a) - 1),
        PAIRS("A * (A - 1) / 2", 3.5, (a, b) -> a > 30_000 ? UNDEFINED : a * (a - 1) / 2),
        PRODUCT("A * B", 2.5, (a, b) -> a * b),
        SUM("A + B", 2.8, (a, b) -> a + b),
        DIFFERENCE("A - B", 3, (a, b) -> a - b),
        BETWEEN("A - B - 1", 3.2, (a, b) -> a - b - 1),
        SPAN("A - B + 1", 3.2, (a, b) -> a - b + 1),
        QUOTIENT("A / B", Double.NaN, (a, b) -> a < 0 || b < 1 ? UNDEFINED : a / b),
        QUOTIENT_UP("(A + B - 1) / B", Double.NaN, (a, b) -> a < 0 || b < 1 ? UNDEFINED : (a + b - 1) / b);

        private final String text;
        private final double cost;

        @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
        private final LongBinaryOperator function;

        Form(String text, double cost, LongBinaryOperator function) {
            this.text = text;
            this.cost = cost;
            this.function = function;
        }

        boolean canCount() {
            return !Double.isNaN(cost);
        }

        double cost() {
            return cost;
        }

        boolean takesTwo() {
            return compareTo(PRODUCT) >= 0;
        }

        /** Whether it only adds -1, 0 or 1. */
        boolean isShift() {
            return compareTo(PLUS_ONE) <= 0;
        }

        /** Whether the form takes these operands. A sum or a product takes them in one order only. */
        boolean suits(int a, int b) {
            return switch (this) {
                case PRODUCT -> a <= b;
                case SUM -> a < b;
                default -> takesTwo() == (a != b);
            };
        }
    }

    static Formula of(Form form, int a) {
        return new Formula(form, a, a);
    }

    /** What a shift adds. */
    long shift() {
        return form.function.applyAsLong(0, 0);
    }

    long value(long[] values) {
        long x = values[a];
        long y = values[b];
        boolean large = x > LARGE || x < -LARGE || y > LARGE || y < -LARGE;
        return x == UNDEFINED || (large && !form.isShift()) ? UNDEFINED : form.function.applyAsLong(x, y);
    }

    boolean uses(int index) {
        return a == index || b == index;
    }

    /** Returns the same formula with its operands renumbered. */
    Formula over(IntUnaryOperator indexes) {
        return new Formula(form, indexes.applyAsInt(a), indexes.applyAsInt(b));
    }

    /** Returns the formula as a Java expression. */
    String text(IntFunction<String> names) {
        return Pattern.compile("[AB]")
                .matcher(form.text)
                .replaceAll(operand -> names.apply(operand.group().equals("A") ? a : b));
    }
}
