package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables of a shape, and what the examples show of each. */
final class VariableTable implements ShapeReader.Visitor {
    /** What stands in a slot: variables, with these texts before, between and after them. */
    record Field(List<String> texts, List<Variable> variables) {
        boolean isBare() {
            return variables.size() == 1 && String.join("", texts).isEmpty();
        }

        boolean isInteger() {
            return isBare() && first().kind == Variable.Kind.INTEGER;
        }

        Variable first() {
            return variables.get(0);
        }
    }

    private final Shape.Block shape;
    private final TokenPatterns spellings;
    private final List<Variable> all = new ArrayList<>();
    private final Field[] fields = new Field[ShapeReader.MOST_SLOTS];
    private final IdentityHashMap<Shape, Variable> tallies = new IdentityHashMap<>();
    private final IdentityHashMap<Shape, List<Series>> series = new IdentityHashMap<>();
    private final Set<Integer> countingSlots = new HashSet<>();
    private final boolean hasCases;

    /** Each variable's latest number. */
    private final long[] values;

    VariableTable(Shape.Block shape, List<Example> examples) {
        this.shape = shape;
        spellings = new TokenPatterns(shape, examples);
        shape.all()
                .flatMap(part -> part.counter().stream())
                .forEach(count -> countingSlots.addAll(List.of(count.a(), count.b())));
        hasCases = hasCases(examples);
        declare(shape, new ArrayList<>(), null);
        values = new long[all.size()];
        ShapeReader.visit(shape, examples, this);
    }

    /** Whether the first number counts cases, which then has no bearing on what is in them. */
    private boolean hasCases(List<Example> examples) {
        if (shape.parts().size() != 2
                || !(shape.parts().get(0) instanceof Shape.Line first && first.slots() == 1)
                || !(shape.parts().get(1) instanceof Shape.Repeat repeat)
                || !repeat.counter().equals(Optional.of(Formula.of(Formula.Form.SAME, 0)))
                || repeat.body()
                        .all()
                        .anyMatch(part ->
                                part.counter().filter(count -> count.uses(0)).isPresent())) {
            return false;
        }
        return repeat.body().onlyLine().filter(line -> line.group() == 0).isEmpty()
                || examples.stream()
                                        .map(example -> example.integer(0, 0))
                                        .distinct()
                                        .count()
                                * 2
                        <= examples.size();
    }

    boolean countsCases(Variable variable) {
        return hasCases && variable.id == 0;
    }

    /** Whether a variable is in a list, or in a repeat of single lines that are not the cases. */
    boolean isListed(Variable variable) {
        return (variable.series != null && variable.series.container instanceof Shape.Line)
                || (!variable.block.equals(shape) && variable.block.parts().size() == 1 && !isCase(variable.block));
    }

    boolean isCase(Shape.Block block) {
        return hasCases && block.equals(((Shape.Repeat) shape.parts().get(1)).body());
    }

    /** Whether it is a count, or what the positions in some list or lines go up to, such as the number of vertices. */
    boolean isSize(Variable variable) {
        return variable.counts
                || (variable.kind == Variable.Kind.INTEGER
                        && !isListed(variable)
                        && all.stream()
                                .anyMatch(item -> item.kind == Variable.Kind.INTEGER
                                        && item.seen.getMin() >= 0
                                        && item.seen.getMin() <= 2
                                        && Stream.of(Formula.Form.SAME, Formula.Form.LESS_ONE)
                                                .anyMatch(form -> item.relations.reaches(Formula.of(form, variable.id)))
                                        && isListed(item)));
    }

    /** A formula is not usable if it takes the length of a word that is one of a few options. */
    boolean isUsable(Formula formula) {
        return get(formula.a()).options().isEmpty()
                && get(formula.b()).options().isEmpty();
    }

    List<Variable> all() {
        return all;
    }

    Variable get(int id) {
        return all.get(id);
    }

    Field field(int slot) {
        return fields[slot];
    }

    /** Returns the variable for the length of a list or a repeat whose count is not in the file. */
    Variable tally(Shape part) {
        return requireNonNull(tallies.get(part));
    }

    /** What counts a list or a repeat, over the variables' ids. */
    Optional<Formula> counter(Shape part) {
        return part.counter().map(count -> count.over(slot -> fields[slot].first().id));
    }

    private void declare(Shape.Block block, List<Variable> outer, Shape.@Nullable Repeat around) {
        List<Variable> earlier = new ArrayList<>(outer);
        int firstInner = around == null ? 0 : fields[around.index()].first().id;
        for (Shape part : block.parts()) {
            if (part instanceof Shape.Line line) {
                for (Variable variable : declare(line, block, earlier, 0)) {
                    if (around != null) {
                        addSeries(variable, around, firstInner, outer);
                    }
                }
                earlier.removeIf(this::countsCases);
            } else if (part instanceof Shape.Choice choice) {
                choice.lines().values().forEach(line -> declare(line, block, new ArrayList<>(earlier), 1));
            } else if (part instanceof Shape.Repeat repeat) {
                if (!repeat.isFixedAhead()) {
                    tallies.put(repeat, add(Variable.Kind.TALLY, 0, repeat.index(), block, new Relations()));
                }
                Variable index = add(Variable.Kind.INDEX, 0, repeat.index(), block, new Relations());
                fields[repeat.index()] = new Field(List.of("", ""), List.of(index));
                boolean numbered = repeat.counter().isPresent()
                        && repeat.body().onlyLine().isPresent()
                        && !(hasCases && around == null);
                declare(repeat.body(), numbered ? with(earlier, index) : earlier, repeat);
            }
        }
    }

    private static List<Variable> with(List<Variable> variables, Variable another) {
        return Stream.concat(variables.stream(), Stream.of(another)).toList();
    }

    /** Declares a line's variables, and returns those of its fixed tokens. {@code keys} is 1 for a line of a choice. */
    private List<Variable> declare(Shape.Line line, Shape.Block block, List<Variable> earlier, int keys) {
        int first = all.size();
        for (int i = 0; i < line.fixed(); i++) {
            fields[line.slot() + i] = i < keys && !countingSlots.contains(line.slot())
                    ? new Field(List.of(""), List.of())
                    : declare(line.slot() + i, block, earlier, true);
        }
        List<Variable> fixed = List.copyOf(all.subList(first, all.size()));
        if (line.isUncounted()) {
            tallies.put(line, add(Variable.Kind.TALLY, 0, line.slot(), block, new Relations()));
        }
        int firstInner = all.size();
        List<Variable> inGroup = new ArrayList<>(earlier);
        for (int i = line.fixed(); i < line.slots(); i++) {
            fields[line.slot() + i] = declare(line.slot() + i, block, inGroup, false);
        }
        List.copyOf(all.subList(firstInner, all.size()))
                .forEach(variable -> addSeries(variable, line, firstInner, earlier));
        return fixed;
    }

    private Field declare(int slot, Shape.Block block, List<Variable> earlier, boolean scalar) {
        Optional<TokenPatterns.Numbers> numbers = spellings.numbers(slot, countingSlots.contains(slot));
        List<Variable> declared = new ArrayList<>();
        for (int i = 0; i < numbers.map(found -> found.numbers().size()).orElse(1); i++) {
            TokenPatterns.Digits digits =
                    numbers.isPresent() ? numbers.get().numbers().get(i) : null;
            Variable.Kind kind =
                    digits == null ? Variable.Kind.WORD : digits.kind().orElseThrow();
            int places = digits == null ? 0 : digits.places();
            List<Variable> alike = alike(earlier, kind, places);
            Relations relations = switch (kind) {
                case INTEGER, WORD -> Relations.all(alike, scalar && kind == Variable.Kind.INTEGER);
                case REAL -> Relations.shifts(alike);
                default -> new Relations();
            };
            Variable variable = add(kind, places, slot, block, relations);
            variable.counts = countingSlots.contains(slot);
            declared.add(variable);
            if (variable.isOperand()) {
                earlier.add(variable);
            }
        }
        return new Field(numbers.map(TokenPatterns.Numbers::texts).orElse(List.of("", "")), declared);
    }

    /** Decimals are only compared with decimals of as many places. */
    private static List<Variable> alike(List<Variable> earlier, Variable.Kind kind, int places) {
        return earlier.stream()
                .filter(other -> kind == Variable.Kind.REAL
                        ? other.kind == kind && other.places == places
                        : other.kind != Variable.Kind.REAL)
                .toList();
    }

    private Variable add(Variable.Kind kind, int places, int slot, Shape.Block block, Relations relations) {
        all.add(new Variable(all.size(), kind, places, slot, block, relations));
        return all.get(all.size() - 1);
    }

    private void addSeries(Variable variable, Shape container, int firstInner, List<Variable> outer) {
        List<Variable> settled =
                outer.stream().filter(other -> other.id < firstInner).toList();
        Relations relations = Relations.shifts(alike(settled, Variable.Kind.INTEGER, 0));
        variable.series = new Series(
                container,
                firstInner,
                new Variable(-1, Variable.Kind.INTEGER, 0, variable.slot, variable.block, relations));
        series.computeIfAbsent(container, any -> new ArrayList<>()).add(variable.series);
    }

    @Override
    public void line(Shape.Line line, Example example, int at, long[] slots) {
        int width = example.width(at);
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int i = 0; i < width; i++) {
            Field field = fields[line.slotAt(i)];
            if (field.variables().isEmpty()) {
                continue;
            }
            Variable first = field.first();
            if (first.kind == Variable.Kind.INTEGER
                    && field.texts().size() == 2
                    && example.integer(at, i) != Example.NO_INTEGER) {
                long value = example.integer(at, i);
                // Within a list, only a new extreme can break a bound.
                boolean listed = line.group() == 1 && i >= line.fixed();
                take(first, value, value, !listed || value < least || value > most);
                least = listed ? Math.min(least, value) : least;
                most = listed ? Math.max(most, value) : most;
            } else {
                take(field, example.token(at, i));
            }
        }
        if (line.group() > 0) {
            end(line, (width - line.fixed()) / line.group());
        }
    }

    private void take(Field field, String token) {
        Matcher number = TokenPatterns.NUMBER.matcher(token);
        for (Variable variable : field.variables()) {
            String text = variable.kind != Variable.Kind.WORD && number.find() ? number.group() : token;
            long value = variable.parse(text);
            boolean spelled = variable.kind == Variable.Kind.WORD || variable.kind == Variable.Kind.BIG;
            take(variable, value, spelled ? DistinctValues.hash(text) : value, true);
        }
    }

    private void take(Variable variable, long value, long identity, boolean telling) {
        variable.add(value);
        if (telling) {
            variable.relations.add(value, values);
        }
        if (variable.series != null) {
            variable.series.add(value, identity);
        }
        values[variable.id] = value;
    }

    @Override
    public void item(Shape.Repeat repeat, int index) {
        take(fields[repeat.index()].first(), index, index, false);
    }

    @Override
    public void end(Shape.Repeat repeat, int count, long[] slots) {
        end(repeat, count);
    }

    private void end(Shape container, int count) {
        series.getOrDefault(container, List.of()).forEach(each -> each.end(values));
        Optional.ofNullable(tallies.get(container)).ifPresent(tally -> tally.add(count));
    }
}
