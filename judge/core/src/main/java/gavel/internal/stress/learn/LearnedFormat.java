package gavel.internal.stress.learn;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gavel.internal.base.unit.Size;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** An input format that was learned from examples. It is a guess, which keeps to the ranges and relations that they show. */
public final class LearnedFormat {
    /** No more is learned from. */
    public static final Size MOST_BYTES = Size.mib(64);

    private final Model model;
    private final boolean keepsEmptyLines;

    private LearnedFormat(Model model, boolean keepsEmptyLines) {
        this.model = model;
        this.keepsEmptyLines = keepsEmptyLines;
    }

    /** Empty if no format fits them all. Those that hold no token are passed over. */
    public static Optional<LearnedFormat> of(List<byte[]> inputs) {
        if (!inputs.stream().allMatch(Example::isAscii)) {
            return Optional.empty();
        }
        // Empty lines are part of the format if they stand in the same places everywhere.
        List<Example> spaced = examples(inputs, true);
        Optional<Shape.Block> shape = spaced.isEmpty() ? Optional.empty() : ShapeSearch.of(spaced);
        if (shape.filter(LearnedFormat::isCounted).isEmpty() && spaced.stream().anyMatch(Example::hasEmptyLine)) {
            List<Example> closed = examples(inputs, false);
            Optional<Shape.Block> other = ShapeSearch.of(closed).filter(found -> shape.isEmpty() || isCounted(found));
            if (other.isPresent()) {
                return Optional.of(new LearnedFormat(new Model(other.get(), closed), false));
            }
        }
        return shape.map(found -> new LearnedFormat(new Model(found, spaced), true));
    }

    private static List<Example> examples(List<byte[]> inputs, boolean keepsEmptyLines) {
        return inputs.stream()
                .sorted(Comparator.comparingInt(input -> input.length))
                .map(input -> new Example(input, keepsEmptyLines))
                .filter(example -> example.lines() > 0)
                .toList();
    }

    private static boolean isCounted(Shape.Block shape) {
        return shape.all().noneMatch(Shape::isUncounted);
    }

    /** A class of the kit, to be read and corrected by a person. */
    public String source(String className) {
        return JavaWriter.source(model, className);
    }

    public List<String> outline() {
        return Outline.of(model);
    }

    /** The input with the spaces and line ends that the format wants. Empty if its tokens lie otherwise. */
    public Optional<byte[]> tidied(byte[] input) {
        StringBuilder text = new StringBuilder();
        ShapeReader.Visitor printer = new ShapeReader.Visitor() {
            @Override
            public void line(Shape.Line line, Example example, int at, long[] values) {
                text.append(example.line(at)).append('\n');
            }

            @Override
            public void end(Shape.Repeat repeat, int count, long[] values) {
                text.append(repeat.times() instanceof Shape.Until until ? until.sentinel() + "\n" : "");
            }
        };
        return new ShapeReader(new Example(input, keepsEmptyLines), printer).fits(model.shape)
                ? Optional.of(text.toString().getBytes(ISO_8859_1))
                : Optional.empty();
    }
}
