package gavel.kit;

/**
 * What holds for the graph of {@link Input#edges}. With none of these it is undirected, has no loop and no repeated
 * edge, and counts its vertices from 1.
 */
public enum Graph {
    /** {@code u v} and {@code v u} are different edges. */
    DIRECTED,
    /** It has no cycle: a forest, or a DAG if it is directed. */
    ACYCLIC,
    /** Its vertices can be put on two sides so that every edge joins both. */
    BIPARTITE,
    /** It is in one piece, whichever way its edges point. */
    CONNECTED,
    /** An edge may join a vertex to itself. */
    LOOPS,
    /** An edge may come more than once. */
    REPEATS,
    /** An edge names its lower vertex first; in {@link Input#parents}, a parent is lower than its child. */
    ORDERED,
    /** The first vertex is 0. */
    FROM_ZERO
}
