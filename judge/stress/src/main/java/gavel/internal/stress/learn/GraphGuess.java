package gavel.internal.stress.learn;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Sets;
import gavel.internal.inside.format.Invalid;
import gavel.internal.inside.format.Layout;
import gavel.internal.inside.format.Observer;
import gavel.kit.Format;
import gavel.kit.Graph;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the strictest kind of graph or tree that some lines are, by letting the kit read them. */
final class GraphGuess {
    private static final int FEW_EDGES = 50;

    private record Sample(int vertices, int edges, String text) {}

    private final List<Sample> samples = new ArrayList<>();
    private final Set<Graph> numbering;

    GraphGuess(boolean fromZero) {
        numbering = fromZero ? Set.of(Graph.FROM_ZERO) : Set.of();
    }

    void add(long vertices, int edges, String text) {
        samples.add(new Sample((int) vertices, edges, text));
    }

    /** Empty if they are just pairs of vertices. */
    Optional<Set<Graph>> ofEdges() {
        Set<Graph> loose = changed(numbering, Set.of(Graph.DIRECTED, Graph.LOOPS, Graph.REPEATS));
        if (!areEdges(loose)) {
            return Optional.empty();
        }
        Set<Graph> kind = loose;
        for (Graph trait : List.of(Graph.LOOPS, Graph.REPEATS, Graph.ORDERED, Graph.CONNECTED)) {
            kind = tightened(kind, Set.of(trait));
        }
        if (!kind.contains(Graph.LOOPS)) {
            kind = tightened(kind, Set.of(Graph.DIRECTED, Graph.ACYCLIC));
            if (kind.contains(Graph.DIRECTED)) {
                kind = tightened(kind, Set.of(Graph.BIPARTITE));
                kind = kind.contains(Graph.ORDERED) ? kind : tightened(kind, Set.of(Graph.ACYCLIC));
            }
        }
        if (!kind.contains(Graph.ACYCLIC)) {
            kind = tightened(kind, Set.of(Graph.DIRECTED));
        }
        return Optional.of(kind)
                .filter(found ->
                        found.contains(Graph.CONNECTED) || !found.containsAll(Set.of(Graph.LOOPS, Graph.REPEATS)));
    }

    /** Whether random pairs would have come twice a few times. */
    boolean wouldRepeat() {
        return samples.stream()
                        .mapToDouble(sample -> sample.edges()
                                * (sample.edges() - 1.0)
                                / Math.max(1, 2.0 * sample.vertices() * sample.vertices()))
                        .sum()
                >= 3;
    }

    /** The traits of this kind that few edges often have by chance. */
    Set<Graph> doubted(Set<Graph> kind) {
        Set<Graph> rare = kind.contains(Graph.ACYCLIC)
                ? Set.of(Graph.DIRECTED, Graph.ACYCLIC, Graph.BIPARTITE)
                : Set.of(Graph.BIPARTITE);
        return samples.stream().mapToLong(Sample::edges).sum() < FEW_EDGES ? Sets.intersection(kind, rare) : Set.of();
    }

    Optional<Set<Graph>> ofParents() {
        return Stream.of(changed(numbering, Set.of(Graph.ORDERED)), numbering)
                .filter(kind -> samples.stream().anyMatch(sample -> sample.vertices() > 3)
                        && allAre(sample -> in -> in.parents("p", sample.vertices(), kind.toArray(Graph[]::new))))
                .findFirst();
    }

    private Set<Graph> tightened(Set<Graph> kind, Set<Graph> traits) {
        Set<Graph> other = changed(kind, traits);
        return areEdges(other) ? other : kind;
    }

    private static Set<Graph> changed(Set<Graph> kind, Set<Graph> traits) {
        return new TreeSet<>(Sets.symmetricDifference(kind, traits));
    }

    private boolean areEdges(Set<Graph> kind) {
        return allAre(sample -> in -> in.edges("e", sample.vertices(), sample.edges(), kind.toArray(Graph[]::new)));
    }

    private boolean allAre(Function<Sample, Format> format) {
        return samples.stream().allMatch(sample -> reads(format.apply(sample), sample.text()));
    }

    static boolean reads(Format format, String text) {
        try {
            new Layout(() -> format, "").read(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), Observer.NONE);
            return true;
        } catch (Invalid e) {
            return false;
        }
    }
}
