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
final class OutlineWriter {
    private record Row(String layout, String values) {}

    private final FormatModel model;
    private final List<Row> rows = new ArrayList<>();

    private OutlineWriter(FormatModel model) {
        this.model = model;
    }

    static List<String> of(FormatModel model) {
        OutlineWriter outline = new OutlineWriter(model);
        outline.add(model.shape, "");
        int width = outline.rows.stream()
                .mapToInt(row -> row.layout().length())
                .filter(length -> length < 30)
                .max()
                .orElse(0);
        return outline.rows.stream()
                .map(row -> (Strings.padEnd(row.layout(), width, ' ') + "   " + row.values()).stripTrailing())
                .map(row -> row.replaceAll("(\\w+)\\.length\\(\\)", "len($1)")
                        .replaceAll("(?<=[0-9])(_(?=[0-9]{3})|L\\b)", ""))
                .toList();
    }

    private void add(Shape part, String indent) {
        if (part instanceof Shape.Block block) {
            block.parts().forEach(inner -> add(inner, indent));
        } else if (part instanceof Shape.Line line) {
            line(line, indent, 0);
        } else if (part instanceof Shape.Choice choice) {
            String first = choice.lines().keySet().asList().get(0);
            choice.lines().forEach((key, line) -> line(line, indent + (key.equals(first) ? "" : "or ") + key, 1));
        } else if (part instanceof Shape.Repeat repeat) {
            Structure structure = model.structures.of(repeat).orElse(null);
            String times = repeat.times() instanceof Shape.Until until
                    ? "until " + until.sentinel()
                    : model.count(repeat).map(count -> count + " times").orElse("until the end");
            List<String> said = new ArrayList<>();
            if (structure != null) {
                said.add(
                        (structure instanceof Structure.Edges ? model.edgeName(repeat) + ": " : "") + words(structure));
            } else if (model.count(repeat).isEmpty()) {
                said.add(values(model.variables.tally(repeat)) + " of them");
            }
            Variable index = model.variables.field(repeat.index()).first();
            if (model.variables.all().stream()
                    .anyMatch(variable -> model.domains.of(variable).operands().anyMatch(id -> id == index.id))) {
                said.add(model.name(index) + " counts from 0");
            }
            if (repeat.body().parts().get(0) instanceof Shape.Choice) {
                said.add("each begins with its " + FormatModel.KIND);
            }
            rows.add(new Row(indent + times + ":", String.join("; ", said)));
            if (structure instanceof Structure.Edges) {
                line(repeat.body().onlyLine().orElseThrow(), indent + "  u v", 2);
            } else {
                add(repeat.body(), indent + "  ");
            }
        }
    }

    private void line(Shape.Line line, String start, int from) {
        List<VariableTable.Field> fields = IntStream.range(from, line.slots())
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

    private String layout(List<VariableTable.Field> fields) {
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
        BoundsText bounds = BoundsText.of(model, variable);
        facts.add(
                switch (variable.kind) {
                    case WORD ->
                        name + " has " + bounds.range()
                                + (model.structures.bracketsOf(variable).isEmpty() ? " of " : " balanced brackets ")
                                + FormatModel.alphabet(variable.letters);
                    case BIG ->
                        name + " has up to "
                                + variable.bigRange().upperEndpoint().toString().length() + " digits";
                    default -> name + " " + bounds.relation();
                });
        if (!domain.rules().isEmpty()) {
            facts.add(ValueWriter.spelled(model, domain.rules(), property -> property.words, ", "));
        }
        model.trend(variable).ifPresent(trend -> facts.add(trend.word));
        if (model.isDistinct(variable)) {
            facts.add(
                    "distinct" + doubt(requireNonNull(variable.series).distinct.isBeyondChance(variable.choices())));
        }
        model.sum(variable)
                .ifPresent(sum -> facts.add(new BoundsText(model, requireNonNull(variable.series).sum, sum)
                                .range()
                                .replaceFirst("^0\\.\\.", "at most ")
                        + " in all"));
        return String.join(", ", facts);
    }

    private static String doubt(boolean beyondChance) {
        return beyondChance ? "" : " (perhaps by chance)";
    }

    private String words(Structure.Edges edges) {
        Set<Graph> kind = edges.kind();
        String vertices = model.operand(edges.vertices()) + " vertices";
        if (edges.isTree()) {
            return "a tree on " + vertices + traits(Sets.difference(kind, Set.of(Graph.ACYCLIC, Graph.CONNECTED)));
        }
        Set<Graph> besides = Sets.difference(kind, Set.of(Graph.REPEATS, Graph.DIRECTED));
        if (kind.contains(Graph.REPEATS)
                && Set.of(Graph.ORDERED, Graph.FROM_ZERO).containsAll(besides)) {
            return "any two of " + vertices + traits(besides);
        }
        return "a graph on " + vertices + traits(Sets.difference(kind, edges.doubted()))
                + (edges.doubted().isEmpty()
                        ? ""
                        : ";" + traits(edges.doubted()).substring(1) + doubt(false));
    }

    private String words(Structure structure) {
        if (structure instanceof Structure.Edges edges) {
            return words(edges);
        }
        if (structure instanceof Structure.Parents parents) {
            return "the parents in a tree" + traits(parents.kind());
        }
        if (structure instanceof Structure.Grid grid) {
            return "a grid with "
                    + grid.counted().stream()
                            .map(cells -> (cells.min() == cells.max()
                                            ? Integer.toString(cells.min())
                                            : cells.min() == 0 ? "0.." + cells.max() : "some")
                                    + " " + cells.letters())
                            .collect(joining(", "));
        }
        return structure instanceof Structure.Points points
                ? "no two begin with the same pair" + doubt(points.beyondChance())
                : "all different" + doubt(((Structure.Different) structure).beyondChance());
    }

    private static String traits(Set<Graph> kind) {
        return kind.stream()
                .map(trait -> ", " + trait.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(joining());
    }
}
