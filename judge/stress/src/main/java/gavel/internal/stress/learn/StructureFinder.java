package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import gavel.kit.Graph;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the graphs, trees, grids, points and brackets among a shape's repeats, lists and words. */
final class StructureFinder implements ShapeReader.Visitor {
    private static final int MOST_VERTICES = 2_000_000;
    private static final List<String> BRACKETS = List.of("()", "[]", "{}", "<>");

    /** What a repeat of single lines may turn out to be. */
    private static final class Rows {
        private final DistinctValues lines = new DistinctValues();
        private final DistinctValues points = new DistinctValues();
        private final StringBuilder edges = new StringBuilder();
        private @Nullable Variable vertices;
        private @Nullable GraphGuess graph;
        private @Nullable CellCounts cells;
    }

    private final VariableTable variables;
    private final Domains domains;
    private final Map<Shape.Line, Rows> rows = new HashMap<>();
    private final Map<Shape.Line, GraphGuess> parents = new HashMap<>();
    private final Map<Integer, String[]> brackets = new HashMap<>();
    private final Map<Shape, Structure> found = new LinkedHashMap<>();
    private final Set<Shape> repeatable = new HashSet<>();

    StructureFinder(Shape.Block shape, List<Example> examples, VariableTable variables, Domains domains) {
        this.variables = variables;
        this.domains = domains;
        List<Shape.Repeat> repeats = shape.all(Shape.Repeat.class).stream()
                .filter(repeat -> repeat.counter().isPresent() || repeat.times() instanceof Shape.Constant)
                .filter(repeat -> repeat.body()
                        .onlyLine()
                        .filter(line -> line.fixed() > 0 && line.group() == 0)
                        .isPresent())
                .toList();
        repeats.forEach(repeat -> rows.put(lineOf(repeat), watch(repeat)));
        shape.all(Shape.Line.class).forEach(this::watch);
        variables.all().stream()
                .filter(variable -> variable.kind == Variable.Kind.WORD)
                .forEach(this::watch);
        ShapeReader.visit(shape, examples, this);
        repeats.forEach(repeat -> judge(repeat).ifPresent(structure -> found.put(repeat, structure)));
        parents.forEach((line, guess) -> guess.ofParents()
                .ifPresent(kind -> found.put(
                        line,
                        new Structure.Parents(
                                variables.counter(line).orElseThrow().a(), kind))));
    }

    Optional<Structure> of(Shape part) {
        return Optional.ofNullable(found.get(part));
    }

    /** Whether its lines are ranges, pairs in a graph or rows of a map. These are not taken to differ without cause. */
    private boolean mayRepeat(Shape part) {
        return repeatable.contains(part);
    }

    /** The pairs of a word that is always balanced; else none. */
    List<String> bracketsOf(Variable word) {
        return List.of(brackets.getOrDefault(word.slot, new String[0]));
    }

    /** Whether its series has always differed, and is taken to have to. */
    boolean isDistinct(Variable variable) {
        Series series = requireNonNull(variable.series);
        boolean doubted = mayRepeat(series.container) || found.get(series.container) instanceof Structure.Grid;
        return doubted ? series.isDistinctBeyondChance(variable.choices()) : series.isDistinct();
    }

    private static Shape.Line lineOf(Shape.Repeat repeat) {
        return repeat.body().onlyLine().orElseThrow();
    }

    private Optional<Variable> integerIn(int slot) {
        return Optional.of(variables.field(slot))
                .filter(VariableTable.Field::isBare)
                .map(VariableTable.Field::first)
                .filter(variable -> variable.kind == Variable.Kind.INTEGER);
    }

    /** The line's first two tokens, if they are integers. */
    private List<Variable> pair(Shape.Line line) {
        List<Variable> pair = IntStream.range(0, Math.min(2, line.fixed()))
                .mapToObj(i -> integerIn(line.slot() + i))
                .flatMap(Optional::stream)
                .toList();
        return pair.size() == 2 ? pair : List.of();
    }

    private int firstInner(Shape.Repeat repeat) {
        return variables.field(repeat.index()).first().id;
    }

    private Rows watch(Shape.Repeat repeat) {
        Rows watched = new Rows();
        Shape.Line line = lineOf(repeat);
        List<Variable> pair = pair(line);
        long first = pair.stream().mapToLong(end -> end.seen.getMin()).min().orElse(-1);
        if (first == 0 || first == 1) {
            Formula.Form last = first == 0 ? Formula.Form.LESS_ONE : Formula.Form.SAME;
            Function<Variable, Stream<Relations.Limit>> bounds = end -> end.relations.limits.stream()
                    .filter(limit ->
                            limit.upper && limit.formula.form() == last && limit.formula.a() < firstInner(repeat));
            watched.vertices = pair.stream()
                    .flatMap(bounds)
                    .filter(limit -> limit.closeness >= 0.7
                            && pair.stream()
                                    .allMatch(end ->
                                            bounds.apply(end).anyMatch(other -> other.formula.equals(limit.formula))))
                    .sorted(Comparator.comparingLong(limit -> -limit.met.getCount()))
                    .map(limit -> variables.get(limit.formula.a()))
                    .filter(count -> integerIn(count.slot).isPresent() && count.seen.getMax() <= MOST_VERTICES)
                    .filter(count -> pair.stream().anyMatch(end -> 2 * end.seen.getMax() >= count.seen.getMax()))
                    .findFirst()
                    .orElse(null);
            watched.graph = watched.vertices == null ? null : new GraphGuess(first == 0);
        }
        Variable word = variables.field(line.slot()).first();
        Domain length = domains.of(word);
        boolean even = length.isTied() || length.least() == length.most();
        if (line.fixed() == 1
                && word.kind == Variable.Kind.WORD
                && even
                && length.isSettledBefore(firstInner(repeat))) {
            watched.cells = word.options().isEmpty() ? new CellCounts() : null;
        }
        return watched;
    }

    private void watch(Shape.Line line) {
        if (line.fixed() == 0
                && line.group() == 1
                && line.counter()
                        .filter(count -> count.form() == Formula.Form.LESS_ONE)
                        .isPresent()) {
            integerIn(line.slot()).ifPresent(parent -> parents.put(line, new GraphGuess(parent.seen.getMin() == 0)));
        }
    }

    private void watch(Variable word) {
        String[] pairs = BRACKETS.stream()
                .filter(pair -> word.letters.get(pair.charAt(0)))
                .toArray(String[]::new);
        if (pairs.length > 0
                && word.letters.cardinality() == 2 * pairs.length
                && word.options().isEmpty()) {
            brackets.put(word.slot, pairs);
        }
    }

    @Override
    public void line(Shape.Line line, Example example, int at, long[] values) {
        for (int i = 0; !brackets.isEmpty() && i < example.width(at); i++) {
            String[] pairs = brackets.get(line.slotAt(i));
            if (pairs != null && !GraphGuess.reads(in -> in.brackets("b", 0, 1 << 30, pairs), example.token(at, i))) {
                brackets.remove(line.slotAt(i));
            }
        }
        GraphGuess tree = parents.get(line);
        if (tree != null) {
            tree.add(example.width(at) + 1L, 0, example.line(at) + "\n");
        }
        Rows watched = rows.get(line);
        if (watched == null) {
            return;
        }
        if (!watched.lines.isRepeated()) {
            watched.lines.add(DistinctValues.identity(example.line(at)));
        }
        watched.points.add(
                values[line.slot()] * 0x9E3779B97F4A7C15L + values[line.slot() + Math.min(1, line.fixed() - 1)]);
        if (watched.graph != null) {
            watched.edges
                    .append(values[line.slot()])
                    .append(' ')
                    .append(values[line.slot() + 1])
                    .append('\n');
        }
        if (watched.cells != null) {
            watched.cells.add(example.token(at, 0));
        }
    }

    @Override
    public void end(Shape.Repeat repeat, int count, long[] values) {
        Rows watched = repeat.body().onlyLine().map(rows::get).orElse(null);
        if (watched == null) {
            return;
        }
        watched.lines.end();
        watched.points.end();
        if (watched.graph != null) {
            watched.graph.add(values[requireNonNull(watched.vertices).slot], count, watched.edges.toString());
            watched.edges.setLength(0);
        }
        if (watched.cells != null) {
            watched.cells.end();
        }
    }

    private Optional<Structure> judge(Shape.Repeat repeat) {
        Shape.Line line = lineOf(repeat);
        Rows watched = requireNonNull(rows.get(line));
        List<Variable> pair = pair(line);
        List<Variable> inLine = variables.all().stream()
                .filter(variable -> line.has(variable.slot))
                .toList();
        boolean ordered =
                pair.stream().anyMatch(end -> requireNonNull(end.series).trend().isPresent());
        boolean numbered = inLine.stream()
                .skip(2)
                .anyMatch(variable -> domains.of(variable).operands().anyMatch(id -> id == firstInner(repeat)));
        Optional<Structure.Edges> edges = edges(watched, inLine)
                .filter(graph -> !numbered
                        && (!ordered
                                || graph.kind().contains(Graph.CONNECTED)
                                || graph.kind().contains(Graph.ACYCLIC)));
        if (edges.isPresent()) {
            domains.hide(Set.of(pair.get(0).id, pair.get(1).id));
            return Optional.of(edges.get());
        }
        boolean linesDiffer = watched.lines.isBeyondChance(choices(inLine));
        boolean pointsDiffer = !pair.isEmpty() && watched.points.isBeyondChance(choices(pair));
        if (isRange(inLine)
                || isMap(watched, inLine.get(0))
                || graphOn(watched.vertices).isPresent()) {
            repeatable.add(repeat);
        }
        if (watched.cells != null && !watched.cells.counted().isEmpty() && !linesDiffer) {
            return Optional.of(new Structure.Grid(watched.cells.counted()));
        }
        if (numbered
                || inLine.stream()
                        .anyMatch(variable -> isDistinct(variable)
                                || domains.of(variable).operands().anyMatch(id -> id == firstInner(repeat)))) {
            return Optional.empty();
        }
        if (watched.points.holds()
                && (pointsDiffer || !mayRepeat(repeat))
                && !pair.isEmpty()
                && !ordered
                && pair.stream().allMatch(end -> domains.of(end).isSettledBefore(firstInner(repeat)))) {
            domains.hide(Set.of(pair.get(0).id, pair.get(1).id));
            return Optional.of(new Structure.Points(pointsDiffer));
        }
        return Optional.<Structure>of(new Structure.Different(linesDiffer))
                .filter(any -> linesDiffer || (watched.lines.holds() && !mayRepeat(repeat)));
    }

    private static double choices(List<Variable> together) {
        return together.stream().mapToDouble(Variable::choices).reduce(1, (a, b) -> a * b);
    }

    /** The first graph that was found on these vertices. */
    private Optional<Structure.Edges> graphOn(@Nullable Variable vertices) {
        return found.values().stream()
                .filter(Structure.Edges.class::isInstance)
                .map(Structure.Edges.class::cast)
                .filter(graph -> vertices != null && graph.vertices() == vertices.id)
                .findFirst();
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

    private static boolean isMap(Rows watched, Variable row) {
        return watched.cells != null && !row.letters.stream().allMatch(Character::isLetterOrDigit);
    }

    /** Empty if the pairs are more likely ranges, cells or queries. */
    private Optional<Structure.Edges> edges(Rows watched, List<Variable> inLine) {
        GraphGuess guess = watched.graph;
        Set<Graph> kind = guess == null ? null : guess.ofEdges().orElse(null);
        if (guess == null || kind == null) {
            return Optional.empty();
        }
        Variable vertices = requireNonNull(watched.vertices);
        Structure.Edges graph = new Structure.Edges(vertices.id, kind, guess.doubted(kind));
        boolean simple = !kind.contains(Graph.REPEATS) && guess.wouldRepeat();
        Optional<Structure.Edges> before = graphOn(vertices);
        if (kind.contains(Graph.LOOPS)) {
            return Optional.of(graph)
                    .filter(any -> (simple || (kind.contains(Graph.CONNECTED) && before.isEmpty()))
                            && !kind.contains(Graph.ORDERED)
                            && !hasOtherBounds(inLine, vertices));
        }
        if (before.filter(Structure.Edges::isTree).isPresent() && !graph.isTree() && !simple) {
            Set<Graph> pairs = new TreeSet<>(Sets.intersection(kind, Set.of(Graph.ORDERED, Graph.FROM_ZERO)));
            pairs.add(Graph.REPEATS);
            return Optional.of(new Structure.Edges(vertices.id, pairs, Set.of()));
        }
        return Optional.of(graph).filter(any -> !kind.contains(Graph.REPEATS) || !hasOtherBounds(inLine, vertices));
    }

    /** Whether a graph would lose a bound on the first two tokens, or by them. */
    private boolean hasOtherBounds(List<Variable> inLine, Variable vertices) {
        List<Variable> ends = inLine.subList(0, 2);
        return (inLine.size() > 3 && isRange(inLine))
                || ends.stream()
                        .anyMatch(end -> domains.of(end).upper().stream()
                                .anyMatch(high -> end.relations.reaches(high)
                                        && (!high.form().isShift()
                                                || (high.a() != vertices.id
                                                        && !ends.contains(variables.get(high.a()))))));
    }
}
