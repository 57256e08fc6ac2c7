package gavel.internal.inside.format;

import gavel.kit.Graph;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** A tree as a line with the parent of each vertex but the first. */
final class Parents {
    private Parents() {}

    static int[] take(ValueSource source, String name, int vertices, GraphKind kind) {
        if (!Set.of(Graph.ORDERED, Graph.FROM_ZERO).containsAll(kind.traits())) {
            throw new IllegalArgumentException("parents can only be ORDERED and FROM_ZERO");
        }
        source.expect(vertices);
        int[] parents = new int[Math.max(0, vertices - 1)];
        source.plan(name, planner -> plan(planner, name, parents.length, kind));
        int first = kind.firstVertex();
        Components components = new Components(parents.length + 1);
        new Rows(source).line(parents.length, i -> {
            int child = i + 1;
            LongPredicate allows = parent ->
                    kind.is(Graph.ORDERED) ? parent - first < child : !components.together(child, (int) parent - first);
            String otherwise = kind.is(Graph.ORDERED) ? "is not lower than its child" : "closes a cycle";
            parents[i] =
                    (int) source.number(name, first, vertices - 1L + first, 0, new ValueSource.Rule(allows, otherwise));
            components.join(child, parents[i] - first);
        });
        return parents;
    }

    private static long[] plan(Planner planner, String name, int children, GraphKind kind) {
        DrawSettings.Style shape = planner.shape(name);
        int[] others = kind.is(Graph.ORDERED) ? IntStream.range(0, children).toArray() : planner.shuffled(children);
        long[] parents = new long[children];
        for (int v = 1; v <= children; v++) {
            int parent = planner.parent(shape, v);
            parents[others[v - 1]] = (parent == 0 ? 0L : others[parent - 1] + 1L) + kind.firstVertex();
        }
        return parents;
    }
}
