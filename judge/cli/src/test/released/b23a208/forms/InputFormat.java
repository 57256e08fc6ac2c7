import gavel.kit.*;
import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

public class InputFormat implements Format {
    public void describe(Input in) {
        int n = in.integer("N", 6, 12);
        in.space().integer("even", 2, 500, "is even", k -> k % 2 == 0);
        in.space().longInteger("third", 3, 1L << 50, "is a multiple of 3", k -> k % 3 == 0);
        in.space().bigInteger("big", BigInteger.ONE, BigInteger.TEN.pow(40));
        in.space().padded("minute", 0, 59, 2);
        in.space().string("s", 1, 20, "a-z");
        in.space().brackets("nest", 2, 20, "()", "[]");
        in.newline().text("line", 1, 40, "a-z");
        in.newline().array("a", n, -50, 50);
        in.array("d", n, 1, 40, Order.DISTINCT);
        in.array("e", n, 1, 40, Order.DISTINCT, Order.SORTED);
        in.longArray("b", n, 1, 1L << 60, Order.SORTED);
        in.rows("c", 2, n, 0, 9);
        in.charGrid("maze", 3, n, ".#", Cells.exactly("S", 1), Cells.atMost("T", 4), Cells.atLeast("o", 1));
        in.tuples("x y", n, 0, 5, 0, 5);
        in.tuples("p q", n, () -> in.space().integer("value", 1, 9), 1, 1000, 1, 1000);
        in.edges("plain", n, n);
        in.edges("road", n, n, () -> in.space().integer("w", 1, 100), Graph.CONNECTED);
        in.edges("dag", n, n, Graph.DIRECTED, Graph.ACYCLIC);
        in.edges("forest", n, n - 2, Graph.ACYCLIC, Graph.ORDERED);
        in.edges("sides", n, n, Graph.BIPARTITE, Graph.FROM_ZERO);
        in.edges("any", n, 2 * n, Graph.LOOPS, Graph.REPEATS);
        in.edges("dense", n, n * (n - 1) - 2, Graph.DIRECTED);
        in.parents("up", n);
        in.parents("lower", n, Graph.ORDERED, Graph.FROM_ZERO);
        Terms lengths = in.terms("L", 3, 1, 10, 3, 20);
        LongSupplier days = in.rising("day", 3, 1, 100, 5);
        DoubleSupplier places = in.risingReals("place", 3, 0, 1, 3);
        for (int i = 0; i < 3; i++) {
            lengths.nextString("piece", "ab");
            in.space();
            days.getAsLong();
            in.space();
            places.getAsDouble();
            in.newline();
        }
        in.different(4, () -> in.word("name", 1, 2, "xyz").newline());
        in.separated("K", 1, 5, ",", () -> in.integer("item", 0, 99));
        in.newline().redraw(() -> in.string("mixed", 2, 9, "ab"), "has both letters", s -> s.contains("a") && s.contains("b"));
        in.newline().redraw(() -> {
            in.require(in.integer("u", 1, 9) != in.space().integer("v", 1, 9), "u and v differ");
        });
        in.newline().until("queries", 1, 4, "0", () -> {
            in.integer("query", 0, 3);
            in.newline();
        });
        in.untilEnd("rest", 0, 4, () -> in.word("last", 1, 5, "A-Z").newline());
    }
}
