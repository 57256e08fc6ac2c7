package gavel.internal.inside.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import gavel.kit.Graph;
import gavel.kit.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every kind of graph, against a plain statement of each trait. */
class GraphsTest {
    private static boolean holds(Set<Graph> kind, int n, int[][] edges) {
        int first = kind.contains(Graph.FROM_ZERO) ? 0 : 1;
        boolean directed = kind.contains(Graph.DIRECTED);
        boolean[][] seen = new boolean[n][n];
        boolean[][] reaches = new boolean[n][n];
        // Each vertex twice: after an even and after an odd number of steps.
        boolean[][] walks = new boolean[2 * n][2 * n];
        for (int[] edge : edges) {
            int u = edge[0] - first;
            int v = edge[1] - first;
            if ((u == v && !kind.contains(Graph.LOOPS))
                    || (u > v && kind.contains(Graph.ORDERED))
                    || ((seen[u][v] || (!directed && seen[v][u])) && !kind.contains(Graph.REPEATS))) {
                return false;
            }
            seen[u][v] = reaches[u][v] = true;
            walks[u][n + v] = walks[n + v][u] = walks[v][n + u] = walks[n + u][v] = true;
        }
        close(reaches);
        close(walks);
        long pieces = IntStream.range(0, n)
                .filter(v -> IntStream.range(0, v).noneMatch(u -> walks[u][v] || walks[u][n + v]))
                .count();
        boolean acyclic = directed ? IntStream.range(0, n).noneMatch(v -> reaches[v][v]) : edges.length == n - pieces;
        return (acyclic || !kind.contains(Graph.ACYCLIC))
                && (pieces == 1 || !kind.contains(Graph.CONNECTED))
                && (IntStream.range(0, n).noneMatch(v -> walks[v][n + v]) || !kind.contains(Graph.BIPARTITE));
    }

    private static void close(boolean[][] steps) {
        for (int via = 0; via < steps.length; via++) {
            for (boolean[] from : steps) {
                for (int to = 0; from[via] && to < steps.length; to++) {
                    from[to] |= steps[via][to];
                }
            }
        }
    }

    private static int[][] pairs(String file) {
        return file.lines()
                .map(line ->
                        Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray())
                .toArray(int[][]::new);
    }

    @Test
    void everyKindIsDrawnAtEveryDensity() {
        for (int bits = 0; bits < 1 << Graph.values().length; bits++) {
            Graph[] kind = Formats.traits(bits);
            for (String settings : List.of("", "M=max", "N=max M=max e=star", "N=max M=min e=path")) {
                List<String> setbacks = new ArrayList<>();
                byte[] file = DrawnFile.of(
                        Formats.layout(Formats.graph(kind)), new DrawSettings(settings), bits, setbacks::add);
                int[][] lines = pairs(new String(file, UTF_8));

                assertThat(setbacks).isEmpty();
                assertThat(holds(Set.of(kind), lines[0][0], Arrays.copyOfRange(lines, 1, lines.length)))
                        .as("%s %s", List.of(kind), settings)
                        .isTrue();
            }
        }
    }

    @Property(tries = 5000, seed = "4")
    void aGraphIsAcceptedJustIfItIsOfItsKind(@ForAll long seed) {
        Rng rng = new Rng(seed);
        int some = rng.between(0, 255);
        Graph[] kind = Formats.traits(some & rng.between(0, 255));
        int n = rng.between(1, 5);
        int first = List.of(kind).contains(Graph.FROM_ZERO) ? 0 : 1;
        String file = Stream.generate(
                        () -> (rng.between(0, n - 1) + first) + " " + (rng.between(0, n - 1) + first) + "\n")
                .limit(rng.between(0, 5))
                .collect(Collectors.joining());

        Throwable refusal =
                catchThrowable(() -> PiecesOfTheKitTest.read(in -> in.edges("e", n, pairs(file).length, kind), file));

        assertThat(refusal == null)
                .as("%s %d\n%s", List.of(kind), n, file)
                .isEqualTo(holds(Set.of(kind), n, pairs(file)));
        assertThat(refusal == null || refusal instanceof Invalid).isTrue();
    }

    @Test
    void aCycleIsNamedByAVertexOnIt() {
        PiecesOfTheKitTest.assertRefused(
                in -> in.edges("e", 4, 4, Graph.DIRECTED, Graph.ACYCLIC),
                "1 2\n2 3\n3 2\n3 4\n",
                "line 1, column 1: e, which begins here, has a cycle through the vertex 3");
    }
}
