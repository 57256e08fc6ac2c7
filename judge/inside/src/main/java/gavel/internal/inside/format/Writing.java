package gavel.internal.inside.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a valid file from choices. A choice that a rule forbids moves up to the next value that it allows. */
final class Writing implements Source {
    private final Chooser chooser;
    private final Observer observer;
    private final int mostBytes;
    private final StringBuilder file = new StringBuilder();

    Writing(Chooser chooser, Observer observer, int mostBytes) {
        this.chooser = chooser;
        this.observer = observer;
        this.mostBytes = mostBytes;
    }

    @Override
    public long number(String name, long min, long max, int decimals, @Nullable Rule rule) {
        long value = choose(name, min, max, decimals, rule);
        file.append(Reading.spell(value, decimals));
        return value;
    }

    private long choose(String name, long min, long max, int decimals, @Nullable Rule rule) {
        if (min > max) {
            throw broken(name + " has no possible value: its bounds are " + min + ".." + max);
        }
        if (file.length() > mostBytes) {
            throw broken("the file would be larger than " + mostBytes + " bytes");
        }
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

    @Override
    public int option(String name, String[] words) {
        int index = (int) choose(name, 0, words.length - 1L, 0, null);
        file.append(words[index]);
        return index;
    }

    @Override
    public void word(String name, int minLength, int maxLength, String letters) {
        for (long left = choose(Reading.nameOfLength(name), minLength, maxLength, 0, null); left > 0; left--) {
            file.append(letters.charAt((int) choose(name, 0, letters.length() - 1L, 0, null)));
        }
    }

    @Override
    public void text(String literal) {
        file.append(literal);
        if (literal.indexOf('\n') >= 0) {
            observer.newline();
        }
    }

    @Override
    public Invalid broken(String reason) {
        return new Invalid(reason);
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
