package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import gavel.kit.Cells;
import gavel.kit.Format;
import gavel.kit.Graph;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the graphs, trees, grids, points and brackets among a shape's repeats, lists and words. */
final class StructureFinder {
    private static final int MOST_VERTICES = 2_000_000;
    private static final List<String> BRACKETS = List.of("()", "[]", "{}", "<>");

    private final Shape.Block shape;
    private final List<Example> examples;
    private final VariableTable variables;
    private final Domains domains;
    private final Map<Shape, Structure> found = new LinkedHashMap<>();
    private final Map<Variable, List<String>> brackets = new HashMap<>();

    /** Ranges, queries on a graph and rows of a map. These are taken to differ only if chance cannot explain it. */
    private final Set<Shape> mayRepeat = new HashSet<>();

    StructureFinder(Shape.Block shape, List<Example> examples, VariableTable variables, Domains domains) {
        this.shape = shape;
        this.examples = examples;
        this.variables = variables;
        this.domains = domains;
        for (Shape.Repeat repeat : shape.all(Shape.Repeat.class)) {
            repeat.body()
                    .onlyLine()
                    .filter(line -> line.fixed() > 0 && line.group() == 0 && repeat.isFixedAhead())
                    .flatMap(line -> ofLines(repeat, line))
                    .ifPresent(structure -> found.put(repeat, structure));
        }
        shape.all(Shape.Line.class).forEach(line -> ofList(line).ifPresent(parents -> found.put(line, parents)));
        variables.all().forEach(this::findBrackets);
    }

    Optional<Structure> of(Shape part) {
        return Optional.ofNullable(found.get(part));
    }

    /** Returns the pairs of brackets of a word that is always balanced; else none. */
    List<String> bracketsOf(Variable word) {
        return brackets.getOrDefault(word, List.of());
    }

    /** Whether the values of a variable's series have always differed, and are taken to have to. */
    boolean isDistinct(Variable variable) {
        Series series = requireNonNull(variable.series);
        return mayRepeat.contains(series.container)
                ? series.distinct.isBeyondChance(variable.choices())
                : series.distinct.holds();
    }

    private void findBrackets(Variable word) {
        String[] pairs = BRACKETS.stream()
                .filter(pair -> word.letters.get(pair.charAt(0)))
                .toArray(String[]::new);
        if (pairs.length == 0
                || word.letters.cardinality() != 2 * pairs.length
                || !word.options().isEmpty()) {
            return;
        }
        brackets.put(word, List.of(pairs));
        Format balanced = in -> in.brackets("b", 0, 1 << 30, pairs);
        ShapeReader.visit(shape, examples, (line, example, at, values) -> {
            for (int i = 0; i < example.width(at); i++) {
                if (line.slotAt(i) == word.slot && !GraphGuess.reads(balanced, example.token(at, i))) {
                    brackets.remove(word);
                }
            }
        });
    }

    /** A line of {@code N - 1} integers may be the parents in a tree. */
    private Optional<Structure> ofList(Shape.Line list) {
        Formula count = variables.counter(list).orElse(null);
        if (list.fixed() > 0
                || count == null
                || count.form() != Formula.Form.LESS_ONE
                || list.group() > 1
                || !variables.field(list.slot()).isInteger()
                || variables.get(count.a()).seen.getMax() <= 3) {
            return Optional.empty();
        }
        Set<Graph> numbering =
                variables.field(list.slot()).first().seen.getMin() == 0 ? Set.of(Graph.FROM_ZERO) : Set.of();
        Set<Set<Graph>> kinds = new LinkedHashSet<>(List.of(Sets.union(Set.of(Graph.ORDERED), numbering), numbering));
        ShapeReader.visit(shape, examples, (line, example, at, values) -> {
            if (line.equals(list)) {
                kinds.removeIf(kind -> !GraphGuess.reads(
                        in -> in.parents("p", example.width(at) + 1, kind.toArray(Graph[]::new)),
                        example.line(at) + "\n"));
            }
        });
        return kinds.stream().findFirst().map(kind -> new Structure.Parents(count.a(), kind));
    }

    /** For a repeat of one line without a list. */
    private Optional<Structure> ofLines(Shape.Repeat repeat, Shape.Line line) {
        int index = variables.field(repeat.index()).first().id;
        List<Variable> inLine = variables.all().stream()
                .filter(variable -> line.has(variable.slot))
                .toList();
        boolean hasPair = line.fixed() > 1
                && variables.field(line.slot()).isInteger()
                && variables.field(line.slot() + 1).isInteger();
        List<Variable> pair = inLine.subList(0, hasPair ? 2 : 0);
        boolean sorted =
                pair.stream().anyMatch(end -> requireNonNull(end.series).trend().isPresent());
        Optional<Variable> vertices = vertexCount(pair, index);
        Optional<Structure.Edges> edges = vertices.filter(any -> !dependOn(inLine.subList(2, inLine.size()), index))
                .flatMap(count -> edges(repeat, count))
                .filter(graph -> !sorted
                        || graph.kind().contains(Graph.CONNECTED)
                        || graph.kind().contains(Graph.ACYCLIC));
        if (edges.isPresent()) {
            domains.hide(pair);
            return Optional.of(edges.get());
        }
        Variable first = inLine.get(0);
        boolean isGrid = line.fixed() == 1 && isRowOfGrid(first, index);
        RowFacts rows = new RowFacts(repeat, isGrid);
        ShapeReader.visit(shape, examples, rows);
        List<Cells> counted = rows.countedCells();
        boolean isMap = isGrid && !(counted.isEmpty() && first.letters.stream().allMatch(Character::isLetterOrDigit));
        if (isMap || isRange(inLine) || vertices.flatMap(this::graphOn).isPresent()) {
            mayRepeat.add(repeat);
        }
        boolean linesDiffer = rows.lines.isBeyondChance(choices(inLine));
        if (!counted.isEmpty() && !linesDiffer) {
            return Optional.of(new Structure.Grid(counted));
        }
        if (dependOn(inLine, index) || inLine.stream().anyMatch(this::isDistinct)) {
            return Optional.empty();
        }
        boolean pointsDiffer = rows.pairs.isBeyondChance(choices(pair));
        if (hasPair
                && !sorted
                && (pointsDiffer || (rows.pairs.holds() && !mayRepeat.contains(repeat)))
                && pair.stream().allMatch(end -> domains.of(end).isSettledBefore(index))) {
            domains.hide(pair);
            return Optional.of(new Structure.Points(pointsDiffer));
        }
        return linesDiffer || (rows.lines.holds() && !mayRepeat.contains(repeat))
                ? Optional.of(new Structure.Different(linesDiffer))
                : Optional.empty();
    }

    private boolean dependOn(List<Variable> some, int id) {
        return some.stream()
                .flatMapToInt(variable -> domains.of(variable).operands())
                .anyMatch(other -> other == id);
    }

    private static double choices(List<Variable> together) {
        return together.stream().mapToDouble(Variable::choices).reduce(1, (a, b) -> a * b);
    }

    /** Whether it is a word that has the same length on all lines of the repeat with this index. */
    private boolean isRowOfGrid(Variable word, int index) {
        Domain length = domains.of(word);
        return word.kind == Variable.Kind.WORD
                && word.options().isEmpty()
                && (length.isTied() || length.least() == length.most())
                && length.isSettledBefore(index);
    }

    /** Whether one of them lies between another and a size, as in {@code l <= r <= N}. */
    private boolean isRange(List<Variable> inLine) {
        return inLine.stream()
                .map(domains::of)
                .anyMatch(domain -> domain.lower().stream()
                                .anyMatch(low ->
                                        low.form() == Formula.Form.SAME && inLine.contains(variables.get(low.a())))
                        && domain.upper().stream().anyMatch(high -> variables.isSize(variables.get(high.a()))));
    }

    /** Finds an integer from before the repeat that both numbers of the pair go up to, counted from 0 or from 1. */
    private Optional<Variable> vertexCount(List<Variable> pair, int index) {
        long first = pair.stream().mapToLong(end -> end.seen.getMin()).min().orElse(-1);
        if (first != 0 && first != 1) {
            return Optional.empty();
        }
        Formula.Form last = first == 0 ? Formula.Form.LESS_ONE : Formula.Form.SAME;
        Function<Variable, Stream<Relations.Limit>> bounds = end -> end.relations.limits.stream()
                .filter(limit -> limit.upper && limit.formula.form() == last && limit.formula.a() < index);
        return pair.stream()
                .flatMap(bounds)
                .filter(limit -> limit.closeness >= 0.7
                        && pair.stream()
                                .allMatch(end ->
                                        bounds.apply(end).anyMatch(other -> other.formula.equals(limit.formula))))
                .sorted(Comparator.comparingLong(limit -> -limit.met.getCount()))
                .map(limit -> variables.get(limit.formula.a()))
                .filter(count -> variables.field(count.slot).isInteger() && count.seen.getMax() <= MOST_VERTICES)
                .filter(count -> pair.stream().anyMatch(end -> 2 * end.seen.getMax() >= count.seen.getMax()))
                .findFirst();
    }

    private Optional<Structure.Edges> edges(Shape.Repeat repeat, Variable vertices) {
        GraphGuess guess = new GraphGuess(repeat, vertices.slot);
        ShapeReader.visit(shape, examples, guess);
        return guess.kind().map(kind -> {
            Structure.Edges graph = new Structure.Edges(vertices.id, kind, guess.doubted(kind));
            if (graph.isTree()
                    || graphOn(vertices).filter(Structure.Edges::isTree).isEmpty()) {
                return graph;
            }
            // Pairs that follow a tree are queries on it, whatever kind of graph they happen to form.
            Set<Graph> pairs = new TreeSet<>(Sets.intersection(kind, Set.of(Graph.ORDERED, Graph.FROM_ZERO)));
            pairs.add(Graph.REPEATS);
            return new Structure.Edges(vertices.id, pairs, Set.of());
        });
    }

    /** Returns the first graph that was found on these vertices. */
    private Optional<Structure.Edges> graphOn(Variable vertices) {
        return found.values().stream()
                .filter(Structure.Edges.class::isInstance)
                .map(Structure.Edges.class::cast)
                .filter(graph -> graph.vertices() == vertices.id)
                .findFirst();
    }
}
