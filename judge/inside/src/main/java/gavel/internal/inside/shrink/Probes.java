package gavel.internal.inside.shrink;

import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.Distribution;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.Invalid;
import gavel.internal.inside.format.Observer;
import gavel.internal.inside.format.RandomChooser;
import gavel.kit.Rng;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Inputs for stress-testing, in lanes of growing size. Each is a pure function of the seed, its lane and its index. */
public final class Probes {
    /** How far above their least value the counts go in each lane. */
    private static final int[] REACH = {2, 2, 4, 7, 2, 20, 100, Integer.MAX_VALUE};

    public static final int LANES = REACH.length;

    /** The lane in which one count goes to its maximum while the others stay small. */
    private static final int SPIKE = 4;

    static final int MOST_BYTES = 8 << 20;

    private final DatasetFormat layout;
    private final DrawSettings drawSettings;
    private final FormatSurvey variables;
    private final Counts counts;

    /** The settings bound what is drawn. */
    public Probes(DatasetFormat layout, DrawSettings drawSettings) {
        this.layout = layout;
        this.drawSettings = drawSettings;
        variables = new FormatSurvey(layout);
        counts = variables.counts();
        drawSettings.requireAmong(variables.names());
    }

    /** The extreme inputs of the same format, within the same settings. */
    public Extremes extremes() {
        return new Extremes(layout, drawSettings, variables);
    }

    /** Empty if this draw broke one of the format's rules, or came out too large. */
    public Optional<byte[]> draw(long seed, int lane, long index) {
        Rng rng = new Rng(new Rng(new Rng(seed).nextLong() + lane).nextLong() + index);
        List<String> names = counts.names();
        Set<String> spiked = new HashSet<>();
        for (int i = lane == SPIKE && !names.isEmpty() ? rng.pick(1, 1, 1, 2) : 0; i > 0; i--) {
            spiked.add(names.get(rng.between(0, names.size() - 1)));
        }
        boolean smallValues = lane == 0 || (lane < SPIKE && lane > 1 && rng.chance(0.4));
        RandomChooser drawing = new RandomChooser(rng, drawSettings, name -> {
            if (spiked.contains(name)) {
                return large(rng);
            }
            if (!counts.isCount(name)) {
                return smallValues ? smallValues(rng) : anyValues(rng);
            }
            if (counts.countsCases(name)) {
                return Distribution.small(rng.pick(0, 0, 1, lane < SPIKE ? 2 : 1));
            }
            return lane == LANES - 1 ? large(rng) : Distribution.small(REACH[lane]);
        });
        try {
            return Optional.of(layout.write(drawing, Observer.NONE, MOST_BYTES));
        } catch (Invalid e) {
            return Optional.empty();
        }
    }

    private static Distribution large(Rng rng) {
        return Distribution.of(
                rng.chance(0.6)
                        ? DrawSettings.Style.MAX
                        : rng.chance(0.5) ? DrawSettings.Style.RANDOM : DrawSettings.Style.LOG,
                rng);
    }

    private static Distribution smallValues(Rng rng) {
        return Distribution.small(rng.pick(1, 2, 3, 5, 10));
    }

    /** One of the ways of spreading values that find bugs: extremes, near-extremes, ties, all magnitudes, or a mix. */
    static Distribution anyValues(Rng rng) {
        return switch (rng.between(0, 11)) {
            case 0 -> smallValues(rng);
            case 1 -> Distribution.of(DrawSettings.Style.ENDS, rng);
            case 2, 3 -> Distribution.of(DrawSettings.Style.MAX, rng);
            case 4 -> Distribution.of(rng.chance(0.3) ? DrawSettings.Style.MIN : DrawSettings.Style.LOG, rng);
            case 5 -> Distribution.few(rng.nextLong(), rng.between(1, 3));
            case 6 -> (r, min, max) -> Distribution.near(r.chance(0.5) ? min : max, 2, r, min, max);
            case 7 -> (r, min, max) -> Distribution.near(max, 1L << r.between(0, 6), r, min, max);
            case 8 -> {
                Distribution usual = anyValues(rng);
                Distribution rare = anyValues(rng);
                yield (r, min, max) -> (r.chance(0.25) ? rare : usual).pick(r, min, max);
            }
            default -> Rng::between;
        };
    }
}
