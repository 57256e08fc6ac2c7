package gavel.internal.stress.learn;

import gavel.kit.Cells;
import gavel.kit.Graph;
import java.util.List;
import java.util.Set;

/** What a repeat, a list or a word is as a whole. */
sealed interface Structure {
    /**
     * The first two tokens of each line are an edge, and the variable with this id counts the vertices.
     *
     * @param doubted the traits that so few edges may have by chance
     */
    record Edges(int vertices, Set<Graph> kind, Set<Graph> doubted) implements Structure {
        boolean isTree() {
            return kind.containsAll(Set.of(Graph.ACYCLIC, Graph.CONNECTED)) && !kind.contains(Graph.DIRECTED);
        }
    }

    record Parents(int vertices, Set<Graph> kind) implements Structure {}

    record Grid(List<Cells> counted) implements Structure {}

    /** The first two tokens of a line are never those of another. */
    record Points(boolean beyondChance) implements Structure {}

    /** No two lines are the same. */
    record Different(boolean beyondChance) implements Structure {}
}
