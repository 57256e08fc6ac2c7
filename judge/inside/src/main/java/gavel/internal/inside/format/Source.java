package gavel.internal.inside.format;

import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Where a format's values come from: a file that is read, or choices that are written. */
interface Source {
    /** What a value must satisfy besides its bounds. */
    record Rule(LongPredicate allows, String otherwise) {}

    /** A number, scaled by ten to the power of {@code decimals}, as its bounds are. */
    long number(String name, long min, long max, int decimals, @Nullable Rule rule);

    /** The index of one of the words. */
    int option(String name, String[] words);

    void word(String name, int minLength, int maxLength, String letters);

    void text(String literal);

    /** What to throw when the file cannot be valid for this reason. */
    Invalid broken(String reason);

    /** When drawing, settles the next values of a variable together, because they depend on each other. */
    default void plan(String name, Function<Planner, long[]> values) {}

    /** A value that is not in the file but follows from it, such as a sum. */
    default void derived(String name, long value, long min, long max) {}
}
