package gavel.internal.stress.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Some lines in a row of one example.
 *
 * @param values the tokens before them, by slot
 */
@SuppressWarnings("ArrayRecordComponent") // Stretches are never compared.
record Stretch(Example example, int from, int lines, long[] values) {
    /** No further stretch is taken after so many lines. */
    private static final int ENOUGH_LINES = 20_000;

    /** The first that begin at a line or a repeat of the shape, and are as long as the tokens before them say. */
    static List<Stretch> of(Shape.Block shape, List<Example> examples, Shape start, ToLongFunction<long[]> length) {
        List<Stretch> found = new ArrayList<>();
        ShapeReader.Visitor collector = new ShapeReader.Visitor() {
            private long lines;

            @Override
            public void line(Shape.Line line, Example example, int at, long[] values) {
                take(line, example, at, values);
            }

            @Override
            public void begin(Shape.Repeat repeat, Example example, int at, long[] values) {
                take(repeat, example, at, values);
            }

            private void take(Shape part, Example example, int at, long[] values) {
                if (lines < ENOUGH_LINES && part.equals(start)) {
                    int count = (int) Math.min(length.applyAsLong(values), example.lines() - at);
                    found.add(new Stretch(example, at, count, values.clone()));
                    lines += count + 1;
                }
            }
        };
        ShapeReader.visit(shape, examples, collector);
        return found;
    }

    Stretch part(int skipped, int count) {
        return new Stretch(example, from + skipped, count, values);
    }

    long integer(int line, int position) {
        return example.integer(from + line, position);
    }

    String token(int line, int position) {
        return example.token(from + line, position);
    }

    IntStream indexes() {
        return IntStream.range(0, lines);
    }
}
