package gavel.internal.inside.shrink;

import gavel.internal.inside.format.Chooser;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Moves a failing file's values towards zero: many at once, and then one by one. */
final class ValueShrinker {
    /** No one reads a longer file value by value. */
    private static final int ONE_BY_ONE = 200;

    private static final int MOST_RUNS = 32;

    private final SimplestFailure best;
    private final Counts counts;

    ValueShrinker(SimplestFailure best, Counts counts) {
        this.best = best;
        this.counts = counts;
    }

    /** Sets as many runs of values to the simplest as it can. */
    void flatten() {
        for (String name : List.copyOf(best.trace().variables())) {
            if (!counts.isCount(name)) {
                zeroRuns(name);
            }
        }
    }

    /** One round. Returns whether anything got simpler. */
    boolean simplify() {
        Trace before = best.trace();
        for (String name : List.copyOf(before.variables())) {
            if (!counts.isCount(name)) {
                zeroRuns(name);
                rank(name);
                together(name);
            }
        }
        for (int at = 0; at < best.trace().size() && best.trace().size() <= ONE_BY_ONE; at++) {
            if (best.trace().valueAt(at) != best.trace().simplest(at)) {
                new UnitShrinker(best.trace(), counts, at).withoutUnnamed().ifPresent(best::offer);
                lowerEqual(at);
                lower(new int[] {at});
            }
        }
        return best.trace().isSimplerThan(before);
    }

    /** Sets runs of a variable's values to the simplest, in ever shorter runs, until there are too many runs to try. */
    private void zeroRuns(String name) {
        int total = best.trace().places(name).length;
        for (int run = total; run > 0; run /= 2) {
            List<int[]> runs = unplainRuns(name, run);
            if (runs.size() > MOST_RUNS) {
                return;
            }
            int size = best.trace().size();
            for (int i = 0; i < runs.size() && best.trace().size() == size; i++) {
                best.offer(new Edit(best.trace()).set(runs.get(i), best.trace()::simplest));
            }
        }
    }

    private List<int[]> unplainRuns(String name, int run) {
        Trace trace = best.trace();
        int[] places = trace.places(name);
        return IntStream.iterate(0, from -> from < places.length, from -> from + run)
                .mapToObj(from -> Arrays.copyOfRange(places, from, Math.min(places.length, from + run)))
                .filter(some -> Arrays.stream(some).anyMatch(at -> trace.valueAt(at) != trace.simplest(at)))
                .limit(MOST_RUNS + 1L)
                .toList();
    }

    /** Keeps only the order of the values, which is all that many bugs depend on. */
    private void rank(String name) {
        int[] places = best.trace().places(name);
        if (places.length > 0) {
            Edit edit = new Edit(best.trace());
            edit.renumber(places, best.trace().simplest(places[0]));
            best.offer(edit);
        }
    }

    /** Scales and shifts all of a variable's values, which keeps how they stand to each other. */
    private void together(String name) {
        for (long divisor : new long[] {1000, 10, 2}) {
            for (boolean again = true; again; ) {
                Trace trace = best.trace();
                again = best.offer(new Edit(trace)
                        .set(
                                trace.places(name),
                                at -> trace.simplest(at) + (trace.valueAt(at) - trace.simplest(at)) / divisor));
            }
        }
        lower(best.trace().places(name));
    }

    /** Lowers all values that equal this one together, since the failure may need them equal. */
    private void lowerEqual(int at) {
        Trace trace = best.trace();
        int[] equal = IntStream.range(at, trace.size())
                .filter(other -> trace.valueAt(other) == trace.valueAt(at) && !counts.isCount(trace.name(other)))
                .toArray();
        if (equal.length > 1) {
            lower(equal);
        }
    }

    /** Moves these values towards their simplest by the same amount, as far as halving steps get. */
    private void lower(int[] places) {
        int size = best.trace().size();
        if (places.length == 0 || places[places.length - 1] >= size) {
            return;
        }
        Trace start = best.trace();
        best.offer(new Edit(start).set(places, at -> Math.abs(start.valueAt(at))));
        long nearest = Arrays.stream(places)
                .mapToLong(at -> Math.abs(start.valueAt(at) - start.simplest(at)))
                .min()
                .orElseThrow();
        // A failure seldom holds for all values above a line, so the very smallest are tried outright.
        for (long left = 0; left < Math.min(nearest, 4); left++) {
            if (best.trace().size() != size || best.offer(moved(start, places, nearest - left))) {
                return;
            }
        }
        for (long step = Long.highestOneBit(nearest & Long.MAX_VALUE);
                step > 0 && best.trace().size() == size;
                step /= 2) {
            best.offer(moved(best.trace(), places, step));
        }
    }

    private static Edit moved(Trace trace, int[] places, long step) {
        return new Edit(trace).set(places, at -> {
            long distance = trace.valueAt(at) - trace.simplest(at);
            return trace.valueAt(at) - Chooser.clamp(distance, -step, step);
        });
    }
}
