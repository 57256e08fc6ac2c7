package gavel.internal.stress.learn;

import com.google.common.base.Verify;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a shape over one example, up to where it does not fit or is not finished. */
final class ShapeReader {
    static final int MOST_SLOTS = 128;

    /** Receives each line and each repeat as the reader passes it. */
    interface Visitor {
        /** {@code values} holds the fixed tokens so far, by slot. */
        void line(Shape.Line line, Example example, int at, long[] values);

        default void item(Shape.Repeat repeat, int index) {}

        default void end(Shape.Repeat repeat, int count, long[] values) {}
    }

    private final Example example;
    private final @Nullable Visitor visitor;
    private final long[] values = new long[MOST_SLOTS];
    private int at;
    private long steps;
    private boolean endsEarly;
    private @Nullable Shape gap;

    ShapeReader(Example example, @Nullable Visitor visitor) {
        this.example = example;
        this.visitor = visitor;
    }

    /** Shows all examples to a visitor. The shape must fit them. */
    static void visit(Shape.Block shape, List<Example> examples, Visitor visitor) {
        examples.forEach(example -> Verify.verify(new ShapeReader(example, visitor).fits(shape)));
    }

    boolean fits(Shape.Block shape) {
        return read(shape) && at >= example.lines();
    }

    /** The open block, or the choice without this line, at which it stopped; null if it stopped at a misfit. */
    @Nullable
    Shape gap() {
        return gap;
    }

    Example example() {
        return example;
    }

    /** The line at which it stopped. */
    int at() {
        return at;
    }

    /** Whether it stopped for want of tokens or lines at the end. Only a reader with a visitor is sure of it. */
    boolean endsEarly() {
        return endsEarly;
    }

    long[] values() {
        return values;
    }

    /** The work done, in the units of the search's budget. */
    long steps() {
        return steps;
    }

    private boolean read(Shape shape) {
        steps++;
        if (shape instanceof Shape.Line line) {
            return line(line);
        }
        if (shape instanceof Shape.Repeat repeat) {
            return repeat(repeat);
        }
        if (shape instanceof Shape.Choice choice) {
            if (example.width(at) == 0) {
                endsEarly = at >= example.lines();
                return false;
            }
            Shape.Line line = choice.lines().get(example.token(at, 0));
            gap = line == null ? choice : null;
            return line != null && line(line);
        }
        Shape.Block block = (Shape.Block) shape;
        for (Shape part : block.parts()) {
            if (!read(part)) {
                return false;
            }
        }
        gap = block.open() ? block : null;
        return !block.open();
    }

    private boolean line(Shape.Line line) {
        if (isEmptyList(line) && !example.keepsEmptyLines()) {
            if (visitor != null) {
                visitor.line(line, example, example.lines(), values);
            }
            return true;
        }
        int width = example.width(at);
        if (width < line.fixed()) {
            endsEarly = at >= example.lines() - 1;
            return false;
        }
        for (int i = 0; i < line.fixed(); i++) {
            values[line.slot() + i] = example.integer(at, i);
        }
        Formula count = line.count();
        long listed = count != null ? count(count) : line.group() == 0 ? 0 : width - line.fixed();
        if (listed < 0 || line.fixed() + listed * line.group() != width) {
            endsEarly = at >= example.lines() - 1 && line.fixed() + listed * line.group() > width;
            return false;
        }
        if (visitor != null) {
            visitor.line(line, example, at, values);
        }
        at++;
        return true;
    }

    private boolean isEmptyList(Shape.Line line) {
        Formula count = line.count();
        return line.fixed() == 0 && count != null && count(count) == 0;
    }

    /** Negative if it is no count. */
    private long count(Formula formula) {
        long count = formula.value(values);
        return count > Formula.LARGE ? -1 : count;
    }

    private boolean repeat(Shape.Repeat repeat) {
        Shape.Times times = repeat.times();
        long count = times instanceof Shape.Counted counted
                ? count(counted.count())
                : times instanceof Shape.Constant constant ? constant.count() : Long.MAX_VALUE;
        boolean counted = count < Long.MAX_VALUE;
        if (count < 0 || (counted && count > example.lines() - at + 1L)) {
            endsEarly = count > 0;
            return false;
        }

        int before = at;
        int index = 0;
        for (; counted ? index < count : goesOn(times); index++) {
            values[repeat.index()] = index;
            if (visitor != null) {
                visitor.item(repeat, index);
            }
            int start = at;
            if (!read(repeat.body()) || (!counted && at == start)) {
                return false;
            }
            if (index == 0 && counted && visitor == null && at > before && isEven(repeat)) {
                boolean even = example.run(at - 1) >= count;
                at += (int) count - 1;
                return even;
            }
        }
        if (visitor != null) {
            visitor.end(repeat, index, values);
        }
        return !(times instanceof Shape.Until) || at++ < example.lines();
    }

    private boolean goesOn(Shape.Times times) {
        return at < example.lines()
                && !(times instanceof Shape.Until until && example.line(at).equals(until.sentinel()));
    }

    /** Whether its items are single lines of one width. */
    private static boolean isEven(Shape.Repeat repeat) {
        Shape.Line line = repeat.body().onlyLine().orElse(null);
        if (line == null || line.isUncounted()) {
            return false;
        }
        Formula count = line.count();
        return count == null || !(line.has(count.a()) || line.has(count.b()) || count.uses(repeat.index()));
    }
}
