package gavel.internal.inside.format;

import org.jspecify.annotations.Nullable;

/** The edge lines of one tree or simple graph. */
final class Edges {
    private final Source source;
    private final String name;
    private final int vertices;
    private final Runnable restOfLine;
    private final NumberSet pairs;
    private int[] degree = {};

    /** Union-find: 0 for a root, else the parent. */
    private int[] parent = {};

    Edges(Source source, String name, int vertices, Runnable restOfLine) {
        this.source = source;
        this.name = name;
        this.vertices = vertices;
        this.restOfLine = restOfLine;
        pairs = new NumberSet(0, (vertices + 1L) * (vertices + 1L));
    }

    void simple(int edges) {
        needEdges(edges, 0);
        source.plan(name, planner -> planner.graph(name, vertices, edges, false));
        degree = new int[vertices + 1];
        for (int i = 0; i < edges; i++) {
            newEdge();
        }
    }

    /** An edge may close a cycle only while enough edges are left to join what is still apart. */
    void connected(int edges) {
        needEdges(edges, vertices - 1);
        source.plan(name, planner -> planner.graph(name, vertices, edges, true));
        int spare = edges - Math.max(0, vertices - 1);
        String otherwise = spare == 0 ? "closes a cycle" : "leaves too few edges to connect the graph";
        parent = new int[vertices + 1];
        degree = new int[spare == 0 ? 0 : vertices + 1];
        for (int i = 0; i < edges; i++) {
            if (spare == 0) {
                int u = vertex(null);
                source.text(" ");
                join(u, vertex(new Source.Rule(v -> root((int) v) != root(u), otherwise)));
                endLine();
            } else {
                int[] ends = newEdge();
                spare -= join(ends[0], ends[1]) ? 0 : 1;
            }
        }
    }

    private void needEdges(int edges, int least) {
        long most = (long) vertices * (vertices - 1) / 2;
        if (edges < least || edges > most) {
            throw source.broken(name + " has " + edges + " edges, but on " + vertices + " vertices it must have "
                    + Math.max(0, least) + ".." + most);
        }
    }

    private int[] newEdge() {
        int u = vertex(new Source.Rule(v -> degree[(int) v] < vertices - 1, "is already joined to every other vertex"));
        source.text(" ");
        int v = vertex(new Source.Rule(w -> w != u && !pairs.contains(pair(u, w)), "makes a loop or repeats an edge"));
        pairs.add(pair(u, v));
        degree[u]++;
        degree[v]++;
        endLine();
        return new int[] {u, v};
    }

    private long pair(long u, long v) {
        return Math.min(u, v) * (vertices + 1L) + Math.max(u, v);
    }

    private int vertex(Source.@Nullable Rule rule) {
        return (int) source.number(name, 1, vertices, 0, rule);
    }

    private void endLine() {
        restOfLine.run();
        source.text("\n");
    }

    private boolean join(int u, int v) {
        int a = root(u);
        int b = root(v);
        if (a != b) {
            parent[a] = b;
        }
        return a != b;
    }

    private int root(int vertex) {
        int at = vertex;
        while (parent[at] != 0) {
            int up = parent[at];
            if (parent[up] != 0) {
                parent[at] = parent[up];
            }
            at = parent[at];
        }
        return at;
    }
}
