package gavel.internal.inside.format;

import java.util.function.LongConsumer;

/** Is told of each value in a file, in order. */
public interface Observer {
    Observer NONE = (name, value, min, max, decimals) -> {};

    /** The value and its bounds are scaled by ten to the power of {@code decimals}. */
    void value(String name, long value, long min, long max, int decimals);

    default void derived(String name, long value, long min, long max) {}

    /** Announces a count that is known only after its items. Pass its value to the returned consumer. */
    default LongConsumer later(String name, long min, long max) {
        return value -> value(name, value, min, max, 0);
    }

    /** Returns an action that undoes what the observer is told from now on, for a part that is drawn again. */
    default Runnable mark() {
        return () -> {};
    }

    /** The end of a line. */
    default void newline() {}

    /** Whether it needs every letter of a word and every limb of a big integer, which have no bounds worth telling. */
    default boolean wantsLetters() {
        return false;
    }
}
