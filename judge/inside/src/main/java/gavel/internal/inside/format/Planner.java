package gavel.internal.inside.format;

import gavel.kit.Rng;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Draws values that depend on each other, fairly: choosing them one at a time would favour the first. */
final class Planner {
    private static final DrawSettings.Style[] SHAPES = {
        DrawSettings.Style.RANDOM,
        DrawSettings.Style.RANDOM,
        DrawSettings.Style.PATH,
        DrawSettings.Style.STAR,
        DrawSettings.Style.BINARY
    };

    private final RandomChooser drawing;
    private final Rng rng;
    private final DrawSettings drawSettings;

    Planner(RandomChooser drawing, Rng rng, DrawSettings drawSettings) {
        this.drawing = drawing;
        this.rng = rng;
        this.drawSettings = drawSettings;
    }

    Rng rng() {
        return rng;
    }

    /** One value, as the variable's settings have it. */
    long pick(String name, long min, long max) {
        return drawing.pick(name, min, max, 0);
    }

    /** The lower end of the range that is set for the variable, or else its bound. */
    long low(String name, long min, long max) {
        return drawSettings.low(name, min, max, 0);
    }

    long high(String name, long min, long max) {
        return drawSettings.high(name, min, max, 0);
    }

    boolean isPinned(String name) {
        return drawSettings.hasRange(name);
    }

    boolean hasStyle(String name) {
        return drawSettings.style(name) != null;
    }

    /** The shape that is set for a tree, or else any. */
    DrawSettings.Style shape(String name) {
        DrawSettings.Style style = drawSettings.style(name);
        return style == null ? SHAPES[rng.between(0, SHAPES.length - 1)] : style;
    }

    /** Returns a vertex's parent in a tree of this shape whose root is 0. */
    int parent(DrawSettings.Style shape, int vertex) {
        return switch (shape) {
            case PATH -> vertex - 1;
            case STAR -> 0;
            case BINARY -> (vertex - 1) / 2;
            default -> rng.between(0, vertex - 1);
        };
    }

    /** Ascending, each at least {@code step} above the one before. */
    long[] rising(String name, int count, long min, long max, int decimals, long step) {
        long[] values = new long[count];
        Arrays.setAll(values, i -> drawing.pick(name, min, max - step * (count - 1), decimals));
        Arrays.sort(values);
        Arrays.setAll(values, i -> values[i] + step * i);
        return values;
    }

    /**
     * Numbers below {@code size}, in a random order, of which about {@code wanted} will be used. They may repeat, but only
     * where that is rare.
     */
    LongSupplier sample(long size, long wanted) {
        if (size > 8 * wanted) {
            return () -> rng.between(0, size - 1);
        }
        PrimitiveIterator.OfInt order = Arrays.stream(shuffled((int) size)).iterator();
        return order::nextInt;
    }

    long[] independent(String name, int count, long min, long max) {
        long[] values = new long[count];
        Arrays.setAll(values, i -> pick(name, min, max));
        return values;
    }

    /** Spreads repeats out to their free neighbours, so the variable's distribution still shows. */
    long[] distinct(String name, int count, long min, long max) {
        long[] ascending = independent(name, count, min, max);
        Arrays.sort(ascending);
        for (int i = 0; i < count; i++) {
            ascending[i] = Chooser.clamp(ascending[i], i == 0 ? min : ascending[i - 1] + 1, max - (count - 1 - i));
        }
        return Arrays.stream(shuffled(count)).mapToLong(i -> ascending[i]).toArray();
    }

    int[] shuffled(int count) {
        int[] order = IntStream.range(0, count).toArray();
        rng.shuffle(order);
        return order;
    }

    /** Draws the terms freely, then scales them if their sum is set or out of bounds. */
    long[] terms(String name, int count, long min, long max, long minSum, long maxSum) {
        long[] terms = independent(name, count, min, max);
        long sum = Arrays.stream(terms).sum();
        String sumName = BoundedSum.nameOfSum(name);
        long gap = sum > maxSum || drawSettings.mention(sumName)
                ? drawing.pick(sumName, minSum, maxSum, 0) - sum
                : Math.max(0, minSum - sum);
        long end = gap < 0 ? min : max;
        double share = gap == 0 ? 0 : (double) gap / (double) (end * count - sum);
        for (int i = 0; i < count; i++) {
            long step = (long) ((double) (end - terms[i]) * share);
            terms[i] += step;
            gap -= step;
        }
        int[] order = shuffled(count);
        for (int i = 0; gap != 0; i = (i + 1) % count) {
            long moved = Chooser.clamp(terms[order[i]] + Long.signum(gap), min, max);
            gap -= moved - terms[order[i]];
            terms[order[i]] = moved;
        }
        return terms;
    }

    /** Both ends of each edge. The vertices' numbers and the edges' order say nothing about the shape. */
    long[] graph(String name, int vertices, int edges, boolean connected) {
        Set<Long> chosen = new LinkedHashSet<>();
        DrawSettings.Style shape = shape(name);
        for (int v = 1; (connected || hasStyle(name)) && v < vertices && chosen.size() < edges; v++) {
            chosen.add((long) parent(shape, v) * vertices + v);
        }
        while (chosen.size() < edges) {
            long u = rng.between(0, vertices - 1);
            long v = rng.between(0, vertices - 1);
            if (u != v) {
                chosen.add(Math.min(u, v) * vertices + Math.max(u, v));
            }
        }
        int[] label = shuffled(vertices);
        int[] place = shuffled(edges);
        long[] ends = new long[2 * edges];
        int i = 0;
        for (long edge : chosen) {
            int first = 2 * place[i++] + rng.between(0, 1);
            ends[first] = label[(int) (edge / vertices)] + 1L;
            ends[first ^ 1] = label[(int) (edge % vertices)] + 1L;
        }
        return ends;
    }
}
