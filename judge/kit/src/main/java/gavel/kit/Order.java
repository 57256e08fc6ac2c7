package gavel.kit;

/** What holds among the values of {@link Input#array}. Both together make each larger than the one before. */
public enum Order {
    /** No value comes twice. */
    DISTINCT,
    /** None is smaller than the one before. */
    SORTED
}
