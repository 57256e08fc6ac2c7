package gavel.internal.inside.shrink;

import gavel.internal.inside.format.Chooser;
import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.Distribution;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.RandomChooser;
import gavel.kit.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Random smaller files, for when no single step keeps the failure. The smallest failing input often needs other values
 * or another shape than the one that was found.
 */
final class RandomShrinker {
    private static final int LARGE = 400;

    private final DatasetFormat layout;
    private final DrawSettings drawSettings;
    private final Counts counts;
    private final SimplestFailure best;
    private final Rng rng = new Rng(0);

    RandomShrinker(DatasetFormat layout, DrawSettings drawSettings, Counts counts, SimplestFailure best) {
        this.layout = layout;
        this.drawSettings = drawSettings;
        this.counts = counts;
        this.best = best;
    }

    /** Tries random smaller files, and returns true as soon as one of them fails. */
    boolean leap(int tries) {
        Trace trace = best.trace();
        for (int left = trace.size() > LARGE ? tries * LARGE / trace.size() / 4 : tries; left > 0; left--) {
            Optional<Trace> candidate =
                    rng.chance(0.4) ? fresh(trace) : smaller(trace).flatMap(this::redrawn);
            if (candidate
                    .filter(next -> next.size() < trace.size())
                    .map(best::offer)
                    .orElse(false)) {
                return true;
            }
        }
        return false;
    }

    /** Draws a new file that is smaller than the trace. Drawing again costs far less than running the program. */
    private Optional<Trace> fresh(Trace trace) {
        for (int tries = 0; tries < 10; tries++) {
            Function<String, Distribution> values = values(trace);
            RandomChooser drawing = new RandomChooser(
                    rng,
                    drawSettings,
                    name -> counts.isCount(name) ? Distribution.small(rng.pick(0, 1, 2, 4, 8)) : values.apply(name));
            Optional<Trace> drawn =
                    Trace.write(layout, drawing, 20 * trace.size()).filter(next -> next.size() < trace.size());
            if (drawn.isPresent()) {
                return drawn;
            }
        }
        return Optional.empty();
    }

    /** Returns the trace without one random unit, or now and then a few. */
    private Optional<Trace> smaller(Trace trace) {
        int[] places = IntStream.range(0, trace.size())
                .filter(at -> counts.isCount(trace.name(at)) && trace.canFall(at))
                .toArray();
        if (places.length == 0) {
            return Optional.empty();
        }
        UnitShrinker units = new UnitShrinker(trace, counts, rng.pick(places));
        int unit = rng.between(0, units.count() - 1);
        List<Edit> edits = units.without(unit, unit + 1);
        Optional<Trace> next = edits.isEmpty()
                ? Optional.empty()
                : edits.get(rng.between(0, edits.size() - 1)).replay(layout);
        return rng.chance(0.25) ? next.flatMap(this::smaller) : next;
    }

    /** Returns the trace with new values for a few of its choices, or for all. */
    private Optional<Trace> redrawn(Trace trace) {
        double share = rng.chance(0.5) ? 1 : 2.0 / trace.size();
        RandomChooser drawing = new RandomChooser(rng, drawSettings, values(best.trace()));
        int[] places = IntStream.range(0, trace.size())
                .filter(at -> !counts.isCount(trace.name(at)) && rng.chance(share))
                .toArray();
        return new Edit(trace)
                .set(places, at -> drawing.choose(trace.name(at), trace.min(at), trace.max(at), trace.decimals(at)))
                .replay(layout);
    }

    /** Distributions that mostly keep to the trace's magnitudes, because far larger values can make a tiny file slow to solve. */
    private Function<String, Distribution> values(Trace trace) {
        if (rng.chance(0.04)) {
            return name -> Probes.anyValues(rng);
        }
        return name -> {
            int bits = Arrays.stream(trace.places(name))
                    .map(at -> Long.SIZE - Long.numberOfLeadingZeros(Math.abs(trace.valueAt(at) - trace.simplest(at))))
                    .max()
                    .orElse(0);
            long reach = 1L << Math.min(62, bits + rng.between(2, 7));
            Distribution distribution = Probes.anyValues(rng);
            return (r, min, max) -> {
                long centre = Chooser.simplest(min, max);
                return distribution.pick(
                        r, Distribution.below(centre, reach, min), Distribution.above(centre, reach, max));
            };
        };
    }
}
