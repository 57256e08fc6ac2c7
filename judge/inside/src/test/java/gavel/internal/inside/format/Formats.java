package gavel.internal.inside.format;

import gavel.kit.Format;
import gavel.kit.Terms;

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

    private Formats() {}

    public static Layout layout(Format format) {
        return new Layout(() -> format, "large");
    }
}
