package gavel.internal.stress.learn;

import com.google.common.collect.Collections2;
import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Where lines of one width follow each other, such as edges and then queries, their widths do not say where the first
 * sort ends. This decides it by what is in them.
 */
final class LineGroups {
    private static final int MOST_PIECES = 3;

    /** In bits: what the values must make up for, if counts are used in another order than they are given. */
    private static final double OUT_OF_ORDER = 4;

    /** The same for an {@code N - 1} that is not the first count. */
    private static final double LATE_SHIFT = 6;

    /** The same for {@code N - 1} lines that are no tree. */
    private static final double NO_TREE = 6;

    /** The same for a single line that is moved. */
    private static final double MOVED_LINE = 6;

    /** So many trees show that the line after them is no edge. */
    private static final int FEWEST_TREES = 3;

    private final Shape.Block shape;
    private final List<Example> examples;
    private int freeSlot;

    private LineGroups(Shape.Block shape, List<Example> examples) {
        this.shape = shape;
        this.examples = examples;
        freeSlot = shape.freeSlot();
    }

    /** A shape that fits the same files. */
    static Shape.Block placed(Shape.Block shape, List<Example> examples) {
        return new LineGroups(shape, examples).placed(shape);
    }

    private Shape.Block placed(Shape.Block block) {
        List<Shape> parts = block.parts();
        List<Shape> placed = new ArrayList<>();
        for (int from = 0, to = 1; from < parts.size(); from = to++) {
            int width = width(parts.get(from));
            while (width > 0 && to < parts.size() && width(parts.get(to)) == width) {
                to++;
            }
            if (width > 0) {
                placed.addAll(best(parts.subList(from, to), width));
            } else {
                placed.add(
                        parts.get(from) instanceof Shape.Repeat repeat
                                ? new Shape.Repeat(repeat.index(), repeat.times(), placed(repeat.body()))
                                : parts.get(from));
            }
        }
        return new Shape.Block(placed, block.open());
    }

    /** Of a line that counts nothing, or of a counted repeat of one; else 0. */
    private int width(Shape part) {
        if (part instanceof Shape.Repeat repeat && repeat.counter().isPresent()) {
            return repeat.body().onlyLine().map(this::width).orElse(0);
        }
        return part instanceof Shape.Line line
                        && line.group() == 0
                        && shape.all()
                                .flatMap(other -> other.counter().stream())
                                .noneMatch(count -> line.has(count.a()) || line.has(count.b()))
                ? line.fixed()
                : 0;
    }

    private static int lines(Shape piece, long[] values) {
        return piece.counter().map(count -> (int) count.value(values)).orElse(1);
    }

    private List<Shape> best(List<Shape> run, int width) {
        if (run.size() > MOST_PIECES
                || (run.size() == 1 && width != 2)
                || run.stream().allMatch(Shape.Line.class::isInstance)) {
            return run;
        }
        List<Stretch> stretches = Stretch.of(
                shape,
                examples,
                run.get(0),
                values -> run.stream().mapToLong(piece -> lines(piece, values)).sum());
        List<Integer> earlier = shape.slotsBefore(run.get(0));
        if (run.size() == 1) {
            return treeAndPair((Shape.Repeat) run.get(0), stretches, earlier);
        }
        Map<List<Shape>, Double> bits = new LinkedHashMap<>(Map.of(run, 0.0));
        Collections2.permutations(run).forEach(order -> shifted(order).forEach(other -> bits.put(other, 0.0)));
        // Tests are not random, so many of them gain some bits by any change.
        double weight = 1 + stretches.size() / 10.0;
        bits.keySet().removeIf(other -> !other.equals(run) && !fitsAll(run, other));
        bits.replaceAll(
                (other, none) -> unusual(run, other) * weight + bits(other, new Columns(stretches, width, earlier)));
        return Collections.min(bits.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** A count less one does not fit where that count is 0. */
    private boolean fitsAll(List<Shape> run, List<Shape> other) {
        Shape.Block block = shape.all(Shape.Block.class).stream()
                .filter(around -> around.parts().contains(run.get(0)))
                .findFirst()
                .orElseThrow();
        List<Shape> parts = new ArrayList<>(block.parts());
        parts.addAll(parts.indexOf(run.get(0)), other);
        int after = block.parts().indexOf(run.get(0)) + other.size();
        parts.subList(after, after + run.size()).clear();
        Shape.Block whole = shape.replacing(block, new Shape.Block(parts, false));
        return examples.stream().allMatch(example -> new ShapeReader(example, null).fits(whole));
    }

    private static boolean has(Shape piece, Formula.Form form) {
        return piece.counter().filter(count -> count.form() == form).isPresent();
    }

    private static Shape with(Shape piece, Formula.Form form) {
        Shape.Repeat repeat = (Shape.Repeat) piece;
        Formula count = Formula.of(form, repeat.counter().orElseThrow().a());
        return new Shape.Repeat(repeat.index(), new Shape.Counted(count), repeat.body());
    }

    /** These pieces, and the same with a "less one" moved to another count. */
    private static List<List<Shape>> shifted(List<Shape> pieces) {
        List<List<Shape>> all = new ArrayList<>(List.of(pieces));
        for (int from = 0; from < pieces.size(); from++) {
            for (int to = 0; to < pieces.size(); to++) {
                if (has(pieces.get(from), Formula.Form.LESS_ONE) && has(pieces.get(to), Formula.Form.SAME)) {
                    List<Shape> other = new ArrayList<>(pieces);
                    other.set(from, with(pieces.get(from), Formula.Form.SAME));
                    other.set(to, with(pieces.get(to), Formula.Form.LESS_ONE));
                    all.add(other);
                }
            }
        }
        return all;
    }

    private static double unusual(List<Shape> run, List<Shape> other) {
        List<Formula> counts =
                other.stream().flatMap(piece -> piece.counter().stream()).toList();
        boolean moved = IntStream.range(0, run.size())
                .anyMatch(i -> run.get(i) instanceof Shape.Line && !run.get(i).equals(other.get(i)));
        boolean late = counts.stream().skip(1).anyMatch(count -> count.form() == Formula.Form.LESS_ONE);
        return (Comparators.isInOrder(counts, Comparator.comparingInt(Formula::a)) ? 0 : OUT_OF_ORDER)
                + (late ? LATE_SHIFT : 0)
                + (moved ? MOVED_LINE : 0);
    }

    private static double bits(List<Shape> pieces, Columns whole) {
        double bits = 0;
        List<Stretch> rest = whole.stretches();
        for (Shape piece : pieces) {
            List<Stretch> own = rest.stream()
                    .map(stretch -> stretch.part(0, lines(piece, stretch.values())))
                    .toList();
            Columns columns = new Columns(own, whole.width(), whole.earlier());
            boolean noTree = has(piece, Formula.Form.LESS_ONE)
                    && !columns.isForest(piece.counter().orElseThrow().a());
            bits += columns.bits() + (noTree ? NO_TREE : 0);
            rest = own.stream().map(stretch -> stretch.part(stretch.lines(), 0)).toList();
        }
        return bits;
    }

    /** {@code N} pairs may be a tree and one more line, such as the two ends of a path. */
    private List<Shape> treeAndPair(Shape.Repeat repeat, List<Stretch> stretches, List<Integer> earlier) {
        Shape.Line pair = new Shape.Line(freeSlot, 2, 0, null);
        if (has(repeat, Formula.Form.SAME)
                && freeSlot + pair.slots() <= ShapeReader.MOST_SLOTS
                && stretches.stream().filter(stretch -> stretch.lines() > 3).count() >= FEWEST_TREES) {
            Shape tree = with(repeat, Formula.Form.LESS_ONE);
            for (int skipped = 0; skipped < 2; skipped++) {
                int before = skipped;
                List<Stretch> edges = stretches.stream()
                        .map(stretch -> stretch.part(before, stretch.lines() - 1))
                        .toList();
                List<Shape> pieces = skipped == 0 ? List.of(tree, pair) : List.of(pair, tree);
                if (new Columns(edges, 2, earlier)
                                .isForest(repeat.counter().orElseThrow().a())
                        && fitsAll(List.of(repeat), pieces)) {
                    freeSlot += pair.slots();
                    return pieces;
                }
            }
        }
        return List.of(repeat);
    }
}
