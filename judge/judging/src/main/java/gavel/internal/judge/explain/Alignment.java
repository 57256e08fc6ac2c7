package gavel.internal.judge.explain;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Pairs the lines or the words of an answer with those of an output. */
final class Alignment {
    private Alignment() {}

    /**
     * Returns the differences. Among values that repeat, such as YES and NO, the shortest edit often reports one
     * missing here and one too many there. So values are paired by position, unless that gives twice as many
     * differences.
     */
    static <T> List<AbstractDelta<T>> differences(List<T> wanted, List<T> given, BiPredicate<T, T> alike) {
        List<AbstractDelta<T>> byPlace = byPlace(wanted, given, alike);
        List<AbstractDelta<T>> shortest = DiffUtils.diff(wanted, given, alike).getDeltas();
        int unavoidable = Math.abs(wanted.size() - given.size());
        return size(byPlace) - unavoidable < 2 * (size(shortest) - unavoidable) ? byPlace : shortest;
    }

    private static <T> List<AbstractDelta<T>> byPlace(List<T> wanted, List<T> given, BiPredicate<T, T> alike) {
        List<AbstractDelta<T>> deltas = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < Math.min(wanted.size(), given.size()); i++) {
            if (alike.test(wanted.get(i), given.get(i))) {
                if (start < i) {
                    deltas.add(change(start, wanted.subList(start, i), given.subList(start, i)));
                }
                start = i + 1;
            }
        }
        if (start < Math.max(wanted.size(), given.size())) {
            deltas.add(change(start, wanted.subList(start, wanted.size()), given.subList(start, given.size())));
        }
        return deltas;
    }

    private static <T> AbstractDelta<T> change(int place, List<T> wanted, List<T> given) {
        return new ChangeDelta<>(new Chunk<>(place, wanted), new Chunk<>(place, given));
    }

    private static <T> int size(List<AbstractDelta<T>> deltas) {
        return deltas.stream()
                .mapToInt(delta -> delta.getSource().size() + delta.getTarget().size())
                .sum();
    }
}
