package gavel.internal.run.check;

import gavel.internal.inside.token.Tokenizer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.Supplier;

/** Whether two tokens are numbers within an absolute or relative tolerance. Two integers must be equal. */
final class NumberTolerance implements TokenChecker.TokenEquivalence {
    /** A margin far above the doubles' rounding error. Closer than this to the tolerance, exact decimals decide. */
    private static final double BLUR = 1e-14;

    private static final MathContext DIGITS = new MathContext(100);

    private final BigDecimal exactTolerance;
    private final double tolerance;

    NumberTolerance(BigDecimal tolerance) {
        exactTolerance = tolerance;
        this.tolerance = tolerance.doubleValue();
    }

    @Override
    public boolean holds(Tokenizer expected, Tokenizer actual, boolean whole) {
        return whole
                && holds(
                        expected.number(),
                        actual.number(),
                        expected.isInteger() && actual.isInteger(),
                        expected::text,
                        actual::text);
    }

    /** Compares two plain decimal numbers. */
    boolean holds(String expected, String actual) {
        return holds(
                Double.parseDouble(expected),
                Double.parseDouble(actual),
                isInteger(expected) && isInteger(actual),
                () -> expected,
                () -> actual);
    }

    private static boolean isInteger(String number) {
        return number.indexOf('.') < 0 && number.indexOf('e') < 0;
    }

    private boolean holds(
            double want, double got, boolean integers, Supplier<String> expected, Supplier<String> actual) {
        if (!Double.isFinite(want) || !Double.isFinite(got)) {
            return false;
        }
        double scale = Math.max(1, Math.abs(want));
        double excess = Math.abs(want - got) - tolerance * scale;
        if (excess > BLUR * scale) {
            return false;
        }
        if (integers) {
            return new BigInteger(expected.get()).equals(new BigInteger(actual.get()));
        }
        if (excess < -BLUR * scale) {
            return true;
        }
        BigDecimal exactWant = exact(expected, want);
        BigDecimal allowed = exactTolerance.multiply(exactWant.abs().max(BigDecimal.ONE));
        return exactWant.subtract(exact(actual, got), DIGITS).abs().compareTo(allowed) <= 0;
    }

    /** An exponent too small for a double may be too small for a BigDecimal too. */
    private static BigDecimal exact(Supplier<String> token, double value) {
        return value == 0 ? BigDecimal.ZERO : new BigDecimal(token.get(), DIGITS);
    }
}
