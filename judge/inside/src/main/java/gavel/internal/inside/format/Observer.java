package gavel.internal.inside.format;

import java.util.function.LongConsumer;

/** Is told of each value in a file, in order. */
public interface Observer {
    Observer NONE = (name, value, min, max, decimals) -> {};

    /** The value and its bounds are scaled by ten to the power of {@code decimals}. */
    void value(String name, long value, long min, long max, int decimals);

    default void derived(String name, long value, long min, long max) {}

    /** A count that is known only after what it counts. It is to be given to the result. */
    default LongConsumer later(String name, long min, long max) {
        return value -> value(name, value, min, max, 0);
    }

    /** Returns how to forget all that it is told from now on, as far as that matters to it. */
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
