package gavel.internal.stress.learn;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import gavel.kit.Cells;
import gavel.kit.Graph;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes a learned format as a class of the kit. */
final class JavaWriter {
    private static final Map<String, String> IMPORTS = ImmutableMap.<String, String>builder()
            .put("max(", "static java.lang.Math.max")
            .put("min(", "static java.lang.Math.min")
            .put("in.", "gavel.kit.*")
            .put("BigInteger(", "java.math.BigInteger")
            .put("HashSet<", "java.util.*")
            .put("Supplier ", "java.util.function.*")
            .buildOrThrow();

    private final FormatModel model;
    private final JavaLines code = new JavaLines(2);
    private final ValueWriter values;

    private JavaWriter(FormatModel model) {
        this.model = model;
        values = new ValueWriter(model, code);
    }

    static String source(FormatModel model, String className) {
        JavaWriter writer = new JavaWriter(model);
        writer.block(model.shape);
        String body = writer.code.text();
        return IMPORTS.entrySet().stream()
                        .filter(entry -> body.contains(entry.getKey()))
                        .map(entry -> "import " + entry.getValue() + ";\n")
                        .collect(joining())
                + "\n/** Learned from examples, so it is a guess. Correct its names and bounds against the statement. */\n"
                + "public class " + className + " implements Format {\n    public void describe(Input in) {\n"
                + body + "    }\n}\n";
    }

    private void block(Shape.Block block) {
        Runnable parts = () -> block.parts().forEach(this::part);
        if (mayHaveNoValue(block)) {
            code.block(code.in() + ".redraw(() -> {", parts, "});");
        } else {
            parts.run();
        }
    }

    /** Whether a block's first values can leave no valid value for a later one, so that it must be drawn again. */
    private boolean mayHaveNoValue(Shape.Block block) {
        Predicate<Integer> own = id -> model.variables.get(id).block.equals(block)
                && model.variables.get(id).kind != Variable.Kind.INDEX
                && !model.variables.countsCases(model.variables.get(id));
        boolean countsStructure = block.all()
                .anyMatch(part -> model.variables
                                .counter(part)
                                .filter(count -> own.test(count.a()))
                                .isPresent()
                        && (model.structures
                                        .of(part)
                                        .filter(found -> !(found instanceof Structure.Parents))
                                        .isPresent()
                                || model.seriesOf(part).stream()
                                        .anyMatch(variable -> model.isDistinct(variable)
                                                || model.sum(variable).isPresent()
                                                || model.trend(variable)
                                                        .filter(trend -> trend.step > 0)
                                                        .isPresent())));
        return countsStructure
                || model.variables.all().stream()
                        .map(model.domains::of)
                        .anyMatch(domain -> domain.operands().anyMatch(own::test) && !alwaysHasValue(domain));
    }

    private boolean alwaysHasValue(Domain domain) {
        Function<Formula, Domain> other = formula -> model.domains.of(model.variables.get(formula.a()));
        return domain.isTied()
                || (domain.rules().isEmpty()
                        && (domain.lower().isEmpty() || domain.upper().isEmpty())
                        && domain.upper().stream()
                                .allMatch(formula -> formula.form().isShift()
                                        && other.apply(formula).least() + formula.shift() >= domain.least())
                        && domain.lower().stream()
                                .allMatch(formula -> formula.form().isShift()
                                        && other.apply(formula).most() + formula.shift() <= domain.most()));
    }

    private void part(Shape part) {
        if (part instanceof Shape.Line line) {
            line(line, 0);
        } else if (part instanceof Shape.Repeat repeat) {
            repeat(repeat);
        } else if (part instanceof Shape.Choice choice) {
            code.block(
                    "switch (" + code.in() + ".oneOf(" + JavaLines.quoted(FormatModel.KIND) + ", "
                            + JavaLines.quoted(choice.lines().keySet().asList()) + ")) {",
                    () -> choice.lines()
                            .forEach((key, line) ->
                                    code.block("case " + JavaLines.quoted(key) + " -> {", () -> keyed(key, line), "}")),
                    "}");
        }
    }

    private void keyed(String key, Shape.Line line) {
        model.variables
                .field(line.slot())
                .variables()
                .forEach(count -> code.line("int " + model.name(count) + " = " + key + ";"));
        line(line, 1);
    }

    private void fixed(Shape.Line line, int from) {
        for (int i = from; i < line.fixed(); i++) {
            code.separator(i == 0 ? "" : " ");
            values.field(model.variables.field(line.slot() + i));
        }
    }

    private void line(Shape.Line line, int from) {
        fixed(line, from);
        Optional<String> whole = line.fixed() == 0 && line.group() == 1 ? wholeLine(line) : Optional.empty();
        if (whole.isPresent()) {
            code.line(code.in() + whole.get() + ";");
            return;
        }
        model.seriesOf(line).forEach(values::announce);
        if (line.isUncounted()) {
            code.block(
                    code.in() + ".separated(" + tally(line) + ", \" \", () -> {",
                    () -> values.field(model.variables.field(line.slot())),
                    "});");
        } else if (line.group() > 0) {
            code.block(
                    "for (int n = 0; n < " + model.count(line).orElseThrow() + "; n++) {",
                    () -> {
                        for (int i = line.fixed(); i < line.slots(); i++) {
                            if (i == 0) {
                                code.line("in.literal(n == 0 ? \"\" : \" \");");
                            }
                            code.separator(i == 0 ? "" : " ");
                            values.field(model.variables.field(line.slot() + i));
                        }
                    },
                    "}");
        }
        code.separator("\n");
    }

    /** The one call that takes a line which is a list, if there is one. */
    private Optional<String> wholeLine(Shape.Line line) {
        VariableTable.Field field = model.variables.field(line.slot());
        Variable element = field.first();
        if (model.structures.of(line).orElse(null) instanceof Structure.Parents parents) {
            return Optional.of(".parents(" + values.label(element) + ", " + model.operand(parents.vertices())
                    + traits(parents.kind()) + ")");
        }
        Optional<Series.Trend> trend = model.trend(element);
        if (line.isUncounted()
                || !field.isBare()
                || model.sum(element).isPresent()
                || (trend.isPresent() && !values.rises(element))) {
            return Optional.empty();
        }
        String arguments =
                "(" + values.label(element) + ", " + model.count(line).orElseThrow() + ", " + values.bounds(element);
        return switch (element.kind) {
            case INTEGER ->
                Optional.of(
                        "." + trend.map(found -> found.word).orElse(model.isDistinct(element) ? "distinct" : "integers")
                                + arguments + ")");
            case REAL ->
                Optional.of(".reals" + arguments + ", " + element.places + ")")
                        .filter(any -> trend.isEmpty() && !model.isDistinct(element));
            default -> Optional.empty();
        };
    }

    private static String traits(Set<Graph> kind) {
        return kind.stream().map(trait -> ", Graph." + trait).collect(joining());
    }

    private String tally(Shape part) {
        Variable tally = model.variables.tally(part);
        return values.label(tally) + ", " + values.bounds(tally);
    }

    private void repeat(Shape.Repeat repeat) {
        Structure structure = model.structures.of(repeat).orElse(null);
        List<Variable> series = model.seriesOf(repeat);
        String count = model.count(repeat).orElse("");
        if (structure instanceof Structure.Grid grid) {
            Variable row = series.get(0);
            String cells = grid.counted().stream().map(JavaWriter::cells).collect(joining());
            code.line(code.in() + ".charGrid(" + values.label(row) + ", " + count + ", "
                    + values.bounds(row).split(", ", -1)[0] + ", " + values.alphabet(row) + cells + ");");
        } else if (structure instanceof Structure.Edges edges) {
            pairs(
                    repeat,
                    ".edges(" + JavaLines.quoted(model.edgeName(repeat)) + ", " + model.operand(edges.vertices()) + ", "
                            + count,
                    traits(edges.kind()));
        } else if (structure instanceof Structure.Points) {
            String names = model.name(series.get(0)) + " " + model.name(series.get(1));
            pairs(
                    repeat,
                    ".tuples(" + JavaLines.quoted(names) + ", " + count,
                    ", " + values.bounds(series.get(0)) + ", " + values.bounds(series.get(1)));
        } else {
            series.forEach(values::announce);
            items(repeat, count, structure instanceof Structure.Different);
        }
    }

    private static String cells(Cells cells) {
        String start = JavaLines.quoted(cells.letters()) + ", " + cells.min();
        return cells.min() == 0
                ? ", new Cells(" + start + ", " + cells.max() + ")"
                : (cells.min() == cells.max() ? ", Cells.exactly(" : ", Cells.atLeast(") + start + ")";
    }

    /** A call that takes the first two tokens of each line, with the rest of the line between its arguments. */
    private void pairs(Shape.Repeat repeat, String start, String end) {
        Shape.Line line = repeat.body().onlyLine().orElseThrow();
        if (line.fixed() == 2) {
            code.line(code.in() + start + end + ");");
        } else {
            model.seriesOf(repeat).stream().skip(2).forEach(values::announce);
            code.block(code.in() + start + ", () -> {", () -> fixed(line, 2), "}" + end + ");");
        }
    }

    private void items(Shape.Repeat repeat, String count, boolean different) {
        Runnable body = () -> block(repeat.body());
        Variable index = model.variables.field(repeat.index()).first();
        String name = model.name(index);
        if (repeat.times() instanceof Shape.Until until) {
            code.block(
                    code.in() + ".until(" + tally(repeat) + ", " + JavaLines.quoted(until.sentinel()) + ", () -> {",
                    body,
                    "});");
        } else if (repeat.times() instanceof Shape.UntilEnd) {
            code.block(code.in() + ".untilEnd(" + tally(repeat) + ", () -> {", body, "});");
        } else if (different) {
            code.block(code.in() + ".different(" + count + ", () -> {", body, "});");
        } else if (values.isUsed(index)) {
            // A lambda may capture the index, and cannot capture the variable of a plain for loop.
            code.block(
                    "for (int " + name + " : java.util.stream.IntStream.range(0, " + count + ").toArray()) {",
                    body,
                    "}");
        } else {
            code.block("for (int " + name + " = 0; " + name + " < " + count + "; " + name + "++) {", body, "}");
        }
    }
}
