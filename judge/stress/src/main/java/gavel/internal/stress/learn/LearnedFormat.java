package gavel.internal.stress.learn;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gavel.internal.base.unit.Size;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An input format that was learned from examples. It is a guess, which keeps to the ranges and relations that they show. */
public final class LearnedFormat {
    /** The most bytes of examples to learn from. */
    public static final Size MOST_BYTES = Size.mib(64);

    private final FormatModel model;
    private final boolean keepsEmptyLines;

    private final List<Misfit> misfits;

    private LearnedFormat(FittedShape fit, List<Misfit> misfits) {
        model = new FormatModel(fit.shape(), fit.examples());
        keepsEmptyLines = fit.keepsEmptyLines();
        this.misfits = misfits;
    }

    /** Empty unless a format fits all inputs, or all but a few {@link #misfits}. Inputs without a token are ignored. */
    public static Optional<LearnedFormat> of(List<byte[]> inputs) {
        Optional<FittedShape> all = FittedShape.of(inputs, ShapeSearch.MOST_STEPS);
        List<Misfit> misfits = all.filter(FittedShape::isCounted).isPresent() ? List.of() : Misfit.among(inputs);
        List<byte[]> rest = IntStream.range(0, inputs.size())
                .filter(i -> misfits.stream().noneMatch(misfit -> misfit.index() == i))
                .mapToObj(inputs::get)
                .toList();
        return (misfits.isEmpty() ? Optional.<FittedShape>empty() : FittedShape.of(rest, ShapeSearch.MOST_STEPS))
                .filter(FittedShape::isCounted)
                .map(fit -> new LearnedFormat(fit, misfits))
                .or(() -> all.map(fit -> new LearnedFormat(fit, List.of())));
    }

    /** The examples that it was not learned from. */
    public List<Misfit> misfits() {
        return misfits;
    }

    /** Whether the file says where each list ends: none runs to the end of its line or file, or a fixed number of times. */
    public boolean tiesEveryCount() {
        return model.shape
                .all()
                .noneMatch(part -> part.isUncounted()
                        || (part instanceof Shape.Repeat repeat && repeat.times() instanceof Shape.Constant));
    }

    /** A class of the kit, to be read and corrected by a person. */
    public String source(String className) {
        return JavaWriter.source(model, className);
    }

    public List<String> outline() {
        return OutlineWriter.of(model);
    }

    /** The input with the spaces and line ends that the format wants. Empty if it has another layout. */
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
