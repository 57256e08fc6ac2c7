package gavel.kit;

/** Integers with a bounded sum, from {@link Input#terms}. Only Gavel implements this interface. */
public interface Terms {
    /** The next of them, at this place in the file. */
    int next();

    /** Takes the next of them as the length of a string, which stands in the file in its place. */
    String nextString(String name, String alphabet);
}
