package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import gavel.kit.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** A learned format in a few lines: what stands on each line of an input, and beside it the values that it may have. */
final class Outline {
    private record Row(String layout, String values) {}

    private final Model model;
    private final List<Row> rows = new ArrayList<>();

    private Outline(Model model) {
        this.model = model;
    }

    static List<String> of(Model model) {
        Outline outline = new Outline(model);
        outline.add(model.shape, "");
        int width = outline.rows.stream()
                .mapToInt(row -> row.layout().length())
                .filter(length -> length < 30)
                .max()
                .orElse(0);
        return outline.rows.stream()
                .map(row -> (Strings.padEnd(row.layout(), width, ' ') + "   " + row.values()).stripTrailing())
                .map(row -> row.replace(BoundsText.WIDE, "")
                        .replaceAll("(\\w+)\\.length\\(\\)", "len($1)")
                        .replaceAll("(?<=[0-9])(_(?=[0-9]{3})|L\\b)", ""))
                .toList();
    }

    private void add(Shape part, String indent) {
        if (part instanceof Shape.Block block) {
            block.parts().forEach(inner -> add(inner, indent));
        } else if (part instanceof Shape.Line line) {
            line(line, indent, 0);
        } else if (part instanceof Shape.Choice choice) {
            choice.lines()
                    .forEach((key, line) -> line(
                            line,
                            indent
                                    + (key.equals(choice.lines()
                                                    .keySet()
                                                    .asList()
                                                    .get(0))
                                            ? ""
                                            : "or ")
                                    + key,
                            1));
        } else if (part instanceof Shape.Repeat repeat) {
            Structure structure = model.structures.of(repeat).orElse(null);
            String times = repeat.times() instanceof Shape.Until until
                    ? "until " + until.sentinel()
                    : model.count(repeat).map(count -> count + " times").orElse("until the end");
            rows.add(new Row(indent + times + ":", structure != null ? words(structure) : tally(repeat)));
            if (structure instanceof Structure.Edges) {
                line(repeat.body().onlyLine().orElseThrow(), indent + "  u v", 2);
            } else {
                add(repeat.body(), indent + "  ");
            }
        }
    }

    private String tally(Shape part) {
        return model.count(part).isPresent() ? "" : values(model.variables.tally(part)) + " of them";
    }

    private void line(Shape.Line line, String start, int from) {
        List<Variables.Field> fields = IntStream.range(from, line.slots())
                .mapToObj(i -> model.variables.field(line.slot() + i))
                .toList();
        int fixed = line.fixed() - from;
        String layout = layout(fields.subList(0, fixed));
        List<String> values = fields.stream()
                .flatMap(field -> field.variables().stream())
                .map(this::values)
                .collect(toCollection(ArrayList::new));
        if (line.group() > 0) {
            String count = model.count(line).orElseGet(() -> model.name(model.variables.tally(line)));
            layout = (layout + " " + layout(fields.subList(fixed, fields.size())) + " ... (" + count + " times)")
                    .strip();
            if (line.isUncounted()) {
                values.add(values(model.variables.tally(line)));
            }
        }
        String said = model.structures.of(line).map(this::words).orElse(String.join("; ", values));
        rows.add(new Row(start + (from > 0 ? " " : "") + (line.slots() == 0 ? "(an empty line)" : layout), said));
    }

    private String layout(List<Variables.Field> fields) {
        return fields.stream()
                .map(field -> IntStream.range(0, field.variables().size())
                                .mapToObj(i -> field.texts().get(i)
                                        + model.name(field.variables().get(i)))
                                .collect(joining())
                        + Iterables.getLast(field.texts()))
                .collect(joining(" "));
    }

    private String values(Variable variable) {
        String name = model.name(variable);
        Domain domain = model.domains.of(variable);
        if (!variable.options().isEmpty()) {
            return name + " is one of " + String.join(" ", variable.options());
        }
        List<String> facts = new ArrayList<>();
        String range = range(BoundsText.of(model, variable));
        facts.add(
                switch (variable.kind) {
                    case WORD ->
                        name + " has " + range
                                + (model.structures.bracketsOf(variable).isEmpty() ? " of " : " balanced brackets ")
                                + Model.alphabet(variable.letters);
                    case BIG ->
                        name + " has up to "
                                + variable.bigRange().upperEndpoint().toString().length() + " digits";
                    default -> name + (range.contains("..") ? " " : " = ") + range;
                });
        if (!domain.rules().isEmpty()) {
            facts.add(ValueWriter.spelled(model, domain.rules(), property -> property.words, ", "));
        }
        model.trend(variable).ifPresent(trend -> facts.add(trend.word));
        if (model.isDistinct(variable)) {
            facts.add("distinct");
        }
        model.sum(variable)
                .ifPresent(sum -> facts.add(range(new BoundsText(model, requireNonNull(variable.series).sum, sum))
                                .replaceFirst("^0\\.\\.", "at most ")
                        + " in all"));
        return String.join(", ", facts);
    }

    private static String range(BoundsText bounds) {
        return bounds.low().equals(bounds.high()) ? bounds.low() : bounds.low() + ".." + bounds.high();
    }

    private String words(Structure structure) {
        if (structure instanceof Structure.Edges edges) {
            Set<Graph> kind = edges.kind();
            boolean tree = kind.containsAll(Set.of(Graph.ACYCLIC, Graph.CONNECTED)) && !kind.contains(Graph.DIRECTED);
            return (tree ? "a tree on " : "a graph on ") + model.operand(edges.vertices()) + " vertices"
                    + traits(tree ? Sets.difference(kind, Set.of(Graph.ACYCLIC, Graph.CONNECTED)) : kind);
        }
        if (structure instanceof Structure.Parents parents) {
            return "the parents in a tree" + traits(parents.kind());
        }
        if (structure instanceof Structure.Grid grid) {
            return "a grid with "
                    + grid.counted().stream()
                            .map(cells -> (cells.min() == cells.max()
                                            ? Integer.toString(cells.min())
                                            : cells.max() == Integer.MAX_VALUE
                                                    ? "some"
                                                    : cells.min() + ".." + cells.max())
                                    + " " + cells.letters())
                            .collect(joining(", "));
        }
        return structure instanceof Structure.Points ? "no two begin with the same pair" : "all different";
    }

    private static String traits(Set<Graph> kind) {
        return kind.stream()
                .map(trait -> ", " + trait.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(joining());
    }
}
