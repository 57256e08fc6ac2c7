package gavel.internal.inside.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Writes a valid file from choices. A choice that a rule forbids moves up to the next value that it allows. */
final class WritingSource implements ValueSource {
    private static final IntPredicate NOTHING = character -> false;
    private static final IntPredicate DIGITS = Numerals::isDigit;

    private final Chooser chooser;
    private final Observer observer;
    private final int mostBytes;
    private final StringBuilder file = new StringBuilder();
    private final Redraws redraws;

    /** The characters that a reader would take for more of the last value, and its name. */
    private IntPredicate more = NOTHING;

    private String last = "";
    private @Nullable String ranOn;

    WritingSource(Chooser chooser, Observer observer, int mostBytes) {
        this.chooser = chooser;
        this.observer = observer;
        this.mostBytes = mostBytes;
        redraws = new Redraws(chooser, this::mark, file::length);
    }

    private Runnable mark() {
        int length = file.length();
        IntPredicate oldMore = more;
        String oldLast = last;
        Runnable forget = observer.mark();
        return () -> {
            file.setLength(length);
            more = oldMore;
            last = oldLast;
            forget.run();
        };
    }

    private void append(String text) {
        if (!text.isEmpty()) {
            begin(text.charAt(0));
            file.append(text);
        }
    }

    private void begin(char first) {
        if (more.test(first)) {
            ranOn = last;
        }
        more = NOTHING;
    }

    @Override
    public void mayRunOn(String name, IntPredicate next) {
        more = NOTHING.equals(more) ? next : more.or(next);
        last = name;
    }

    /** The name of a value whose end a reader may miss, because what follows could be part of it. */
    Optional<String> ranOn() {
        return Optional.ofNullable(ranOn);
    }

    @Override
    public long number(String name, long min, long max, int decimals, @Nullable Rule rule) {
        long value = choose(name, min, max, decimals, rule);
        appendNumber(name, Numerals.spell(value, decimals));
        return value;
    }

    private void appendNumber(String name, String number) {
        append(number);
        mayRunOn(name, DIGITS);
    }

    private long choose(String name, long min, long max, int decimals, @Nullable Rule rule) {
        requireRoom(name, min, max);
        long first = chooser.choose(name, min, max, decimals);
        long value = first;
        while (rule != null && !rule.allows().test(value)) {
            value = value == max ? min : value + 1;
            if (value == first) {
                throw broken("every value of " + name + " " + rule.otherwise());
            }
        }
        observer.value(name, value, min, max, decimals);
        return value;
    }

    private void requireRoom(String name, long min, long max) {
        if (min > max) {
            throw broken(name + " has no possible value: its bounds are " + min + ".." + max);
        }
        expect(0);
    }

    @Override
    public void expect(long values) {
        if (values > mostBytes - file.length()) {
            throw new Invalid("the file would be larger than " + mostBytes + " bytes", Invalid.Outlook.NONE);
        }
    }

    @Override
    public long rare(String name, long min, long max, Rule rule) {
        requireRoom(name, min, max);
        long value = chooser.chooseAllowed(name, min, max, rule.allows());
        if (!rule.allows().test(value)) {
            throw broken("every value of " + name + " that was tried in " + min + ".." + max + " " + rule.otherwise());
        }
        observer.value(name, value, min, max, 0);
        appendNumber(name, Long.toString(value));
        return value;
    }

    @Override
    public long padded(String name, long min, long max, int digits) {
        long value = choose(name, min, max, 0, null);
        String number = Long.toString(value);
        append("0".repeat(digits - number.length()) + number);
        return value;
    }

    @Override
    public BigInteger big(String name, BigInteger min, BigInteger max) {
        if (min.compareTo(max) > 0) {
            throw broken(name + " has no possible value: its bounds are " + Limbs.brief(min) + ".." + Limbs.brief(max));
        }
        expect(0);
        Limbs limbs = new Limbs(name, min, max);
        BigInteger value = limbs.choose(chooser);
        limbs.report(value, observer);
        appendNumber(name, value.toString());
        return value;
    }

    @Override
    public int option(String name, String[] words) {
        int index = (int) choose(name, 0, words.length - 1L, 0, null);
        append(words[index]);
        mayRunOn(name, next -> next != '\n' && ReadingSource.startsOne(words[index] + (char) next, words));
        return index;
    }

    @Override
    public void word(String name, int minLength, int maxLength, String letters) {
        Strings.plain(this, StringKind.plain(name, letters), minLength, maxLength);
    }

    @Override
    public int length(StringKind kind, int min, int max) {
        requireRoom(kind.nameOfLength(), min, max);
        long length = chooser.choose(kind.nameOfLength(), min, max, 0) / kind.step() * kind.step();
        observer.value(kind.nameOfLength(), length, min, max, 0);
        return (int) length;
    }

    @Override
    public int letter(String name, String letters, @Nullable Rule rule) {
        int index = (int) choose(name, 0, letters.length() - 1L, 0, rule);
        begin(letters.charAt(index));
        file.append(letters.charAt(index));
        return index;
    }

    @Override
    public int repeat(String name, int min, int max, Continuation continuation, IntConsumer item) {
        int count = (int) choose(name, min, max, 0, null);
        for (int i = 0; i < count; i++) {
            int before = file.length();
            item.accept(i);
            ranOn = file.length() == before ? name : ranOn;
            expect(0);
        }
        return count;
    }

    @Override
    public void text(String literal) {
        append(literal);
        if (literal.indexOf('\n') >= 0) {
            observer.newline();
        }
    }

    @Override
    public String spelled(Runnable part) {
        int start = file.length();
        part.run();
        return file.substring(start);
    }

    @Override
    public Invalid broken(String reason) {
        return new Invalid(reason);
    }

    @Override
    public void redraw(Runnable part) {
        redraws.run(part);
    }

    @Override
    public void onRedraw(Runnable undo) {
        redraws.onRedraw(undo);
    }

    @Override
    public void plan(String name, Function<Planner, long[]> values) {
        chooser.plan(name, values);
    }

    @Override
    public void derived(String name, long value, long min, long max) {
        observer.derived(name, value, min, max);
    }

    byte[] bytes() {
        return file.toString().getBytes(UTF_8);
    }
}
