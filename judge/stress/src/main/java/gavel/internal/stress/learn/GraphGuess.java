package gavel.internal.stress.learn;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Sets;
import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.Invalid;
import gavel.internal.inside.format.Observer;
import gavel.kit.Format;
import gavel.kit.Graph;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the strictest kind of graph that a repeat's lines form with their first two tokens, by letting the kit read them. */
final class GraphGuess implements ShapeReader.Visitor {
    private static final int FEW_EDGES = 50;

    private record Sample(int vertices, int edges, String text) {}

    private final Shape.Repeat watched;
    private final int verticesSlot;
    private final List<Sample> samples = new ArrayList<>();
    private final StringBuilder lines = new StringBuilder();
    private Set<Graph> numbering = Set.of();

    GraphGuess(Shape.Repeat watched, int verticesSlot) {
        this.watched = watched;
        this.verticesSlot = verticesSlot;
    }

    @Override
    public void line(Shape.Line line, Example example, int at, long[] values) {
        if (line.equals(watched.body().parts().get(0))) {
            long u = values[line.slot()];
            long v = values[line.slot() + 1];
            lines.append(u).append(' ').append(v).append('\n');
            numbering = u == 0 || v == 0 ? Set.of(Graph.FROM_ZERO) : numbering;
        }
    }

    @Override
    public void end(Shape.Repeat repeat, int count, long[] values) {
        if (repeat.index() == watched.index()) {
            samples.add(new Sample((int) values[verticesSlot], count, lines.toString()));
            lines.setLength(0);
        }
    }

    /** For {@code N - 1} lines: whether they always form a tree, and often enough to rule out chance. */
    boolean isTree() {
        return samples.stream()
                                .mapToLong(sample -> Math.max(0, sample.edges() - 2))
                                .sum()
                        > 4
                && areEdges(toggled(numbering, Graph.CONNECTED));
    }

    /** Empty if the lines are no graph without loops. */
    Optional<Set<Graph>> kind() {
        Set<Graph> kind = toggled(numbering, Graph.DIRECTED, Graph.REPEATS);
        if (!areEdges(kind)) {
            return Optional.empty();
        }
        for (Graph trait : List.of(Graph.REPEATS, Graph.ORDERED, Graph.CONNECTED)) {
            kind = tightened(kind, trait);
        }
        kind = tightened(kind, Graph.DIRECTED, Graph.ACYCLIC);
        if (kind.contains(Graph.DIRECTED)) {
            kind = tightened(kind, Graph.BIPARTITE);
            kind = kind.contains(Graph.ORDERED) ? kind : tightened(kind, Graph.ACYCLIC);
        }
        return Optional.of(kind.contains(Graph.ACYCLIC) ? kind : tightened(kind, Graph.DIRECTED));
    }

    /** Returns the traits of this kind that so few edges may have by chance. */
    Set<Graph> doubted(Set<Graph> kind) {
        Set<Graph> rare = kind.contains(Graph.ACYCLIC)
                ? Set.of(Graph.DIRECTED, Graph.ACYCLIC, Graph.BIPARTITE)
                : Set.of(Graph.BIPARTITE);
        return samples.stream().mapToLong(Sample::edges).sum() < FEW_EDGES ? Sets.intersection(kind, rare) : Set.of();
    }

    /** Toggles the traits if all examples allow it. */
    private Set<Graph> tightened(Set<Graph> kind, Graph... traits) {
        Set<Graph> other = toggled(kind, traits);
        return areEdges(other) ? other : kind;
    }

    private static Set<Graph> toggled(Set<Graph> kind, Graph... traits) {
        return new TreeSet<>(Sets.symmetricDifference(kind, Set.of(traits)));
    }

    private boolean areEdges(Set<Graph> kind) {
        Graph[] traits = kind.toArray(Graph[]::new);
        return samples.stream()
                .allMatch(
                        sample -> reads(in -> in.edges("e", sample.vertices(), sample.edges(), traits), sample.text()));
    }

    static boolean reads(Format format, String text) {
        try {
            new DatasetFormat(() -> format, "")
                    .read(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), Observer.NONE);
            return true;
        } catch (Invalid e) {
            return false;
        }
    }
}
