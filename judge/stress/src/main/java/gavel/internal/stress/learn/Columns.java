package gavel.internal.stress.learn;

import com.google.common.math.DoubleMath;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Lines of one width that may be of one sort. The fewer bits it takes to write them down with what they have in
 * common, the likelier that is.
 *
 * @param earlier the slots of the tokens that may bound theirs
 */
record Columns(List<Stretch> stretches, int width, List<Integer> earlier) {
    interface Test {
        boolean holds(Stretch stretch, int line);
    }

    double bits() {
        double bits = IntStream.range(0, width).mapToDouble(this::bits).sum();
        for (int column = 1; column < width; column++) {
            int right = column;
            boolean ordered = isNumeric(right - 1)
                    && isNumeric(right)
                    && boundsOf(right - 1).anyMatch(slot -> boundsOf(right).anyMatch(slot::equals))
                    && always((stretch, line) -> stretch.integer(line, right - 1) <= stretch.integer(line, right));
            bits -= ordered ? lines() : 0;
        }
        return bits
                - vertexCounts()
                        .mapToDouble(
                                slot -> Math.max(surprise(slot, Columns::ofForest), surprise(slot, Columns::ofSimple)))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
    }

    /** Whether the first two tokens of its lines are always the edges of a forest, on as many vertices as this says. */
    boolean isForest(int slot) {
        return vertexCounts().anyMatch(other -> other == slot) && surprise(slot, Columns::ofForest) > 0;
    }

    long lines() {
        return stretches.stream().mapToLong(Stretch::lines).sum();
    }

    boolean always(Test test) {
        return stretches.stream().allMatch(stretch -> stretch.indexes().allMatch(line -> test.holds(stretch, line)));
    }

    private boolean isNumeric(int column) {
        return always((stretch, line) -> stretch.integer(line, column) != Example.NO_INTEGER);
    }

    /** The earlier tokens that the column never passes. */
    Stream<Integer> boundsOf(int column) {
        return earlier.stream()
                .filter(slot -> always((stretch, line) ->
                        stretch.integer(line, column) >= 0 && stretch.integer(line, column) <= stretch.values()[slot]));
    }

    private Stream<Integer> vertexCounts() {
        return width < 2
                ? Stream.empty()
                : boundsOf(0).filter(slot -> boundsOf(1).anyMatch(slot::equals));
    }

    private double bits(int column) {
        if (!isNumeric(column)) {
            List<String> tokens = stretches.stream()
                    .flatMap(stretch -> stretch.indexes().mapToObj(line -> stretch.token(line, column)))
                    .toList();
            long letters =
                    tokens.stream().flatMapToInt(String::chars).distinct().count();
            return log2(letters + 1.0)
                    * tokens.stream().mapToDouble(token -> token.length() + 1).sum();
        }
        LongSummaryStatistics seen = stretches.stream()
                .flatMapToLong(stretch -> stretch.indexes().mapToLong(line -> stretch.integer(line, column)))
                .summaryStatistics();
        double range = (double) seen.getMax() - (double) seen.getMin() + 1;
        // A range of its own must be written down too.
        double own = seen.getCount() == 0 ? 0 : ((double) seen.getCount() + 2) * log2(range);
        double bounded = boundsOf(column)
                .mapToDouble(slot -> stretches.stream()
                        .mapToDouble(stretch -> stretch.lines() * log2(Math.max(1, (double) stretch.values()[slot])))
                        .sum())
                .reduce(own, Math::min);
        // As the parents in a tree, which are lower than their children.
        boolean belowIndex = seen.getMin() >= 0 && always((stretch, line) -> stretch.integer(line, column) <= line + 1);
        double indexed = stretches.stream()
                .flatMapToInt(Stretch::indexes)
                .mapToDouble(line -> log2(line + 1))
                .sum();
        return belowIndex ? Math.min(bounded, indexed) : bounded;
    }

    /** How many bits of luck random pairs need to be such a graph; negative infinity if these are none. */
    private double surprise(int slot, ToDoubleBiFunction<Stretch, Integer> graph) {
        return stretches.stream()
                .filter(stretch -> stretch.lines() > 0 && stretch.values()[slot] <= 10L * stretch.lines() + 10)
                .mapToDouble(stretch -> graph.applyAsDouble(stretch, (int) stretch.values()[slot]))
                .reduce(0, Double::sum);
    }

    private static double ofForest(Stretch edges, int vertices) {
        int[] roots = IntStream.rangeClosed(0, vertices).toArray();
        long[] sizes = LongStream.rangeClosed(0, vertices).map(any -> 1).toArray();
        double joined = vertices;
        double bits = 0;
        for (int line = 0; line < edges.lines(); line++) {
            int u = root(roots, (int) edges.integer(line, 0));
            int v = root(roots, (int) edges.integer(line, 1));
            if (u == v || line == vertices - 1) {
                return Double.NEGATIVE_INFINITY;
            }
            bits += bitsToMiss(joined, vertices);
            joined += 2.0 * (double) sizes[u] * (double) sizes[v];
            roots[u] = v;
            sizes[v] += sizes[u];
        }
        return bits;
    }

    private static int root(int[] roots, int vertex) {
        int at = vertex;
        while (roots[at] != at) {
            roots[at] = roots[roots[at]];
            at = roots[at];
        }
        return at;
    }

    private static double ofSimple(Stretch edges, int vertices) {
        Set<Long> seen = new HashSet<>();
        double bits = 0;
        for (int line = 0; line < edges.lines(); line++) {
            long u = edges.integer(line, 0);
            long v = edges.integer(line, 1);
            if (u == v || !seen.add(Math.min(u, v) * (vertices + 1L) + Math.max(u, v))) {
                return Double.NEGATIVE_INFINITY;
            }
            bits += bitsToMiss(vertices + 2.0 * line, vertices);
        }
        return bits;
    }

    /** For a random pair of vertices to be none of so many. */
    private static double bitsToMiss(double pairs, int vertices) {
        double all = Math.max(1, (double) vertices * vertices);
        return log2(all / Math.max(1, all - pairs));
    }

    private static double log2(double value) {
        return DoubleMath.log2(value);
    }
}
