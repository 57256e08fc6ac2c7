package gavel.internal.inside.format;

import gavel.kit.Graph;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.LongPredicate;

/** The edge lines of one graph. Here its vertices count from 0, whatever the file has. */
final class Edges {
    private final ValueSource source;
    private final String name;
    private final int vertices;
    private final int count;
    private final GraphKind kind;
    private final NumberSet pairs;
    private final Components components;

    /** Only for a simple graph: how many neighbours each vertex has. */
    private final int[] degree;

    /** How many more edges may close a cycle, since the rest must join what is still apart. */
    private long spare;

    Edges(ValueSource source, String name, int vertices, int count, GraphKind kind) {
        this.source = source;
        this.name = name;
        this.vertices = vertices;
        this.count = count;
        this.kind = kind;
        if (count < kind.fewestEdges(vertices) || count > kind.mostEdges(vertices)) {
            throw source.broken(name + " has " + count + " edges, but on " + vertices + " vertices it must have "
                    + kind.fewestEdges(vertices) + ".." + kind.mostEdges(vertices));
        }
        source.expect(4L * count);
        spare = kind.isForest() ? 0 : count - kind.fewestEdges(vertices);
        pairs = new NumberSet(0, (long) vertices * vertices);

        components = new Components(needsComponents() ? vertices : 0);
        degree = new int
                [spare > 0 && (kind.traits().isEmpty() || kind.equals(GraphKind.of(Graph.CONNECTED))) ? vertices : 0];
    }

    /** For {@code tree}, {@code graph} and {@code connectedGraph}: keeps no edges. Checksums pin its way of drawing. */
    void stream(Runnable restOfLine) {
        source.plan(name, planner -> planner.graph(name, vertices, count, kind.is(Graph.CONNECTED)));
        for (int i = 0; i < count; i++) {
            edge(restOfLine);
        }
    }

    int[][] take(Runnable restOfLine) {
        source.plan(name, planner -> new GraphPlan(planner, name, vertices, kind).ends(count));
        Function<String, Invalid> start = source.here();
        int[][] edges = new int[count][];
        Arrays.setAll(edges, i -> edge(restOfLine));
        if (kind.is(Graph.DIRECTED) && kind.is(Graph.ACYCLIC)) {
            Cycles.vertexOnOne(edges).ifPresent(vertex -> {
                throw start.apply(name + ", which begins here, has a cycle through the vertex " + vertex);
            });
        }
        return edges;
    }

    /** Takes one line, and returns its two vertices as the file numbers them. */
    private int[] edge(Runnable restOfLine) {
        int u = vertex(w -> mayStart((int) w), "can have no further edge");
        source.text(" ");
        int v = vertex(w -> mayJoin(u, (int) w), forbidden());
        if (spare > 0 && !kind.is(Graph.REPEATS)) {
            pairs.add(pair(u, v));
        }
        if (degree.length > 0) {
            degree[u]++;
            degree[v]++;
        }
        if (needsComponents()) {
            spare -= components.join(u, v) || !kind.is(Graph.CONNECTED) ? 0 : 1;
        }
        restOfLine.run();
        source.text("\n");
        return new int[] {u + kind.firstVertex(), v + kind.firstVertex()};
    }

    private boolean needsComponents() {
        return kind.is(Graph.CONNECTED) || kind.is(Graph.BIPARTITE) || kind.isForest();
    }

    private int vertex(LongPredicate allows, String otherwise) {
        int first = kind.firstVertex();
        ValueSource.Rule rule = new ValueSource.Rule(value -> allows.test(value - first), otherwise);
        return (int) source.number(name, first, vertices - 1L + first, 0, rule) - first;
    }

    private boolean mayStart(int u) {
        return degree.length > 0
                ? degree[u] < vertices - 1
                : u < vertices - 1 || !kind.is(Graph.ORDERED) || kind.is(Graph.LOOPS);
    }

    private boolean mayJoin(int u, int v) {
        if (v < u && kind.is(Graph.ORDERED)) {
            return false;
        }
        if (spare == 0) {
            return !components.together(u, v);
        }
        return (u != v || kind.is(Graph.LOOPS))
                && !pairs.contains(pair(u, v))
                && !(kind.is(Graph.BIPARTITE) && components.onOneSide(u, v));
    }

    private String forbidden() {
        String order = kind.is(Graph.ORDERED) ? "is lower than the vertex before it, or " : "";
        if (spare == 0) {
            return kind.isForest() || count == vertices - 1
                    ? order + "closes a cycle"
                    : order + "leaves too few edges to connect the graph";
        }
        String odd = kind.is(Graph.BIPARTITE) ? "closes a cycle of odd length" : "makes a loop";
        return order
                + (kind.is(Graph.REPEATS)
                        ? odd
                        : kind.is(Graph.LOOPS) ? "repeats an edge" : odd + " or repeats an edge");
    }

    private long pair(long u, long v) {
        return kind.is(Graph.DIRECTED) ? u * vertices + v : Math.min(u, v) * vertices + Math.max(u, v);
    }
}
