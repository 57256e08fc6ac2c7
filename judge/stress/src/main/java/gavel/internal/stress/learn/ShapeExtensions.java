package gavel.internal.stress.learn;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** The ways to go on with a shape where a reader found it unfinished, each at a cost for how unusual it is. */
final class ShapeExtensions {
    private static final int DEEPEST = 4;
    private static final int MOST_FIXED = 30;
    private static final int MOST_BEFORE_A_LIST = 5;
    private static final int LARGEST_GROUP = 4;
    private static final int MOST_CHOICES = 12;

    /** Only so many of the latest tokens are tried as counts. */
    private static final int MOST_OPERANDS = 12;

    /** Formulas that cost this much are many and rarely right, so they are only listed when their turn has come. */
    static final double RARE = 2;

    /**
     * A shape that may be unfinished.
     *
     * @param slots how many slots it uses
     * @param rare whether to extend it by the rare formulas, the usual ones having been tried
     */
    record Draft(Shape.Block shape, int slots, double cost, boolean rare) {}

    private final Draft draft;
    private final Shape gap;
    private final Example example;
    private final int at;
    private final long[] values;
    private final List<Draft> found = new ArrayList<>();

    /** The tokens that come before the gap and still hold there. */
    private final List<Integer> earlier = new ArrayList<>();

    /** The index of each counted repeat around the gap. */
    private final List<Integer> indexes = new ArrayList<>();

    private int depth;
    private long steps;

    private ShapeExtensions(Draft draft, Shape gap, ShapeReader reader) {
        this.draft = draft;
        this.gap = gap;
        example = reader.example();
        at = reader.at();
        values = reader.values();
        descend(draft.shape());
    }

    /** The ways to fill a gap; {@code sentinel} is the line with which all examples end, if there is one. */
    static ShapeExtensions of(Draft draft, Shape gap, ShapeReader reader, Optional<String> sentinel) {
        ShapeExtensions extensions = new ShapeExtensions(draft, gap, reader);
        if (draft.slots() + MOST_FIXED > ShapeReader.MOST_SLOTS) {
            return extensions;
        }
        if (gap instanceof Shape.Choice choice) {
            extensions.choose(choice);
        } else {
            extensions.extend((Shape.Block) gap, sentinel);
        }
        return extensions;
    }

    List<Draft> drafts() {
        return found;
    }

    /** The work done, in the units of the search's budget. */
    long steps() {
        return steps;
    }

    @SuppressWarnings("ReferenceEquality") // Two open blocks can be alike.
    private boolean descend(Shape.Block block) {
        int before = earlier.size();
        for (Shape part : block.parts()) {
            if (part == gap) {
                return true;
            }
            if (part instanceof Shape.Line line) {
                IntStream.range(0, line.fixed()).forEach(i -> earlier.add(line.slot() + i));
            } else if (part instanceof Shape.Repeat repeat && descend(repeat.body())) {
                if (depth++ == 0 && repeat.times() instanceof Shape.Counted) {
                    indexes.add(repeat.index());
                }
                return true;
            }
        }
        if (block != gap) {
            earlier.subList(before, earlier.size()).clear();
        }
        return block == gap;
    }

    private void add(Shape replacement, int slots, double cost) {
        Shape added = replacement instanceof Shape.Block block
                ? block.parts().get(block.parts().size() - 1)
                : replacement;
        if (!draft.rare() || added instanceof Shape.Choice || added.counter().isPresent()) {
            found.add(new Draft(
                    draft.shape().replacing(gap, replacement), draft.slots() + slots, draft.cost() + cost, false));
        }
    }

    private void choose(Shape.Choice choice) {
        String key = example.token(at, 0);
        if (choice.lines().size() < MOST_CHOICES && key.length() <= 20) {
            lines(
                    1,
                    (line, cost) -> add(
                            new Shape.Choice(ImmutableMap.<String, Shape.Line>builder()
                                    .putAll(choice.lines())
                                    .put(key, line)
                                    .buildOrThrow()),
                            line.slots(),
                            line.group() == 0 ? 0.4 : cost));
        }
    }

    private void extend(Shape.Block block, Optional<String> sentinel) {
        if (!block.parts().isEmpty() && !draft.rare()) {
            add(new Shape.Block(block.parts(), false), 0, 0);
        }
        if (at > example.lines() + 1) {
            return;
        }
        lines(0, (line, cost) -> add(block.with(line), line.slots(), cost));
        add(block.with(new Shape.Line(draft.slots(), 0, 1, null)), 1, 4.5);
        if (depth > 0 && block.parts().isEmpty() && !draft.rare()) {
            add(block.with(new Shape.Choice(ImmutableMap.of())), 0, 2.5);
        }
        if (depth == DEEPEST) {
            return;
        }
        ObjDoubleConsumer<Shape.Times> repeats = (times, cost) -> add(
                block.with(new Shape.Repeat(draft.slots(), times, new Shape.Block(List.of(), true))),
                1,
                cost + (block.parts().isEmpty() && depth > 0 ? 2.5 : 0));
        formulas(earlier).forEach((formula, count) -> {
            if (count <= example.lines() - at + 1L) {
                repeats.accept(new Shape.Counted(formula), 0.7 + cost(formula));
            }
        });
        int run = example.run(at);
        if (run > 3 && at < example.lines()) {
            repeats.accept(new Shape.Constant(run), 4);
        }
        if (depth == 0) {
            sentinel.ifPresent(line -> repeats.accept(new Shape.Until(line), 2.5));
            repeats.accept(new Shape.UntilEnd(), block.parts().isEmpty() ? 4 : 5);
        }
    }

    /** The lines that fit the one at hand. */
    private void lines(int leastFixed, ObjDoubleConsumer<Shape.Line> out) {
        int width = example.width(at);
        int slot = draft.slots();
        if (width <= MOST_FIXED && !draft.rare()) {
            out.accept(new Shape.Line(slot, width, 0, null), 1 + 0.05 * width);
        }
        List<Integer> operands = new ArrayList<>(earlier);
        for (int fixed = 0; fixed <= Math.min(width, MOST_BEFORE_A_LIST); fixed++) {
            if (fixed > 0) {
                values[slot + fixed - 1] = example.integer(at, fixed - 1);
                operands.add(slot + fixed - 1);
            }
            int before = fixed;
            formulas(fixed < leastFixed ? List.of() : operands).forEach((formula, count) -> {
                for (int group = 1; group <= LARGEST_GROUP && before >= leastFixed; group++) {
                    if (before + count * group == width) {
                        // What stands before a list nearly always holds its count.
                        boolean own = Math.max(formula.a(), formula.b()) >= slot;
                        double unusual = (before == 0 ? 0 : own ? 0.3 : 2.5) + (group == 1 ? 0 : 0.5 + 0.3 * group);
                        out.accept(new Shape.Line(slot, before, group, formula), 0.9 + unusual + cost(formula));
                    }
                }
            });
        }
    }

    private double cost(Formula formula) {
        return formula.form().cost()
                + (indexes.contains(formula.a()) && !formula.form().takesTwo() ? 1.5 : 0);
    }

    /** The formulas over these tokens and the index that can be a count here, with their values. */
    private Map<Formula, Long> formulas(List<Integer> tokens) {
        Map<Formula, Long> formulas = new LinkedHashMap<>();
        List<Integer> operands =
                new ArrayList<>(tokens.subList(Math.max(0, tokens.size() - MOST_OPERANDS), tokens.size()));
        operands.addAll(indexes);
        operands.removeIf(slot -> values[slot] < 0 || values[slot] > Formula.LARGE);
        for (Formula.Form form : Formula.Form.values()) {
            boolean due = form.canCount() && (form.cost() >= RARE) == draft.rare();
            for (int a : due ? operands : List.<Integer>of()) {
                for (int b : form.takesTwo() ? operands : List.of(a)) {
                    Formula formula = new Formula(form, a, b);
                    long count = form.suits(a, b) ? formula.value(values) : -1;
                    if (count >= 0 && count <= Math.max(example.width(at), example.lines() - at + 1)) {
                        formulas.put(formula, count);
                    }
                    steps++;
                }
            }
        }
        return formulas;
    }
}
