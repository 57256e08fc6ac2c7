package gavel.kit;

/**
 * The shape of a problem's input, written once. Gavel runs it to validate a file, to draw a new one, and to shrink one.
 * It must depend on nothing but the values that {@link Input} returns: no static state, clock or randomness.
 */
public interface Format {
    /** Walks through one whole file, from its first value to its last line end. */
    void describe(Input in);
}
