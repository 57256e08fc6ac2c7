package gavel.kit;

/** Integers with a bounded sum, from {@link Input#terms}. Only Gavel implements this interface. */
public interface Terms {
    /** The next of them, at this place in the file. */
    int next();
}
