package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.math.DoubleMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds lines that are alike in width and yet of a few kinds, such as queries, each with ranges of its own. */
final class LineKinds implements ShapeReader.Visitor {
    private static final int MOST_KINDS = 4;

    /** With so many of each kind, they need not differ in anything that is known. */
    private static final int MANY_OF_A_KIND = 5;

    /** Vertices and the like stay below this only in tiny examples. */
    private static final int SMALL = 10;

    /** In bits: the luck that a position would need to keep to so few values, before it is taken for a kind. */
    private static final int UNLIKELY = 5;

    private final Map<Shape.Line, Map<String, Integer>> keys = new HashMap<>();
    private final Set<Shape.Line> telling = new HashSet<>();

    private LineKinds() {}

    /** The shape, with a choice for each such line. */
    static Shape.Block split(Shape.Block shape, List<Example> examples) {
        LineKinds kinds = new LineKinds();
        Map<Shape.Line, Shape.Repeat> lines = new LinkedHashMap<>();
        shape.all(Shape.Repeat.class)
                .forEach(repeat -> repeat.body()
                        .onlyLine()
                        .filter(line -> line.fixed() > 1 && line.group() == 0)
                        .ifPresent(line -> lines.put(line, repeat)));
        lines.keySet().forEach(line -> kinds.keys.put(line, new TreeMap<>()));
        if (!lines.isEmpty()) {
            ShapeReader.visit(shape, examples, kinds);
        }
        Shape.Block split = shape;
        for (Map.Entry<Shape.Line, Shape.Repeat> entry : lines.entrySet()) {
            Shape.Line line = entry.getKey();
            Map<String, Integer> seen = kinds.keys.getOrDefault(line, Map.of());
            int slot = split.freeSlot();
            if (seen.size() > 1
                    && slot + seen.size() * line.fixed() <= ShapeReader.MOST_SLOTS
                    && kinds.areKinds(shape, examples, entry.getValue(), line)) {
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

    private boolean areKinds(Shape.Block shape, List<Example> examples, Shape.Repeat repeat, Shape.Line line) {
        Map<String, Integer> seen = requireNonNull(keys.get(line));
        Columns columns = new Columns(
                Stretch.of(shape, examples, repeat, values -> length(repeat, values)),
                line.fixed(),
                shape.slotsBefore(repeat).stream()
                        .filter(slot -> repeat.counter()
                                .filter(count -> count.form() == Formula.Form.SAME && count.uses(slot))
                                .isEmpty())
                        .toList());
        boolean numbered = seen.keySet().stream().allMatch(key -> key.matches("[0-9]"));
        boolean counted = repeat.times() instanceof Shape.Counted;
        if (counted && numbered && mayBePosition(columns, repeat, seen.size())) {
            return false;
        }
        if (telling.contains(line) && Collections.min(seen.values()) >= MANY_OF_A_KIND) {
            return true;
        }
        boolean named = numbered
                ? "01234".startsWith(String.join("", seen.keySet()))
                        || "1234".startsWith(String.join("", seen.keySet()))
                : seen.keySet().stream().noneMatch(key -> key.matches("-?[0-9].*"));
        return counted && named && columns.lines() >= 2L * seen.size() + 2 && differ(columns, seen.keySet());
    }

    private static long length(Shape.Repeat repeat, long[] values) {
        return repeat.counter().map(count -> count.value(values)).orElse(0L);
    }

    /** Whether the first token may as well be a vertex, a row or the like that has been low by chance. */
    private static boolean mayBePosition(Columns columns, Shape.Repeat repeat, int kinds) {
        Formula count = repeat.counter().orElseThrow();
        if (count.form() == Formula.Form.LESS_ONE && columns.isForest(count.a())) {
            return true;
        }
        boolean loopless = columns.always((stretch, line) -> stretch.integer(line, 0) != stretch.integer(line, 1));
        return columns.boundsOf(0)
                .anyMatch(slot -> columns.stretches().stream()
                                .mapToDouble(stretch -> stretch.lines()
                                        * DoubleMath.log2(Math.max(1, (double) stretch.values()[slot] / kinds)))
                                .sum()
                        < UNLIKELY * (kinds - 1) * (loopless ? 2 : 1));
    }

    /** Whether a bound holds for one kind and not for all. One line for all would then allow too much. */
    private static boolean differ(Columns columns, Set<String> keys) {
        List<Columns.Test> bounds = new ArrayList<>();
        for (int i = 1; i < columns.width(); i++) {
            int column = i;
            columns.earlier()
                    .forEach(slot ->
                            bounds.add((stretch, line) -> stretch.integer(line, column) <= stretch.values()[slot]));
            if (column > 1) {
                bounds.add((stretch, line) -> stretch.integer(line, column - 1) <= stretch.integer(line, column));
            }
        }
        return bounds.stream()
                .filter(bound -> !columns.always(bound))
                .anyMatch(bound -> keys.stream()
                        .anyMatch(key -> columns.always(
                                (stretch, line) -> !stretch.token(line, 0).equals(key) || bound.holds(stretch, line))));
    }
}
