package gavel.kit;

import java.math.BigInteger;
import java.util.LongSummaryStatistics;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * One input file, which is being either read or written. Each call names the next thing in the file and returns its
 * value, so later bounds can depend on earlier values. Bounds are inclusive. Names appear in messages and in
 * {@code draw:} settings, and hold no spaces.
 *
 * <p>Methods for one value take no separator. Methods for many values take whole lines, with single spaces and the line
 * end. Those that return no values keep none, so that files of any size stream. Only Gavel implements this interface.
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

    /** An integer that also keeps a rule, such as "divides N". Only this value is drawn again until it does. */
    int integer(String name, int min, int max, String rule, IntPredicate holds);

    /** As {@link #integer(String, int, int, String, IntPredicate)}, for 64 bits. */
    long longInteger(String name, long min, long max, String rule, LongPredicate holds);

    /** An integer of up to 10,000 digits. Beyond 64 bits, each number of digits is drawn as often. */
    BigInteger bigInteger(String name, BigInteger min, BigInteger max);

    /** An integer that is not negative, filled with leading zeros to exactly {@code digits} digits, at most 9. */
    int padded(String name, int min, int max, int digits);

    /** A decimal without an exponent, with at most {@code decimals} digits after the point. */
    double real(String name, double min, double max, int decimals);

    /** One of these words, such as the kind of a query. */
    String oneOf(String name, String... words);

    /** A string over an ASCII alphabet, where {@code a-z} is a range. Its length is the variable {@code len(name)}. */
    Input word(String name, int minLength, int maxLength, String alphabet);

    /** As {@link #word}, and returns it. */
    String string(String name, int minLength, int maxLength, String alphabet);

    /** Words with single spaces between them, which count towards its length. */
    String text(String name, int minLength, int maxLength, String alphabet);

    /** A balanced string of brackets. Each pair, such as {@code "()"}, is an opening one and one that closes it. */
    String brackets(String name, int minLength, int maxLength, String... pairs);

    /** A line with the number of cases, and then that many cases. */
    void cases(String name, int min, int max, Runnable oneCase);

    /** Items up to the end of the file. Their number is the variable {@code name}, and is returned. */
    int untilEnd(String name, int min, int max, Runnable oneItem);

    /** As {@link #untilEnd}, up to and with a line that holds only the sentinel, such as {@code "0 0"}. */
    int until(String name, int min, int max, String sentinel, Runnable oneItem);

    /** As {@link #untilEnd}, within a line, for as long as the separator follows. It takes no line end. */
    int separated(String name, int min, int max, String separator, Runnable oneItem);

    /** Items, such as lines, of which no two have the same text. Each is drawn as in {@link #redraw(Runnable)}. */
    void different(int count, Runnable oneItem);

    /** A line of integers. */
    LongSummaryStatistics integers(String name, int count, long min, long max);

    /** A line of integers, which it returns. */
    int[] array(String name, int count, int min, int max, Order... order);

    /** As {@link #array}, for 64 bits. */
    long[] longArray(String name, int count, long min, long max, Order... order);

    /** Lines of integers, which it returns. */
    int[][] rows(String name, int rows, int columns, int min, int max);

    /** Lines of letters from the alphabet and from the counted cells, which are placed uniformly. */
    String[] charGrid(String name, int rows, int columns, String alphabet, Cells... counted);

    /**
     * Lines of integers that all differ, such as points: {@code tuples("x y", n, 0, 20, 0, 20)}. It takes a name for
     * each column, with spaces between them, and then each column's least and greatest value.
     */
    long[][] tuples(String names, int count, long... bounds);

    /** Tuples whose lines go on with something that may repeat. */
    long[][] tuples(String names, int count, Runnable restOfLine, long... bounds);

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

    /** A graph of any kind: one line {@code u v} for each edge. It returns these pairs. */
    int[][] edges(String name, int vertices, int edges, Graph... kind);

    /** Edges whose lines go on after {@code u v}. */
    int[][] edges(String name, int vertices, int edges, Runnable restOfLine, Graph... kind);

    /**
     * A tree whose root is the first vertex: a line with the parent of each of the others, which it returns. It may be
     * {@link Graph#ORDERED} and {@link Graph#FROM_ZERO}.
     */
    int[] parents(String name, int vertices, Graph... kind);

    /**
     * Announces {@code count} integers that lie anywhere further on and whose sum is bounded. This takes nothing from
     * the file; {@link Terms#next} does. The sum is the variable {@code sum(name)}.
     */
    Terms terms(String name, int count, int min, int max, long minSum, long maxSum);

    /** Announces integers that lie anywhere further on, each at least {@code step} above the one before. */
    LongSupplier rising(String name, int count, long min, long max, long step);

    /** Announces decimals that lie anywhere further on, each larger than the one before. */
    DoubleSupplier risingReals(String name, int count, double min, double max, int decimals);

    /**
     * A rule that bounds cannot express. When a draw breaks it, the innermost {@link #redraw(Runnable)} around it begins
     * again, or else the whole file.
     */
    void require(boolean holds, String rule);

    /**
     * A part of the file, such as a line or a case, that is drawn again by itself until it keeps its rules. It may run
     * many times, so it must change nothing outside itself before its last {@link #require}.
     */
    void redraw(Runnable part);

    /** A part that is drawn again until its value keeps the rule. It returns that value. */
    <T> T redraw(Supplier<T> part, String rule, Predicate<? super T> holds);
}
