package gavel.internal.inside.format;

/** Is told of each value in a file, in order. */
public interface Observer {
    Observer NONE = (name, value, min, max, decimals) -> {};

    /** The value and its bounds are scaled by ten to the power of {@code decimals}. */
    void value(String name, long value, long min, long max, int decimals);

    default void derived(String name, long value, long min, long max) {}

    /** The end of a line. */
    default void newline() {}

    /** Whether it needs every letter of a word, which then has to be held in memory. */
    default boolean wantsLetters() {
        return false;
    }
}
