package gavel.internal.format;

import java.util.Arrays;
import java.util.function.Function;
import java.util.HashMap;
import java.util.Map;
import gavel.kit.Rng;
import java.util.PrimitiveIterator;

/** Chooses at random. The same seed, settings and tastes give the same choices everywhere. */
public final class Drawing implements Chooser {
    private static final int TRIES = 1000;
    private static final int MOST_BYTES = 100 << 20;

    private final Rng rng;
    private final Pins pins;
    private final Function<String, Taste> unpinned;
    private final Map<String, Taste> tastes = new HashMap<>();
    private final Map<String, PrimitiveIterator.OfLong> plans = new HashMap<>();

    /** {@code unpinned} is asked once for the taste of each variable whose style is not set. */
    public Drawing(Rng rng, Pins pins, Function<String, Taste> unpinned) {
        this.rng = rng;
        this.pins = pins;
        this.unpinned = unpinned;
    }

    /** A file for a {@code draw:} test. Throws {@link Invalid} if the settings lead to none. */
    public static byte[] file(Layout layout, Pins pins, long seed) {
        Rng rng = new Rng(seed);
        for (int tries = 1; ; tries++) {
            Bounds seen = new Bounds();
            byte[] file;
            try {
                file = layout.write(new Drawing(rng, pins, name -> Rng::between), seen, MOST_BYTES);
            } catch (Invalid e) {
                if (tries == TRIES || String.valueOf(e.getMessage()).startsWith("the file would be larger")) {
                    throw new Invalid("no valid file came of " + tries + " draws; in the last, " + e.getMessage());
                }
                continue;
            }
            pins.requireAmong(seen.names());
            return file;
        }
    }

    @Override
    public long choose(String name, long min, long max, int decimals) {
        PrimitiveIterator.OfLong plan = plans.get(name);
        return plan != null && plan.hasNext() ? Chooser.clamp(plan.nextLong(), min, max) : pick(name, min, max, decimals);
    }

    long pick(String name, long min, long max, int decimals) {
        Taste taste = tastes.get(name);
        if (taste == null) {
            Pins.Style style = pins.style(name);
            taste = style == null ? unpinned.apply(name) : Taste.of(style, rng);
            tastes.put(name, taste);
        }
        return taste.pick(rng, pins.low(name, min, max, decimals), pins.high(name, min, max, decimals));
    }

    @Override
    public void plan(String name, Function<Planner, long[]> values) {
        plans.put(name, Arrays.stream(values.apply(new Planner(this, rng, pins))).iterator());
    }
}
