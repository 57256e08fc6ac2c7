package gavel.internal.inside.format;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds cycles in directed graphs. */
final class Cycles {
    private Cycles() {}

    /** Takes away the vertices that nothing points to, until only cycles and what they lead to are left. */
    static OptionalInt vertexOnOne(int[][] edges) {
        int size = Arrays.stream(edges).flatMapToInt(Arrays::stream).max().orElse(0) + 1;
        int[] incoming = new int[size];
        int[] firstEdge = new int[size];
        int[] nextEdge = new int[edges.length + 1];
        for (int i = 0; i < edges.length; i++) {
            incoming[edges[i][1]]++;
            nextEdge[i + 1] = firstEdge[edges[i][0]];
            firstEdge[edges[i][0]] = i + 1;
        }
        Deque<Integer> free = IntStream.range(0, size)
                .filter(v -> incoming[v] == 0 && firstEdge[v] > 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!free.isEmpty()) {
            for (int edge = firstEdge[free.pop()]; edge > 0; edge = nextEdge[edge]) {
                if (--incoming[edges[edge - 1][1]] == 0) {
                    free.push(edges[edge - 1][1]);
                }
            }
        }
        int[] before = new int[size];
        int at = -1;
        for (int[] edge : edges) {
            if (incoming[edge[0]] > 0) {
                before[edge[1]] = edge[0];
                at = edge[1];
            }
        }
        // Each vertex that is left has an edge from another, so going back far enough ends on a cycle.
        for (int step = 0; at >= 0 && step < size; step++) {
            at = before[at];
        }
        return at < 0 ? OptionalInt.empty() : OptionalInt.of(at);
    }
}
