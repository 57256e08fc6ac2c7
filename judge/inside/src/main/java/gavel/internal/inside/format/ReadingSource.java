package gavel.internal.inside.format;

import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads a file strictly: each valid file has one spelling, but for zeros after the point. */
final class ReadingSource implements ValueSource {
    private static final int MOST_SPARE = 1024;

    private final Cursor cursor;
    private final Numerals numerals;
    private final Observer observer;

    /**
     * A string stops at its greatest length, since another may follow it directly. If more of its letters stand there
     * and fit nothing else, this field lets the error say that the string is too long.
     */
    private @Nullable Overhang overhang;

    /** The last word's letters beyond its least length. A word that follows without a separator may need them. */
    private String spare = "";

    private String lettersOfWord = "";
    private long endOfWord = -1;

    private record Overhang(long offset, long column, StringKind kind, int min, int max) {}

    ReadingSource(InputStream in, Observer observer) {
        cursor = new Cursor(in);
        numerals = new Numerals(cursor);
        this.observer = observer;
    }

    @Override
    public long number(String name, long min, long max, int decimals, @Nullable Rule rule) {
        long column = cursor.column();
        long value;
        try {
            value = numerals.scaled(name, decimals);
        } catch (ArithmeticException e) {
            throw cursor.invalid(
                    column, name + " has too many digits; it must be in " + Numerals.range(min, max, decimals));
        }
        requireWithin(column, name, value, min, max, decimals);
        if (rule != null && !rule.allows().test(value)) {
            throw cursor.invalid(column, name + " is " + value + ", which " + rule.otherwise());
        }
        observer.value(name, value, min, max, decimals);
        return value;
    }

    private void requireWithin(long column, String name, long value, long min, long max, int decimals) {
        if (value < min || value > max) {
            throw outside(column, name, Numerals.spell(value, decimals), Numerals.range(min, max, decimals));
        }
    }

    private Invalid outside(long column, String name, String value, String range) {
        return cursor.invalid(column, name + " is " + value + ", but must be in " + range);
    }

    @Override
    public long rare(String name, long min, long max, Rule rule) {
        return number(name, min, max, 0, rule);
    }

    @Override
    public long padded(String name, long min, long max, int digits) {
        long column = cursor.column();
        long value = numerals.padded(name, digits);
        requireWithin(column, name, value, min, max, 0);
        observer.value(name, value, min, max, 0);
        return value;
    }

    @Override
    public BigInteger big(String name, BigInteger min, BigInteger max) {
        long column = cursor.column();
        BigInteger value = numerals.big(name);
        if (value.compareTo(min) < 0 || value.compareTo(max) > 0) {
            throw outside(column, name, Limbs.brief(value), Limbs.brief(min) + ".." + Limbs.brief(max));
        }
        if (observer.wantsLetters()) {
            new Limbs(name, min, max).report(value, observer);
        }
        return value;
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

    static boolean startsOne(String prefix, String[] words) {
        return Arrays.stream(words).anyMatch(word -> word.startsWith(prefix));
    }

    @Override
    public void word(String name, int minLength, int maxLength, String letters) {
        StringKind kind = StringKind.plain(name, letters);
        long start = cursor.offset();
        long column = cursor.column();
        StringBuilder taken = new StringBuilder(start == endOfWord ? spare : "");
        int lent = taken.length();
        int length = 0;
        for (; length < maxLength && kind.has(cursor.peek()); length++, cursor.advance()) {
            if (taken.append((char) cursor.peek()).length() > 2 * MOST_SPARE && !observer.wantsLetters()) {
                taken.delete(0, MOST_SPARE);
            }
        }
        for (;
                length < minLength
                        && lent > 0
                        && taken.length() > length
                        && kind.has(taken.charAt(taken.length() - 1 - length));
                lent--) {
            length++;
        }
        takeLength(new Overhang(cursor.offset(), column, kind, minLength, maxLength), length);
        for (int i = taken.length() - length; observer.wantsLetters() && i < taken.length(); i++) {
            observer.value(name, letters.indexOf(taken.charAt(i)), 0, letters.length() - 1L, 0);
        }
        int surplus = length - minLength + (letters.equals(lettersOfWord) ? lent : 0);
        spare = taken.substring(taken.length() - Math.min(Math.min(surplus, MOST_SPARE), taken.length()));
        lettersOfWord = letters;
        endOfWord = cursor.offset();
    }

    @Override
    public int length(StringKind kind, int min, int max) {
        int length = 0;
        while (length < max && kind.has(cursor.peek(length))) {
            length++;
        }
        while (kind.spaced() && length > 0 && cursor.peek(length - 1) == ' ') {
            length--;
        }
        takeLength(new Overhang(cursor.offset() + length, cursor.column(), kind, min, max), length);
        return length;
    }

    private void takeLength(Overhang end, int length) {
        StringKind kind = end.kind();
        if (length < end.min() || length % kind.step() != 0) {
            while (cursor.offset() < end.offset()) {
                cursor.advance();
            }
            if (cursor.peek() != ' ' && cursor.peek() != '\n') {
                throw expectedLetter(kind.name(), kind.letters());
            }
        }
        requireWithin(end.column(), kind.nameOfLength(), length, end.min(), end.max(), 0);
        if (length % kind.step() != 0) {
            throw cursor.invalid(end.column(), kind.nameOfLength() + " is " + length + ", but must be even");
        }
        observer.value(kind.nameOfLength(), length, end.min(), end.max(), 0);
        overhang = length == end.max() ? end : null;
    }

    private Invalid expectedLetter(String name, String letters) {
        return cursor.expected("a letter of " + name + " (one of " + letters + ")");
    }

    @Override
    public int letter(String name, String letters, @Nullable Rule rule) {
        int index = letters.indexOf(cursor.peek());
        if (index < 0) {
            throw expectedLetter(name, letters);
        }
        if (rule != null && !rule.allows().test(index)) {
            throw broken(name + " has " + Cursor.describe(cursor.peek()) + " here, which " + rule.otherwise());
        }
        cursor.advance();
        if (observer.wantsLetters()) {
            observer.value(name, index, 0, letters.length() - 1L, 0);
        }
        return index;
    }

    @Override
    public int repeat(String name, int min, int max, Continuation continuation, IntConsumer item) {
        LongConsumer total = observer.later(name, min, max);
        int count = 0;
        for (; continuation.follows(cursor, count); count++) {
            if (count >= max) {
                throw broken("more follows, but " + name + " must be in " + Numerals.range(min, max, 0));
            }
            item.accept(count);
        }
        requireWithin(cursor.column(), name, count, min, max, 0);
        total.accept(count);
        return count;
    }

    @Override
    public void text(String literal) {
        for (int i = 0; i < literal.length(); i++) {
            char expected = literal.charAt(i);
            if (cursor.peek() != expected) {
                throw expected(Cursor.describe(expected));
            }
            cursor.advance();
            if (expected == '\n') {
                observer.newline();
            }
        }
    }

    private Invalid expected(String what) {
        Overhang end = overhang;
        if (end == null || end.offset() != cursor.offset() || !end.kind().has(cursor.peek())) {
            return cursor.expected(what);
        }
        long length = end.max();
        for (; end.kind().has(cursor.peek()); length++) {
            cursor.advance();
        }
        return outside(
                end.column(),
                end.kind().nameOfLength(),
                Long.toString(length),
                Numerals.range(end.min(), end.max(), 0));
    }

    @Override
    public String spelled(Runnable part) {
        return cursor.spelled(part);
    }

    @Override
    public Invalid broken(String reason) {
        return cursor.invalid(cursor.column(), reason);
    }

    @Override
    public Function<String, Invalid> here() {
        return cursor.here();
    }

    @Override
    public void derived(String name, long value, long min, long max) {
        observer.derived(name, value, min, max);
    }

    void end() {
        if (cursor.peek() != Cursor.END) {
            throw expected("the end of the file");
        }
    }
}
