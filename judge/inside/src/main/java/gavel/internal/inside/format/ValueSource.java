package gavel.internal.inside.format;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Where a format's values come from: a file that is read, or choices that are written. */
interface ValueSource {
    /** What a value must satisfy besides its bounds. */
    record Rule(LongPredicate allows, String otherwise) {}

    /** Whether one more item follows in a file that is read, after this many. */
    interface Continuation {
        boolean follows(Cursor cursor, int count);
    }

    /** A number, scaled by ten to the power of {@code decimals}, as its bounds are. The rule forbids few values. */
    long number(String name, long min, long max, int decimals, @Nullable Rule rule);

    /** An integer under a rule of the format's own, which may allow very few. */
    long rare(String name, long min, long max, Rule rule);

    long padded(String name, long min, long max, int digits);

    BigInteger big(String name, BigInteger min, BigInteger max);

    /** The index of one of the words. */
    int option(String name, String[] words);

    /** A string that is not kept. */
    void word(String name, int minLength, int maxLength, String letters);

    /** The length of a string that {@link #letter} then takes, and that {@link #mayRunOn} ends. */
    int length(StringKind kind, int min, int max);

    /** The index of one of the letters. */
    int letter(String name, String letters, @Nullable Rule rule);

    /** Items whose number is not in the file. Returns it. */
    int repeat(String name, int min, int max, Continuation continuation, IntConsumer item);

    void text(String literal);

    /** Reads or writes the part, and returns its text. */
    String spelled(Runnable part);

    /** What to throw when the file cannot be valid for this reason. */
    Invalid broken(String reason);

    /** As {@link #broken}, for a reason that is found later and lies here. */
    default Function<String, Invalid> here() {
        return this::broken;
    }

    /** When drawing, runs the part again until it is valid. */
    default void redraw(Runnable part) {
        part.run();
    }

    /** Registers how to undo a change of state, in case the part around it is drawn again. */
    default void onRedraw(Runnable undo) {}

    /** Says that a reader would take these characters for more of what was just written. */
    default void mayRunOn(String name, IntPredicate more) {}

    /** Announces that many values, so that too large a file is refused before memory is spent on it. */
    default void expect(long values) {}

    /** When drawing, settles the next values of a variable together, because they depend on each other. */
    default void plan(String name, Function<Planner, long[]> values) {}

    /** A value that is not in the file but follows from it, such as a sum. */
    default void derived(String name, long value, long min, long max) {}
}
