package gavel.internal.stress.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An example whose layout differs from that of all others, such as one that was cut short.
 *
 * @param index its place among the examples
 */
public record Misfit(int index, Cause cause) {
    private static final int FOLDS = 3;

    /** For each example that differs in another way than by ending early, so many must agree. */
    private static final int MAJORITY = 4;

    public enum Cause {
        ENDS_EARLY("ends early"),
        NOT_ASCII("is not ASCII"),
        OTHER_LAYOUT("has another layout than the rest");

        private final String words;

        Cause(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** Finds the few inputs that keep the counts from being tied, by learning from a part and reading the rest. */
    static List<Misfit> among(List<byte[]> inputs) {
        boolean many = inputs.size() >= FOLDS * FOLDS;
        return IntStream.range(0, inputs.size() < FOLDS ? 0 : FOLDS)
                .mapToObj(fold -> IntStream.range(0, inputs.size())
                        .filter(i -> (i % FOLDS == fold) == many)
                        .mapToObj(inputs::get)
                        .toList())
                .map(some -> FittedShape.of(some, ShapeSearch.MOST_STEPS / 10)
                        .filter(fit -> fit.isCounted()
                                && fit.shape()
                                        .all()
                                        .anyMatch(part -> part.counter().isPresent()))
                        .map(fit -> of(fit, inputs))
                        .orElse(List.of()))
                .filter(misfits -> areFew(misfits, inputs.size()))
                .findFirst()
                .orElse(List.of());
    }

    private static boolean areFew(List<Misfit> misfits, int examples) {
        return (misfits.size() == 1 && misfits.get(0).cause() == Cause.ENDS_EARLY)
                || (!misfits.isEmpty() && examples - misfits.size() >= MAJORITY * misfits.size());
    }

    private static List<Misfit> of(FittedShape fit, List<byte[]> inputs) {
        List<Misfit> misfits = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Example example = new Example(inputs.get(i), fit.keepsEmptyLines());
            ShapeReader reader = new ShapeReader(example, (line, read, at, values) -> {});
            if (!Example.isAscii(inputs.get(i))) {
                misfits.add(new Misfit(i, Cause.NOT_ASCII));
            } else if (example.lines() > 0 && !reader.fits(fit.shape())) {
                misfits.add(new Misfit(i, reader.endsEarly() ? Cause.ENDS_EARLY : Cause.OTHER_LAYOUT));
            }
        }
        return misfits;
    }
}
