package gavel.internal.inside.format;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads numbers strictly: no plus sign, no leading zero and no minus zero. */
final class Numerals {
    private final Cursor cursor;

    Numerals(Cursor cursor) {
        this.cursor = cursor;
    }

    static String spell(long value, int decimals) {
        return decimals == 0
                ? Long.toString(value)
                : BigDecimal.valueOf(value, decimals).toPlainString();
    }

    static String range(long min, long max, int decimals) {
        return spell(min, decimals) + ".." + spell(max, decimals);
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /**
     * Adds the digits up as a negative number, because that range is the larger one. Throws {@link ArithmeticException}
     * if there are too many.
     */
    long scaled(String name, int decimals) {
        long column = cursor.column();
        boolean negative = takeSign(name, decimals);
        long value = 0;
        while (isDigit(cursor.peek())) {
            value = takeDigit(value);
        }
        int missing = decimals;
        if (decimals > 0 && cursor.peek() == '.') {
            cursor.advance();
            if (!isDigit(cursor.peek())) {
                throw cursor.expected("a digit after the point of " + name);
            }
            for (; isDigit(cursor.peek()); missing--) {
                if (missing == 0) {
                    throw cursor.invalid(column, name + " has more than " + decimals + " decimals");
                }
                value = takeDigit(value);
            }
        }
        for (; missing > 0; missing--) {
            value = Math.multiplyExact(value, 10);
        }
        if (negative && value == 0) {
            throw cursor.invalid(column, name + " is zero with a minus sign");
        }
        return negative ? value : Math.negateExact(value);
    }

    long padded(String name, int digits) {
        long value = 0;
        for (int i = 0; i < digits; i++) {
            if (!isDigit(cursor.peek())) {
                throw cursor.expected("one of the " + digits + " digits of " + name);
            }
            value = takeDigit(value);
        }
        return -value;
    }

    BigInteger big(String name) {
        long column = cursor.column();
        boolean negative = takeSign(name, 0);
        StringBuilder digits = new StringBuilder();
        for (; isDigit(cursor.peek()); cursor.advance()) {
            if (digits.append((char) cursor.peek()).length() > Limbs.MOST_DIGITS) {
                throw cursor.invalid(column, name + " has too many digits");
            }
        }
        BigInteger value = new BigInteger(digits.toString());
        if (negative && value.signum() == 0) {
            throw cursor.invalid(column, name + " is zero with a minus sign");
        }
        return negative ? value.negate() : value;
    }

    /** Whether there was a minus sign. Digits follow, with no leading zero. */
    private boolean takeSign(String name, int decimals) {
        long column = cursor.column();
        boolean negative = cursor.peek() == '-';
        if (negative) {
            cursor.advance();
        }
        if (!isDigit(cursor.peek())) {
            throw cursor.expected(name + (decimals == 0 ? " (an integer)" : " (a number)"));
        }
        if (cursor.peek() == '0' && isDigit(cursor.peek(1))) {
            throw cursor.invalid(column, name + " has a leading zero");
        }
        return negative;
    }

    private long takeDigit(long value) {
        int digit = cursor.peek() - '0';
        cursor.advance();
        return Math.subtractExact(Math.multiplyExact(value, 10), digit);
    }
}
