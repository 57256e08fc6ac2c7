package gavel.internal.inside.format;

import gavel.kit.Rng;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Function;

/** Chooses at random. The same seed, settings and tastes give the same choices everywhere. */
public final class Drawing implements Chooser {
    private static final int TRIES = 1000;
    private static final int MOST_BYTES = 100 << 20;

    private final Rng rng;
    private final DrawSettings drawSettings;
    private final Function<String, Distribution> unpinned;
    private final Map<String, Distribution> distributions = new HashMap<>();
    private final Map<String, PrimitiveIterator.OfLong> plans = new HashMap<>();

    /** {@code unpinned} is asked once for the taste of each variable whose style is not set. */
    public Drawing(Rng rng, DrawSettings drawSettings, Function<String, Distribution> unpinned) {
        this.rng = rng;
        this.drawSettings = drawSettings;
        this.unpinned = unpinned;
    }

    /** A file for a {@code draw:} test. Throws {@link Invalid} if the settings lead to none. */
    public static byte[] file(Layout layout, DrawSettings drawSettings, long seed) {
        Rng rng = new Rng(seed);
        for (int tries = 1; ; tries++) {
            Bounds seen = new Bounds();
            byte[] file;
            try {
                file = layout.write(new Drawing(rng, drawSettings, name -> Rng::between), seen, MOST_BYTES);
            } catch (Invalid e) {
                if (tries == TRIES || String.valueOf(e.getMessage()).startsWith("the file would be larger")) {
                    throw new Invalid("no valid file came of " + tries + " draws; in the last, " + e.getMessage());
                }
                continue;
            }
            if (!drawSettings.areAmong(seen.names())) {
                // This file may lack a variable that others have, as a tree of one vertex has no edge.
                for (int other = 0; other < 20; other++) {
                    attempt(layout, other, seen);
                }
                drawSettings.requireAmong(seen.names());
            }
            return file;
        }
    }

    private static void attempt(Layout layout, long seed, Observer observer) {
        try {
            layout.write(small(seed), observer, MOST_BYTES);
        } catch (Invalid e) {
            // The observer has seen the variables up to here, which is all that is wanted.
        }
    }

    /** For learning about a format from files that cost little. */
    public static Drawing small(long seed) {
        return new Drawing(new Rng(seed), new DrawSettings(""), name -> Distribution.small(3));
    }

    @Override
    public long choose(String name, long min, long max, int decimals) {
        PrimitiveIterator.OfLong plan = plans.get(name);
        return plan != null && plan.hasNext()
                ? Chooser.clamp(plan.nextLong(), min, max)
                : pick(name, min, max, decimals);
    }

    long pick(String name, long min, long max, int decimals) {
        Distribution distribution = distributions.get(name);
        if (distribution == null) {
            DrawSettings.Style style = drawSettings.style(name);
            distribution = style == null ? unpinned.apply(name) : Distribution.of(style, rng);
            distributions.put(name, distribution);
        }
        return distribution.pick(
                rng, drawSettings.low(name, min, max, decimals), drawSettings.high(name, min, max, decimals));
    }

    @Override
    public void plan(String name, Function<Planner, long[]> values) {
        plans.put(
                name,
                Arrays.stream(values.apply(new Planner(this, rng, drawSettings)))
                        .iterator());
    }
}
