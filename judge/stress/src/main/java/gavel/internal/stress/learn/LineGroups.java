package gavel.internal.stress.learn;

import com.google.common.collect.Collections2;
import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Decides where one group of lines ends and the next begins, when both are equally wide. {@code N - 1} edges and then
 * {@code Q} queries fit the same files as {@code N} lines and then {@code Q - 1}, so the search cannot tell. The
 * arrangement in which {@code N - 1} lines always form a tree wins, and else the one that uses the counts in their order.
 */
final class LineGroups {
    private static final int MOST_GROUPS = 3;

    private final List<Example> examples;
    private Shape.Block shape;

    private LineGroups(Shape.Block shape, List<Example> examples) {
        this.shape = shape;
        this.examples = examples;
    }

    /** Returns a shape that fits the same files. */
    static Shape.Block arranged(Shape.Block shape, List<Example> examples) {
        LineGroups groups = new LineGroups(shape, examples);
        for (Shape.Block block : shape.all(Shape.Block.class)) {
            List<Shape> parts = block.parts();
            for (int from = 0, to = 1; from < parts.size(); from = to++) {
                int width = groups.width(parts.get(from));
                while (to < parts.size() && groups.width(parts.get(to)) == width) {
                    to++;
                }
                if (width > 0 && to - from <= MOST_GROUPS) {
                    groups.arrange(parts.subList(from, to), width);
                }
            }
        }
        return groups.shape;
    }

    /** The width of a line that counts nothing, or of a counted repeat of one such line; else 0. */
    private int width(Shape part) {
        if (part instanceof Shape.Repeat repeat && repeat.counter().isPresent()) {
            return repeat.body().onlyLine().map(this::width).orElse(0);
        }
        return part instanceof Shape.Line line
                        && line.group() == 0
                        && counts(shape.all()).noneMatch(count -> line.has(count.a()) || line.has(count.b()))
                ? line.fixed()
                : 0;
    }

    private static Stream<Formula> counts(Stream<Shape> parts) {
        return parts.flatMap(part -> part.counter().stream());
    }

    private void arrange(List<Shape> groups, int width) {
        List<List<Shape>> candidates = new ArrayList<>(List.of(groups));
        Collections2.permutations(groups).forEach(order -> candidates.addAll(withLessOneMoved(order)));
        if (groups.size() == 1
                && width == 2
                && isCountedBy(groups.get(0), Formula.Form.SAME)
                && shape.freeSlot() + width <= ShapeReader.MOST_SLOTS) {
            // N pairs may be a tree and one more pair, such as the two ends of a path.
            Shape tree = countedBy(groups.get(0), Formula.Form.LESS_ONE);
            Shape pair = new Shape.Line(shape.freeSlot(), width, 0, null);
            candidates.addAll(List.of(List.of(tree, pair), List.of(pair, tree)));
        }
        candidates.sort(Comparator.comparing(LineGroups::oddities));
        candidates.removeIf(other ->
                !examples.stream().allMatch(example -> new ShapeReader(example, null).fits(replaced(groups, other))));
        List<Shape> best = candidates.stream()
                .filter(other -> width > 1 && other.stream().anyMatch(group -> isTree(replaced(groups, other), group)))
                .findFirst()
                .orElse(candidates.get(0));
        shape = replaced(groups, best);
    }

    /** Returns these groups, and each variant in which the "- 1" of one count goes to another. */
    private static List<List<Shape>> withLessOneMoved(List<Shape> groups) {
        List<List<Shape>> all = new ArrayList<>(List.of(groups));
        for (int from = 0; from < groups.size(); from++) {
            for (int to = 0; to < groups.size(); to++) {
                if (isCountedBy(groups.get(from), Formula.Form.LESS_ONE)
                        && isCountedBy(groups.get(to), Formula.Form.SAME)) {
                    List<Shape> other = new ArrayList<>(groups);
                    other.set(from, countedBy(groups.get(from), Formula.Form.SAME));
                    other.set(to, countedBy(groups.get(to), Formula.Form.LESS_ONE));
                    all.add(other);
                }
            }
        }
        return all;
    }

    /** Statements mostly use counts in the order in which they give them, and subtract 1 only from the first. */
    private static int oddities(List<Shape> groups) {
        List<Formula> counts = counts(groups.stream()).toList();
        boolean lateLessOne = counts.stream()
                .anyMatch(count -> count.form() == Formula.Form.LESS_ONE
                        && count.a() > counts.get(0).a());
        return (Comparators.isInOrder(counts, Comparator.comparingInt(Formula::a)) ? 0 : 1) + (lateLessOne ? 1 : 0);
    }

    private static boolean isCountedBy(Shape group, Formula.Form form) {
        return group.counter().filter(count -> count.form() == form).isPresent();
    }

    private static Shape countedBy(Shape group, Formula.Form form) {
        Shape.Repeat repeat = (Shape.Repeat) group;
        Formula count = Formula.of(form, repeat.counter().orElseThrow().a());
        return new Shape.Repeat(repeat.index(), new Shape.Counted(count), repeat.body());
    }

    private Shape.Block replaced(List<Shape> groups, List<Shape> others) {
        Shape.Block block = shape.all(Shape.Block.class).stream()
                .filter(around -> around.parts().contains(groups.get(0)))
                .findFirst()
                .orElseThrow();
        List<Shape> parts = new ArrayList<>(block.parts());
        int at = parts.indexOf(groups.get(0));
        parts.subList(at, at + groups.size()).clear();
        parts.addAll(at, others);
        return shape.replacing(block, new Shape.Block(parts, false));
    }

    private boolean isTree(Shape.Block whole, Shape group) {
        if (!isCountedBy(group, Formula.Form.LESS_ONE)) {
            return false;
        }
        Shape.Repeat edges = (Shape.Repeat) group;
        GraphGuess graph = new GraphGuess(edges, edges.counter().orElseThrow().a());
        ShapeReader.visit(whole, examples, graph);
        return graph.isTree();
    }
}
