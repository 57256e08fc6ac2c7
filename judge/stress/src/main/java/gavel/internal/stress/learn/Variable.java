package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One named value of a format, with what the examples show of it. The number of a word is its length. */
final class Variable {
    /** A word with more different values than this is drawn from its letters, and not from those values. */
    private static final int MOST_OPTIONS = 8;

    enum Kind {
        INTEGER,
        PADDED,
        /** Its numbers are scaled by ten to the power of its places. */
        REAL,
        BIG,
        WORD,
        /** The number of an item, from 0. */
        INDEX,
        /** How many items there are, where the file does not say. */
        TALLY
    }

    /** In the file's order. */
    final int id;

    final Kind kind;
    final int places;

    /** The slot that it is in, or of the index of its repeat. */
    final int slot;

    /** The block that holds its line. */
    final Shape.Block block;

    final Relations relations;
    final LongSummaryStatistics seen = new LongSummaryStatistics();
    final BitSet letters = new BitSet();

    /** Present if it comes many times: in a list, or once in each item of a repeat. */
    @Nullable
    Series series;

    /** Whether it says how many there are of something, so that it may be lower than in any example. */
    boolean counts;

    private final SortedSet<String> words = new TreeSet<>();
    private @Nullable Range<BigInteger> big;
    private long timesLeast;
    private long timesMost;

    Variable(int id, Kind kind, int places, int slot, Shape.Block block, Relations relations) {
        this.id = id;
        this.kind = kind;
        this.places = places;
        this.slot = slot;
        this.block = block;
        this.relations = relations;
    }

    void add(long value) {
        timesLeast = value < seen.getMin() ? 1 : timesLeast + (value == seen.getMin() ? 1 : 0);
        timesMost = value > seen.getMax() ? 1 : timesMost + (value == seen.getMax() ? 1 : 0);
        seen.accept(value);
    }

    /** Records a token's letters or digits, and returns the variable's number for it. */
    long parse(String text) {
        switch (kind) {
            case WORD -> {
                text.chars().forEach(letters::set);
                if (words.size() <= MOST_OPTIONS) {
                    words.add(text);
                }
                return text.length();
            }
            case BIG -> {
                Range<BigInteger> value = Range.singleton(new BigInteger(text));
                big = big == null ? value : big.span(value);
                return 0;
            }
            default -> {
                return new BigDecimal(text)
                        .movePointRight(kind == Kind.REAL ? places : 0)
                        .longValueExact();
            }
        }
    }

    Range<BigInteger> bigRange() {
        return requireNonNull(big);
    }

    /** The few words that it is always one of; empty if it may be others. */
    List<String> options() {
        boolean few = words.size() <= MOST_OPTIONS && seen.getCount() >= 3L * words.size() && seen.getMax() <= 30;
        return few && !counts ? List.copyOf(words) : List.of();
    }

    /** About how many values it may have. */
    double choices() {
        return kind == Kind.WORD
                ? Math.pow(letters.cardinality(), seen.getAverage())
                : kind == Kind.BIG ? Double.POSITIVE_INFINITY : (double) seen.getMax() - (double) seen.getMin() + 1;
    }

    /** Whether so many examples stop at one small value that it must be the real bound. */
    boolean hasFirmLeast() {
        return seen.getMin() <= 3 && seen.getCount() >= 20 && timesLeast >= 2;
    }

    /** Whether several examples stop at exactly its greatest value. */
    boolean hasFirmMost() {
        return timesMost > 2;
    }

    /** Whether it can stand in a formula. */
    boolean isOperand() {
        return kind == Kind.INTEGER || kind == Kind.WORD || kind == Kind.INDEX || kind == Kind.REAL;
    }

    boolean isLong() {
        return seen.getMax() > Formula.LARGE || seen.getMin() < -Formula.LARGE;
    }
}
