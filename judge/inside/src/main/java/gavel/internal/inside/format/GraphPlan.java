package gavel.internal.inside.format;

import gavel.kit.Graph;
import gavel.kit.Rng;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Draws a graph of any kind, sparse or dense. Until they are given their labels at the end, the vertices are in an order in
 * which every edge of an acyclic graph goes upwards.
 */
final class GraphPlan {
    private final Planner planner;
    private final Rng rng;
    private final String name;
    private final int vertices;
    private final GraphKind kind;
    private final NumberSet pairs;
    private long[] edges = {};
    private int size;

    GraphPlan(Planner planner, String name, int vertices, GraphKind kind) {
        this.planner = planner;
        this.name = name;
        this.vertices = vertices;
        this.kind = kind;
        rng = planner.rng();
        pairs = new NumberSet(0, (long) vertices * vertices);
    }

    /** Both ends of each edge. */
    long[] ends(int count) {
        edges = new long[count];
        boolean onTree = kind.is(Graph.CONNECTED) || kind.isForest() || planner.hasStyle(name);
        int[] parent = onTree || kind.is(Graph.BIPARTITE) ? tree(count) : new int[0];
        // A forest of fewer edges keeps any of the tree's, and so has many pieces.
        for (int v : onTree ? planner.shuffled(vertices) : new int[0]) {
            if (v > 0 && size < count) {
                add(parent[v], v);
            }
        }
        if (size < count && kind.is(Graph.BIPARTITE)) {
            int[] left = side(parent, false);
            int[] right = side(parent, true);
            fill(left.length, right.length, a -> left[a], b -> right[b]);
        } else if (size < count) {
            fill(vertices, vertices, a -> a, b -> b);
        }
        return labelled();
    }

    /** Each vertex's parent. In a bipartite graph, its levels alternate between the sides, which must hold all edges. */
    private int[] tree(int count) {
        DrawSettings.Style shape = planner.shape(name);
        int[] parent = new int[vertices];
        Arrays.setAll(parent, v -> v == 0 ? 0 : planner.parent(shape, v));
        long odd = kind.is(Graph.BIPARTITE) ? side(parent, true).length : 0;
        if (kind.is(Graph.BIPARTITE) && kind.mostEdges(odd * (vertices - odd), vertices) < count) {
            Arrays.setAll(parent, v -> v == 0 ? 0 : v - 1 - 2 * rng.between(0, (v - 1) / 2));
        }
        return parent;
    }

    private static int[] side(int[] parent, boolean odd) {
        boolean[] isOdd = new boolean[parent.length];
        for (int v = 1; v < parent.length; v++) {
            isOdd[v] = !isOdd[parent[v]];
        }
        return IntStream.range(0, parent.length).filter(v -> isOdd[v] == odd).toArray();
    }

    /** Adds the missing edges. Each joins a vertex from {@code row} with one from {@code column}, in either direction. */
    private void fill(long rows, long columns, IntUnaryOperator row, IntUnaryOperator column) {
        long cells = 2 * rows * columns;
        LongSupplier sample = planner.sample(cells, kind.is(Graph.REPEATS) ? 0 : edges.length);
        while (size < edges.length) {
            long cell = sample.getAsLong();
            int a = row.applyAsInt((int) (cell / 2 / columns));
            int b = column.applyAsInt((int) (cell / 2 % columns));
            if (a != b || kind.is(Graph.LOOPS)) {
                boolean upwards = !kind.goesBothWays() || cell % 2 == 0;
                add(upwards ? Math.min(a, b) : Math.max(a, b), upwards ? Math.max(a, b) : Math.min(a, b));
            }
        }
    }

    private void add(long from, long to) {
        long edge = from * vertices + to;
        if (kind.is(Graph.REPEATS) || !pairs.contains(edge)) {
            pairs.add(edge);
            edges[size++] = edge;
        }
    }

    /** The vertices' numbers and the edges' order say nothing about the shape, unless the edges must go upwards. */
    private long[] labelled() {
        int[] label = kind.is(Graph.DIRECTED) && kind.is(Graph.ORDERED)
                ? IntStream.range(0, vertices).toArray()
                : planner.shuffled(vertices);
        long[] ends = new long[2 * edges.length];
        int at = 0;
        for (int i : planner.shuffled(edges.length)) {
            int u = label[(int) (edges[i] / vertices)];
            int v = label[(int) (edges[i] % vertices)];
            boolean turned = kind.is(Graph.ORDERED) ? u > v : !kind.is(Graph.DIRECTED) && rng.chance(0.5);
            ends[at++] = (long) (turned ? v : u) + kind.firstVertex();
            ends[at++] = (long) (turned ? u : v) + kind.firstVertex();
        }
        return ends;
    }
}
