package gavel.internal.inside.format;

import gavel.kit.Rng;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** Chooses at random. The same seed, settings and distributions give the same choices everywhere. */
public final class RandomChooser implements Chooser {
    /** After this many tries at a rule, values with a draw setting may move too, and values near the bounds are tried. */
    private static final int PATIENCE = 200;

    /** A rare value is sought evenly in a range of up to this size, with that many tries for the whole file. */
    private static final long SEARCHED_RANGE = 1 << 20;

    private static final long SEARCH_TRIES = 20_000_000;

    /** Values that were drawn together. If they are {@code older} than the part being redrawn, they may be changed. */
    private static final class Plan {
        private final long[] values;
        private int next;
        private boolean older;

        Plan(long[] values) {
            this.values = values;
        }
    }

    private final Rng rng;
    private final DrawSettings drawSettings;
    private final Function<String, Distribution> unpinned;
    private final Map<String, Distribution> distributions = new HashMap<>();
    private final Map<String, Plan> plans = new HashMap<>();
    private long searchLeft = SEARCH_TRIES;

    /** How many values were left to chance, with no setting. */
    private long free;

    /** How far values without a setting, and with one, may move from what was drawn. Both grow with each failed try. */
    private int freeStray;

    private int setStray;

    /** {@code unpinned} is asked once for the distribution of each variable whose style is not set. */
    public RandomChooser(Rng rng, DrawSettings drawSettings, Function<String, Distribution> unpinned) {
        this.rng = rng;
        this.drawSettings = drawSettings;
        this.unpinned = unpinned;
    }

    /** From now on, values with a setting stray as they do in a part that has broken a rule so many times. */
    RandomChooser yielding(int tries) {
        setStray = tries;
        return this;
    }

    /** Returns a chooser of tiny files, which are a cheap way to learn a format's variables. */
    public static RandomChooser small(long seed) {
        return new RandomChooser(new Rng(seed), new DrawSettings(""), name -> Distribution.small(3));
    }

    @Override
    public long choose(String name, long min, long max, int decimals) {
        Plan plan = plans.get(name);
        if (plan == null) {
            return pick(name, min, max, decimals);
        }
        long planned = Chooser.clamp(plan.values[plan.next++], min, max);
        if (plan.next == plan.values.length) {
            plans.remove(name);
        }
        return plan.older ? strayed(planned, setStray, min, max) : planned;
    }

    long pick(String name, long min, long max, int decimals) {
        DrawSettings.Style style = drawSettings.style(name);
        Distribution distribution = distributions.get(name);
        if (distribution == null) {
            distribution = style == null ? unpinned.apply(name) : Distribution.of(style, rng);
            distributions.put(name, distribution);
        }
        long low = drawSettings.low(name, min, max, decimals);
        long high = drawSettings.high(name, min, max, decimals);
        boolean isFree = style == null || style == DrawSettings.Style.RANDOM;
        free += isFree && low < high ? 1 : 0;
        return strayed(distribution.pick(rng, low, high), isFree ? freeStray : setStray, low, high);
    }

    /** Half of the time, a value that is the further off the more tries have failed. */
    private long strayed(long value, int tries, long low, long high) {
        if (tries == 0 || rng.chance(0.5)) {
            return value;
        }
        if (tries > PATIENCE && rng.chance(0.25)) {
            long bound = rng.chance(0.9) ? low : high;
            return Distribution.near(bound, 1L << rng.between(0, 12), rng, low, high);
        }
        return Distribution.near(value, 1L << Math.min(62, tries / 4), rng, low, high);
    }

    @Override
    public long chooseAllowed(String name, long min, long max, LongPredicate allows) {
        long low = drawSettings.low(name, min, max, 0);
        long high = drawSettings.high(name, min, max, 0);
        try (Attempts attempts = attempts()) {
            for (int tries = 0; tries < 10 * PATIENCE; tries++) {
                long value = tries == PATIENCE ? search(low, high, allows) : pick(name, min, max, 0);
                if (allows.test(value)) {
                    return value;
                }
                // After as many tries as there are values, it is as cheap to learn whether any will do.
                if (tries == high - low && LongStream.rangeClosed(low, high).noneMatch(allows)) {
                    return value;
                }
                attempts.again();
            }
        }
        return Chooser.super.chooseAllowed(name, low, high, allows);
    }

    /** Tries evenly, for about as long as it takes to meet each value of a narrow range a few times. */
    private long search(long low, long high, LongPredicate allows) {
        long tries = Long.compareUnsigned(high - low, SEARCHED_RANGE) > 0 ? 0 : 4 * (high - low);
        long value = rng.between(low, high);
        for (; tries > 0 && searchLeft > 0 && !allows.test(value); tries--, searchLeft--) {
            value = rng.between(low, high);
        }
        return value;
    }

    @Override
    public Attempts attempts() {
        Map<String, Plan> begun = Map.copyOf(plans);
        IdentityHashMap<Plan, Integer> places = new IdentityHashMap<>(begun.size());
        begun.values().forEach(plan -> places.put(plan, plan.next));
        int outerFree = freeStray;
        int outerSet = setStray;
        return new Attempts() {
            private long freeBefore = free;
            private int tries;

            @Override
            public void again() {
                plans.clear();
                plans.putAll(begun);
                places.forEach((plan, next) -> {
                    plan.next = next;
                    plan.older = true;
                });
                tries++;
                freeStray = Math.max(outerFree, tries);
                // Keep to the settings while other values are free, since those may still satisfy the rule.
                setStray = Math.max(outerSet, free == freeBefore ? tries : tries - PATIENCE);
                freeBefore = free;
            }

            @Override
            public void close() {
                freeStray = outerFree;
                setStray = outerSet;
                places.keySet().forEach(plan -> plan.older = false);
            }
        };
    }

    @Override
    public void plan(String name, Function<Planner, long[]> values) {
        long[] planned = values.apply(new Planner(this, rng, drawSettings));
        if (planned.length == 0) {
            plans.remove(name);
        } else {
            Distribution distribution = distributions.get(name);
            plans.put(name, new Plan(distribution == null ? planned : distribution.arranged(planned)));
        }
    }
}
