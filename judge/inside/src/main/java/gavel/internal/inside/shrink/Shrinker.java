package gavel.internal.inside.shrink;

import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.DrawSettings;
import java.util.List;
import java.util.function.Predicate;

/** Makes a failing file as small and plain as it can, through valid files only. It is deterministic. */
public final class Shrinker {
    /** Values can lower each other by turns, a step at a time. This many rounds are enough for readable ones. */
    private static final int VALUE_ROUNDS = 8;

    /** In a trace with more choices than this, a kind of cut is given up after a few failures in a row. */
    private static final int HUGE = 2000;

    private static final int MISSES_IN_A_ROW = 3;

    private final DatasetFormat layout;
    private final DrawSettings drawSettings;
    private final Counts counts = new Counts();
    private final SimplestFailure best;

    /** The settings bound the values that are tried in place of the file's own. */
    public Shrinker(DatasetFormat layout, DrawSettings drawSettings, byte[] failing, Predicate<byte[]> fails) {
        this.layout = layout;
        this.drawSettings = drawSettings;
        best = new SimplestFailure(layout, Trace.read(layout, failing), fails);
    }

    /** {@code leaps} is how many random smaller files to try whenever no single step helps. */
    public byte[] shrink(int leaps) {
        counts.learn(layout, best.trace());
        RandomShrinker random = new RandomShrinker(layout, drawSettings, counts, best);
        ValueShrinker values = new ValueShrinker(best, counts);
        new Halving(best, counts).shrink();
        if (best.trace().size() > Halving.LARGE) {
            values.flatten();
        }
        int size;
        do {
            dropUnits(best);
            dropUnitsAtExtremes();
            mergeCases();
            size = best.trace().size();
            // Plain values come before the leaps too, because time may run out during those.
            for (int round = 0; round < VALUE_ROUNDS && values.simplify(); round++) {
                dropUnits(best);
            }
        } while (best.trace().size() < size || random.leap(leaps));
        return best.trace().file();
    }

    /** Drops ever smaller runs of units, for each count, until nothing more goes. */
    private void dropUnits(SimplestFailure search) {
        for (int size = Integer.MAX_VALUE; search.trace().size() < size; ) {
            size = search.trace().size();
            // All counts are halved before any is looked at closely, since each test of a large file is slow.
            for (int parts : new int[] {2, 8, Integer.MAX_VALUE}) {
                dropUnitsOfAll(search, parts);
            }
        }
    }

    private void dropUnitsOfAll(SimplestFailure search, int mostParts) {
        for (int at = 0, misses = 0; at < search.trace().size(); at++) {
            Trace before = search.trace();
            if (counts.isCount(before.name(at))
                    && before.valueAt(at) > before.min(at)
                    && (misses < patience(search) || before.endOfScope(at) == before.size())) {
                dropUnits(search, at, mostParts);
                misses = search.trace().size() < before.size() ? 0 : misses + 1;
            }
        }
    }

    private static int patience(SimplestFailure search) {
        return search.trace().size() > HUGE ? MISSES_IN_A_ROW : Integer.MAX_VALUE;
    }

    private void dropUnits(SimplestFailure search, int at, int mostParts) {
        UnitShrinker units = new UnitShrinker(search.trace(), counts, at);
        for (int run = Math.min(units.spare(), (units.count() + 1) / 2);
                run > 0 && units.count() / (run + 1) < mostParts;
                run /= 2) {
            int patience = patience(search);
            for (int from = 0, misses = 0; from < units.count() && units.spare() > 0 && misses < patience; ) {
                int to = Math.min(units.count(), from + Math.min(run, units.spare()));
                if (units.without(from, to).stream().anyMatch(search::offer)) {
                    units = new UnitShrinker(search.trace(), counts, at);
                    misses = 0;
                } else {
                    from = to;
                    misses++;
                }
            }
        }
    }

    /** A failure that depends on a total over all cases needs the fewest tokens in the fewest cases. */
    private void mergeCases() {
        for (String outer : counts.names().stream().filter(counts::isOuter).toList()) {
            List<String> inner =
                    counts.countedBy(outer).stream().filter(counts::isCount).toList();
            for (String name : inner) {
                for (int i = 1;
                        i < best.trace().places(name).length && best.trace().size() < 5000; ) {
                    Trace trace = best.trace();
                    int[] places = trace.places(name);
                    int top = trace.places(outer)[0];
                    Edit edit = new Edit(trace)
                            .set(top, trace.valueAt(top) - 1)
                            .set(places[i - 1], trace.valueAt(places[i - 1]) + trace.valueAt(places[i]));
                    for (int at = places[i - 1]; at < trace.size() && trace.line(at) <= trace.line(places[i]); at++) {
                        if (trace.line(at) == trace.line(places[i]) && inner.contains(trace.name(at))) {
                            edit.drop(at, at + 1);
                        }
                    }
                    i += best.offer(edit) ? 0 : 1;
                }
            }
        }
    }

    /** A sum that must pass a threshold needs the fewest values when each is at its bound. */
    private void dropUnitsAtExtremes() {
        for (String name : List.copyOf(best.trace().variables())) {
            for (boolean high : counts.isCount(name) ? new boolean[0] : new boolean[] {true, false}) {
                Trace trace = best.trace();
                Edit edit = new Edit(trace)
                        .set(
                                trace.places(name),
                                at -> high
                                        ? drawSettings.high(name, trace.min(at), trace.max(at), trace.decimals(at))
                                        : drawSettings.low(name, trace.min(at), trace.max(at), trace.decimals(at)));
                best.detour(edit).ifPresent(detour -> {
                    new Halving(detour, counts).shrink();
                    dropUnits(detour);
                    best.offer(detour.trace());
                });
            }
        }
    }
}
