package gavel.internal.stress.learn;

import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds lines that are alike in width and yet of a few kinds, such as queries, each with ranges of its own. */
final class Kinds implements ShapeReader.Visitor {
    private static final int MOST_KINDS = 4;
    private static final int FEWEST_OF_A_KIND = 5;

    /** Vertices and the like stay below this only in tiny examples. */
    private static final int SMALL = 10;

    private final Map<Shape.Line, Map<String, Integer>> keys = new HashMap<>();
    private final Set<Shape.Line> telling = new HashSet<>();

    private Kinds() {}

    /** The shape, with a choice for each such line. */
    static Shape.Block split(Shape.Block shape, List<Example> examples) {
        Kinds kinds = new Kinds();
        List<Shape.Line> lines = shape.all(Shape.Repeat.class).stream()
                .flatMap(repeat -> repeat.body().onlyLine().stream())
                .filter(line -> line.fixed() > 1 && line.group() == 0)
                .toList();
        lines.forEach(line -> kinds.keys.put(line, new TreeMap<>()));
        if (!lines.isEmpty()) {
            ShapeReader.visit(shape, examples, kinds);
        }
        Shape.Block split = shape;
        int slot = ShapeReader.MOST_SLOTS / 2;
        boolean roomy = shape.all(Shape.Line.class).stream()
                .allMatch(line -> line.slot() + line.slots() <= ShapeReader.MOST_SLOTS / 2);
        for (Shape.Line line : lines) {
            Map<String, Integer> seen = kinds.keys.getOrDefault(line, Map.of());
            if (roomy
                    && seen.size() > 1
                    && kinds.telling.contains(line)
                    && Collections.min(seen.values()) >= FEWEST_OF_A_KIND
                    && slot + seen.size() * line.fixed() <= ShapeReader.MOST_SLOTS) {
                ImmutableMap.Builder<String, Shape.Line> choice = ImmutableMap.builder();
                for (String key : seen.keySet()) {
                    choice.put(key, new Shape.Line(slot, line.fixed(), 0, null));
                    slot += line.fixed();
                }
                split = split.replacing(line, new Shape.Choice(choice.buildOrThrow()));
            }
        }
        return split;
    }

    @Override
    public void line(Shape.Line line, Example example, int at, long[] values) {
        Map<String, Integer> seen = keys.get(line);
        if (seen == null) {
            return;
        }
        seen.merge(example.token(at, 0), 1, Integer::sum);
        long key = values[line.slot()];
        if (seen.size() > MOST_KINDS || key >= SMALL || example.length(at, 0) > 20) {
            keys.remove(line);
        } else if (!example.isNumeric(at, 0) || values[line.slot() + 1] >= SMALL) {
            telling.add(line);
        }
    }
}
