package gavel.kit;

/**
 * How many cells of a {@link Input#charGrid} hold one of these letters, which are written as an alphabet is. Their
 * number is the variable {@code count(letters)}.
 */
public record Cells(String letters, int min, int max) {
    public static Cells exactly(String letters, int count) {
        return new Cells(letters, count, count);
    }

    public static Cells atLeast(String letters, int min) {
        return new Cells(letters, min, Integer.MAX_VALUE);
    }

    public static Cells atMost(String letters, int max) {
        return new Cells(letters, 0, max);
    }
}
