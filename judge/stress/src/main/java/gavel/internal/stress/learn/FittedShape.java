package gavel.internal.stress.learn;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A shape that fits all examples, with those examples as it reads them. */
record FittedShape(Shape.Block shape, List<Example> examples, boolean keepsEmptyLines) {
    /** Empty if no shape fits all inputs. Inputs without a token are ignored. */
    static Optional<FittedShape> of(List<byte[]> inputs, long mostSteps) {
        if (!inputs.stream().allMatch(Example::isAscii)) {
            return Optional.empty();
        }
        // Empty lines are part of the format if they stand in the same places everywhere.
        List<Example> spaced = examples(inputs, true);
        Optional<FittedShape> fit = spaced.isEmpty() ? Optional.empty() : search(spaced, true, mostSteps);
        if (fit.filter(FittedShape::isCounted).isPresent() || spaced.stream().noneMatch(Example::hasEmptyLine)) {
            return fit;
        }
        return search(examples(inputs, false), false, mostSteps)
                .filter(other -> fit.isEmpty() || other.isCounted())
                .or(() -> fit);
    }

    private static Optional<FittedShape> search(List<Example> examples, boolean keepsEmptyLines, long mostSteps) {
        return ShapeSearch.of(examples, mostSteps).map(shape -> new FittedShape(shape, examples, keepsEmptyLines));
    }

    private static List<Example> examples(List<byte[]> inputs, boolean keepsEmptyLines) {
        return inputs.stream()
                .sorted(Comparator.comparingInt(input -> input.length))
                .map(input -> new Example(input, keepsEmptyLines))
                .filter(example -> example.lines() > 0)
                .toList();
    }

    boolean isCounted() {
        return shape.all().noneMatch(Shape::isUncounted);
    }
}
