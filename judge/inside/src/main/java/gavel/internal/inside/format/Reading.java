package gavel.internal.inside.format;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a file strictly: each valid file has one spelling, but for zeros after the point. */
final class Reading implements Source {
    private final Cursor cursor;
    private final Observer observer;

    Reading(InputStream in, Observer observer) {
        cursor = new Cursor(in);
        this.observer = observer;
    }

    @Override
    public long number(String name, long min, long max, int decimals, @Nullable Rule rule) {
        long column = cursor.column();
        long value;
        try {
            value = scaledNumber(name, decimals, column);
        } catch (ArithmeticException e) {
            throw cursor.invalid(column, name + " has too many digits; it must be in " + range(min, max, decimals));
        }
        if (value < min || value > max) {
            throw cursor.invalid(
                    column, name + " is " + spell(value, decimals) + ", but must be in " + range(min, max, decimals));
        }
        if (rule != null && !rule.allows().test(value)) {
            throw cursor.invalid(column, name + " is " + value + ", which " + rule.otherwise());
        }
        observer.value(name, value, min, max, decimals);
        return value;
    }

    /** Adds the digits up as a negative number, because that range is the larger one. */
    private long scaledNumber(String name, int decimals, long column) {
        boolean negative = cursor.peek() == '-';
        if (negative) {
            cursor.advance();
        }
        if (!atDigit()) {
            throw cursor.expected(name + (decimals == 0 ? " (an integer)" : " (a number)"));
        }
        long value = takeDigit(0);
        if (value == 0 && atDigit()) {
            throw cursor.invalid(column, name + " has a leading zero");
        }
        while (atDigit()) {
            value = takeDigit(value);
        }
        int missing = decimals;
        if (decimals > 0 && cursor.peek() == '.') {
            cursor.advance();
            if (!atDigit()) {
                throw cursor.expected("a digit after the point of " + name);
            }
            for (; atDigit(); missing--) {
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

    private boolean atDigit() {
        int next = cursor.peek();
        return next >= '0' && next <= '9';
    }

    private long takeDigit(long value) {
        int digit = cursor.peek() - '0';
        cursor.advance();
        return Math.subtractExact(Math.multiplyExact(value, 10), digit);
    }

    static String spell(long value, int decimals) {
        return decimals == 0
                ? Long.toString(value)
                : BigDecimal.valueOf(value, decimals).toPlainString();
    }

    private static String range(long min, long max, int decimals) {
        return spell(min, decimals) + ".." + spell(max, decimals);
    }

    @Override
    public int option(String name, String[] words) {
        long column = cursor.column();
        String read = "";
        while (startsOne(read + (char) cursor.peek(), words)) {
            read += (char) cursor.peek();
            cursor.advance();
        }
        int index = Arrays.asList(words).indexOf(read);
        if (index < 0) {
            String what = name + " (one of " + String.join(", ", words) + ")";
            throw read.isEmpty() ? cursor.expected(what) : cursor.invalid(column, "expected " + what);
        }
        observer.value(name, index, 0, words.length - 1L, 0);
        return index;
    }

    private static boolean startsOne(String prefix, String[] words) {
        return Arrays.stream(words).anyMatch(word -> word.startsWith(prefix));
    }

    @Override
    public void word(String name, int minLength, int maxLength, String letters) {
        long column = cursor.column();
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        long length = 0;
        for (int index; (index = letters.indexOf(cursor.peek())) >= 0; length++) {
            cursor.advance();
            if (observer.wantsLetters()) {
                kept.write(index);
            }
        }
        if (length < minLength && cursor.peek() != ' ' && cursor.peek() != '\n') {
            throw cursor.expected("a letter of " + name + " (one of " + letters + ")");
        }
        if (length < minLength || length > maxLength) {
            throw cursor.invalid(
                    column,
                    nameOfLength(name) + " is " + length + ", but must be in " + range(minLength, maxLength, 0));
        }
        observer.value(nameOfLength(name), length, minLength, maxLength, 0);
        for (byte index : kept.toByteArray()) {
            observer.value(name, index, 0, letters.length() - 1L, 0);
        }
    }

    static String nameOfLength(String name) {
        return "len(" + name + ")";
    }

    @Override
    public void text(String literal) {
        for (int i = 0; i < literal.length(); i++) {
            char expected = literal.charAt(i);
            if (cursor.peek() != expected) {
                throw cursor.expected(Cursor.describe(expected));
            }
            cursor.advance();
            if (expected == '\n') {
                observer.newline();
            }
        }
    }

    @Override
    public Invalid broken(String reason) {
        return cursor.invalid(cursor.column(), reason);
    }

    @Override
    public void derived(String name, long value, long min, long max) {
        observer.derived(name, value, min, max);
    }

    void end() {
        if (cursor.peek() != Cursor.END) {
            throw cursor.expected("the end of the file");
        }
    }
}
