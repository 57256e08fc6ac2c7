package gavel.internal.inside.format;

import static java.util.Map.entry;

import gavel.kit.Cells;
import gavel.kit.Format;
import gavel.kit.Graph;
import gavel.kit.Order;
import gavel.kit.Terms;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Formats that between them use all of the kit. */
public final class Formats {
    public static final Format GRID = in -> in.cases("T", 1, 100, () -> {
        int n = in.integer("N", 1, 100);
        int m = in.space().integer("M", 1, 8);
        in.newline().grid("value", n, m, -100, 100);
    });

    public static final Format TREE = in -> {
        int n = in.integer("N", 1, 2000);
        in.newline().tree("vertex", n);
    };

    public static final Format PERMUTATION = in -> {
        int n = in.integer("N", 1, 1000);
        in.newline().permutation("p", n);
    };

    public static final Format EVERYTHING = in -> {
        int n = in.integer("N", 1, 30);
        int m = in.space().integer("M", n - 1, n * (n - 1) / 2);
        in.newline().distinct("d", n, Long.MIN_VALUE, Long.MAX_VALUE);
        in.distinct("e", n, -5, 30);
        in.sorted("s", n, -3, 3);
        in.increasing("i", n, 0, 35);
        in.permutation("p", n);
        in.reals("r", 2, -1.5, 0.25, 2);
        in.tree("t", n, () -> in.space().integer("w", 0, 9));
        in.graph("g", n, m);
        in.connectedGraph("h", n, m, () -> in.literal("/").real("x", 0, 1, 1));
        Terms terms = in.terms("c", n, 1, 20, 2L * n, 100);
        for (int i = 0; i < n; i++) {
            if (in.oneOf("kind", "ADD", "ADDALL", "?").equals("?")) {
                in.space().word("text", 1, 5, "a-c_");
            }
            in.space();
            terms.next();
            in.newline();
        }
        in.require(in.longInteger("odd", 0, 1L << 40) % 4 != 0, "odd is no multiple of 4");
        in.newline();
    };

    /** One for each method that returns its values, draws locally or has no count in the file. */
    public static final Map<String, Format> PIECES = new TreeMap<>(Map.ofEntries(
            entry("divisor", in -> {
                int n = in.integer("N", 1, 1_000_000_000);
                in.space().integer("K", 1, n, "divides N", k -> n % k == 0);
                in.newline();
            }),
            entry(
                    "big",
                    in -> in.cases("N", 1, 9, () -> {
                        BigInteger most = BigInteger.TEN.pow(100);
                        BigInteger a = in.bigInteger("A", most.negate(), most);
                        in.space().bigInteger("B", a, most);
                        in.space().padded("h", 0, 23, 2);
                        in.padded("m", 0, 59, 2);
                        in.newline();
                    })),
            entry("strings", in -> {
                int n = in.integer("N", 1, 20);
                Terms lengths = in.newline().terms("L", n, 1, 30, 0, 60);
                for (int i = 0; i < n; i++) {
                    in.redraw(() -> lengths.nextString("s", "a-c"), "it has no cc", s -> !s.contains("cc"));
                    in.space().text("t", 1, 20, "a-z,");
                    in.space().integer("x", 0, 9);
                    in.space().brackets("b", 1, 21, "()", "[]", "(]");
                    in.newline();
                }
            }),
            entry("adjacent", in -> {
                in.integer("N", 1, 9);
                in.space()
                        .word("a", 2, 2, "a-z")
                        .word("b", 1, 3, "a-z")
                        .word("c", 1, 3, "x-z0-9")
                        .newline();
            }),
            entry("grid", in -> {
                int n = in.integer("N", 1, 12);
                int m = in.space().integer("M", 2, 12);
                in.newline()
                        .charGrid(
                                "g", n, m, ".#", Cells.exactly("S", 1), Cells.atMost("T", 10), Cells.atLeast("-|", 1));
                in.charGrid("h", n, m, "AB", Cells.atLeast("A", 1), Cells.atLeast("B", 1));
            }),
            entry("arrays", in -> {
                int n = in.integer("N", 1, 20);
                in.newline().array("p", n, 1, n, Order.DISTINCT);
                in.longArray("i", n, -5, 1L << 40, Order.DISTINCT, Order.SORTED);
                in.rows("r", n, 2, 0, 5);
                in.tuples("x y", n, () -> in.space().integer("w", 0, 1), -2, 2, 0, 4);
                in.parents("u", n, Graph.FROM_ZERO);
                in.parents("o", n, Graph.ORDERED);
                LongSupplier times = in.rising("t", n, 0, 100, 5);
                DoubleSupplier places = in.risingReals("z", n, 0, 1, 2);
                in.different(n, () -> {
                    in.string("s", 1, 4, "ab");
                    in.newline();
                });
                for (int i = 0; i < n; i++) {
                    var unusedTime = times.getAsLong();
                    in.space();
                    var unusedPlace = places.getAsDouble();
                    in.newline();
                }
            }),
            entry("uncounted", in -> {
                in.until("N", 0, 9, "0 0", () -> in.integers("a", 2, 0, 1));
                in.untilEnd("M", 0, 9, () -> {
                    in.separated("K", 0, 5, ", ", () -> in.integer("v", -9, 9));
                    in.newline();
                });
            })));

    private Formats() {}

    /** A graph of any size and density. */
    public static Format graph(Graph... kind) {
        GraphKind rules = GraphKind.of(kind);
        return in -> {
            int n = in.integer("N", 1, 12);
            int m = in.space().integer("M", (int) rules.fewestEdges(n), (int) Math.min(200, rules.mostEdges(n)));
            in.newline().edges("e", n, m, kind);
        };
    }

    /** The traits whose bits are set, without loops where there can be none. */
    public static Graph[] traits(int bits) {
        List<Graph> traits = IntStream.range(0, Graph.values().length)
                .filter(bit -> (bits >> bit & 1) == 1)
                .mapToObj(List.of(Graph.values())::get)
                .toList();
        boolean loopless = traits.contains(Graph.ACYCLIC) || traits.contains(Graph.BIPARTITE);
        return traits.stream()
                .filter(trait -> trait != Graph.LOOPS || !loopless)
                .toArray(Graph[]::new);
    }

    public static DatasetFormat layout(Format format) {
        return new DatasetFormat(() -> format, "large");
    }

    public static byte[] draw(DatasetFormat layout, DrawSettings settings, long seed) {
        return DrawnFile.of(layout, settings, seed, setback -> {});
    }
}
