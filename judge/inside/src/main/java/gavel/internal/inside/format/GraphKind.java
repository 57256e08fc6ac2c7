package gavel.internal.inside.format;

import gavel.kit.Graph;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The rules of one graph. */
record GraphKind(Set<Graph> traits) {
    static GraphKind of(Graph... traits) {
        Set<Graph> set = EnumSet.noneOf(Graph.class);
        set.addAll(List.of(traits));
        if (set.contains(Graph.LOOPS) && (set.contains(Graph.ACYCLIC) || set.contains(Graph.BIPARTITE))) {
            throw new IllegalArgumentException("an acyclic or bipartite graph cannot have loops");
        }
        return new GraphKind(set);
    }

    boolean is(Graph trait) {
        return traits.contains(trait);
    }

    int firstVertex() {
        return is(Graph.FROM_ZERO) ? 0 : 1;
    }

    boolean isForest() {
        return is(Graph.ACYCLIC) && !is(Graph.DIRECTED);
    }

    /** Whether both {@code u v} and {@code v u} may stand in it, as two edges. */
    boolean goesBothWays() {
        return is(Graph.DIRECTED) && !is(Graph.ACYCLIC) && !is(Graph.ORDERED);
    }

    long fewestEdges(int vertices) {
        return is(Graph.CONNECTED) ? Math.max(0, vertices - 1) : 0;
    }

    long mostEdges(int vertices) {
        if (isForest()) {
            return Math.max(0, vertices - 1);
        }
        long n = vertices;
        return mostEdges(is(Graph.BIPARTITE) ? n * n / 4 : n * (n - 1) / 2, vertices);
    }

    /** The most edges that fit if only this many pairs of vertices may be joined. */
    long mostEdges(long pairs, int vertices) {
        long different = pairs * (goesBothWays() ? 2 : 1) + (is(Graph.LOOPS) ? vertices : 0);
        return different > 0 && is(Graph.REPEATS) ? Integer.MAX_VALUE : different;
    }
}
