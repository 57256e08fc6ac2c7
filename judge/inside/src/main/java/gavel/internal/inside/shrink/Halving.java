package gavel.internal.inside.shrink;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Shrinks a large file with few runs of the program, since each is slow. The coarsest cut that works is repeated before a finer one is
 * tried, so the tests cost less and less.
 */
final class Halving {
    /** A trace with more choices than this is slow to test. */
    static final int LARGE = 200;

    /** If a count occurs more often than this, as in many cases, its occurrences are lowered together. */
    private static final int FEW = 3;

    private static final int FINEST = 8;

    private final SimplestFailure best;
    private final Counts counts;

    Halving(SimplestFailure best, Counts counts) {
        this.best = best;
        this.counts = counts;
    }

    void shrink() {
        cutCoarsely();
        // What is left needs most of its units, as an overflow does. A search by halves finds how many.
        for (String name : counts.names()) {
            for (int at : largest(name)) {
                trim(at, true);
                trim(at, false);
            }
        }
    }

    private boolean isLarge() {
        return best.trace().size() > LARGE;
    }

    private void cutCoarsely() {
        for (int parts = 2; parts <= FINEST && isLarge(); ) {
            int size = best.trace().size();
            for (String name : counts.names()) {
                lowerTogether(name, parts / 2);
                for (int at : largest(name)) {
                    cut(at, parts);
                }
            }
            parts = best.trace().size() <= size / 2 ? 2 : 2 * parts;
        }
    }

    /** Returns the places where a count is highest. The last comes first, since a cut moves all that follows it. */
    private int[] largest(String name) {
        Trace trace = best.trace();
        return lowerable(name)
                .boxed()
                .sorted(Comparator.comparingLong(at -> -trace.valueAt(at)))
                .limit(isLarge() ? FEW : 0)
                .sorted(Comparator.reverseOrder())
                .mapToInt(at -> at)
                .toArray();
    }

    private IntStream lowerable(String name) {
        return Arrays.stream(best.trace().places(name)).filter(best.trace()::canFall);
    }

    /** For many cases that must all stay: gives a share of them the least count, or else all of them half. */
    private void lowerTogether(String name, int shares) {
        for (boolean again = true; again && isLarge(); ) {
            Trace trace = best.trace();
            int[] places = lowerable(name).toArray();
            again = places.length > FEW
                    && (IntStream.range(0, shares)
                                    .anyMatch(share -> best.offer(new Edit(trace)
                                            .set(
                                                    Arrays.copyOfRange(
                                                            places,
                                                            places.length * share / shares,
                                                            places.length * (share + 1) / shares),
                                                    trace::simplest)))
                            || best.offer(new Edit(trace).set(places, at -> trace.valueAt(at) / 2)));
        }
    }

    /** Drops each of so many parts that can go, the last first. Halves are dropped for as long as one can go. */
    private void cut(int at, int parts) {
        UnitShrinker units = units(at);
        int run = Math.max(1, units.count() / parts);
        for (int to = units.count(); to >= run && units.spare() > 0 && isLarge(); ) {
            if (drop(units, to - Math.min(run, units.spare()), to)) {
                units = units(at);
                if (parts == 2) {
                    run = Math.max(1, units.count() / 2);
                    to = units.count() + run;
                }
            }
            to = Math.min(to - run, units.count());
        }
    }

    /** Drops as many units from one end as can go. */
    private void trim(int at, boolean end) {
        if (dropAtEnd(at, end, 1)) {
            for (int run = Integer.highestOneBit(Math.max(1, units(at).count() / FINEST)); run > 0; run /= 2) {
                dropAtEnd(at, end, run);
            }
        }
    }

    private boolean dropAtEnd(int at, boolean end, int run) {
        UnitShrinker units = units(at);
        return run <= units.spare() && (end ? drop(units, units.count() - run, units.count()) : drop(units, 0, run));
    }

    private UnitShrinker units(int at) {
        return new UnitShrinker(best.trace(), counts, at);
    }

    private boolean drop(UnitShrinker units, int from, int to) {
        return units.without(from, to).stream().anyMatch(best::offer);
    }
}
