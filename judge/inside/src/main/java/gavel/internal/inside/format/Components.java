package gavel.internal.inside.format;
/** Union-find over vertices from 0. It also two-colours each component, for bipartite graphs. */
final class Components {
    /** One more than the parent, or 0 for a root. */
    private final int[] parent;

    /** Whether a vertex is on another side than its parent. */
    private final boolean[] across;

    Components(int vertices) {
        parent = new int[vertices];
        across = new boolean[vertices];
    }

    boolean together(int u, int v) {
        return find(u) / 2 == find(v) / 2;
    }

    boolean onOneSide(int u, int v) {
        return find(u) == find(v);
    }

    /** Returns whether they were apart. They are then on different sides. */
    boolean join(int u, int v) {
        long a = find(u);
        long b = find(v);
        if (a / 2 != b / 2) {
            parent[(int) (a / 2)] = (int) (b / 2) + 1;
            across[(int) (a / 2)] = a % 2 == b % 2;
        }
        return a / 2 != b / 2;
    }

    /** Twice the root, and one more if the vertex is on the other side. */
    private long find(int vertex) {
        int at = vertex;
        boolean other = false;
        while (parent[at] != 0) {
            int up = parent[at] - 1;
            if (parent[up] != 0) {
                parent[at] = parent[up];
                across[at] ^= across[up];
            }
            other ^= across[at];
            at = parent[at] - 1;
        }
        return 2L * at + (other ? 1 : 0);
    }
}
