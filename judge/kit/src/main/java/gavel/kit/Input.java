package gavel.kit;

import java.util.LongSummaryStatistics;

/**
 * One input file, which is being either read or written. Each call names the next thing in the file and returns its
 * value, so later bounds can depend on earlier values. Bounds are inclusive. Names appear in messages and in
 * {@code draw:} settings, and hold no spaces.
 *
 * <p>Methods for one value take no separator. Methods for many values take whole lines, with single spaces and the line
 * end, and keep no values, so that files of any size stream. Only Gavel implements this interface.
 */
public interface Input {
    /** Whether the file belongs to the dataset with this name, in any letter case. */
    boolean is(String dataset);

    /** One space. */
    Input space();

    /** One line feed. */
    Input newline();

    /** Exactly this text, such as the slash of a fraction. */
    Input literal(String text);

    /** An integer with no plus sign and no leading zero. */
    int integer(String name, int min, int max);

    /** As {@link #integer}, for 64 bits. */
    long longInteger(String name, long min, long max);

    /** A decimal without an exponent, with at most {@code decimals} digits after the point. */
    double real(String name, double min, double max, int decimals);

    /** One of these words, such as the kind of a query. */
    String oneOf(String name, String... words);

    /** A string over an ASCII alphabet, where {@code a-z} is a range. Its length is the variable {@code len(name)}. */
    Input word(String name, int minLength, int maxLength, String alphabet);

    /** A line with the number of cases, and then that many cases. */
    void cases(String name, int min, int max, Runnable oneCase);

    /** A line of integers. */
    LongSummaryStatistics integers(String name, int count, long min, long max);

    /** A line of decimals, each as in {@link #real}. */
    void reals(String name, int count, double min, double max, int decimals);

    /** Lines of integers. */
    LongSummaryStatistics grid(String name, int rows, int columns, long min, long max);

    /** A line of integers that all differ. */
    void distinct(String name, int count, long min, long max);

    /** A line of integers, none smaller than the one before. */
    void sorted(String name, int count, long min, long max);

    /** A line of integers, each larger than the one before. */
    void increasing(String name, int count, long min, long max);

    /** A line with 1 to {@code size} in any order. */
    void permutation(String name, int size);

    /** A tree on the vertices 1 to {@code vertices}: one line {@code u v} for each edge. */
    void tree(String name, int vertices);

    /** A tree whose lines go on after {@code u v}, as in {@code () -> in.space().integer("w", 1, 9)}. */
    void tree(String name, int vertices, Runnable restOfLine);

    /** An undirected graph on 1 to {@code vertices} with no loop and no repeated edge: one line {@code u v} for each. */
    void graph(String name, int vertices, int edges);

    /** A graph whose lines go on after {@code u v}. */
    void graph(String name, int vertices, int edges, Runnable restOfLine);

    /** As {@link #graph(String, int, int)}, and connected. */
    void connectedGraph(String name, int vertices, int edges);

    /** A connected graph whose lines go on after {@code u v}. */
    void connectedGraph(String name, int vertices, int edges, Runnable restOfLine);

    /**
     * Announces {@code count} integers that lie anywhere further on and whose sum is bounded. This takes nothing from
     * the file; {@link Terms#next} does. The sum is the variable {@code sum(name)}.
     */
    Terms terms(String name, int count, int min, int max, long minSum, long maxSum);

    /** A rule that bounds cannot express. A drawn file that breaks it is drawn again, so most files should keep it. */
    void require(boolean holds, String rule);
}
