package gavel.internal.inside.token;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Plain decimals: an optional sign, digits with an optional point, and an optional exponent. */
public final class Decimal {
    private static final int EXACT_DIGITS = 18;
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    private Decimal() {}

    /** The value, to within two units in the last place; NaN for any other text, such as NaN, 0x1p3 or 1d. */
    public static double parse(byte[] bytes, int start, int end) {
        int at = start;
        boolean negative = at < end && bytes[at] == '-';
        if (negative || (at < end && bytes[at] == '+')) {
            at++;
        }
        int first = at;
        int point = -1;
        long digits = 0;
        for (; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (bytes[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int count = at - first - (point < 0 ? 0 : 1);
        if (count == 0 || (at < end && !isExponent(bytes, at, end))) {
            return Double.NaN;
        }
        if (at < end || count > EXACT_DIGITS) {
            return Double.parseDouble(new String(bytes, start, end - start, ISO_8859_1));
        }
        double value = (double) digits / POWERS[point < 0 ? 0 : at - point - 1];
        return negative ? -value : value;
    }

    private static boolean isExponent(byte[] bytes, int start, int end) {
        if (bytes[start] != 'e' && bytes[start] != 'E') {
            return false;
        }
        int at = start + 1;
        if (at < end && (bytes[at] == '-' || bytes[at] == '+')) {
            at++;
        }
        int first = at;
        while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at == end && at > first;
    }
}
