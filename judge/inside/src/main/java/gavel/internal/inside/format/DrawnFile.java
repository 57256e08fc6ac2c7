package gavel.internal.inside.format;

import gavel.kit.Rng;
import java.util.Optional;
import java.util.function.Consumer;

/** The file of a {@code draw:} test. */
public final class DrawnFile {
    private static final int TRIES = 1000;

    /** A draw that failed even after its parts were redrawn counts as this many tries. */
    private static final int POOR_TRY = 100;

    private static final int MOST_BYTES = 100 << 20;

    /** Further tries, in which values may move away from their settings: more after every few draws, by 8 at most. */
    private static final int YIELDING_TRIES = 150;

    private static final int TRIES_A_STEP = 10;

    private DrawnFile() {}

    /** Throws {@link Invalid} if the settings lead to none. Each draw that breaks a rule is told to {@code setbacks}. */
    public static byte[] of(DatasetFormat layout, DrawSettings drawSettings, long seed, Consumer<String> setbacks) {
        Rng rng = new Rng(seed);
        for (int tries = 1, left = TRIES; ; tries++) {
            Bounds seen = new Bounds();
            byte[] file;
            try {
                file = layout.write(new RandomChooser(rng, drawSettings, name -> Rng::between), seen, MOST_BYTES);
            } catch (Invalid e) {
                left -= switch (e.outlook()) {
                    case FAIR -> 1;
                    case POOR -> POOR_TRY;
                    case NONE -> TRIES;
                };
                String setback = (e.outlook() == Invalid.Outlook.NONE
                                ? ""
                                : "no valid file came of " + tries + " draws; in the last, ")
                        + e.getMessage();
                if (left <= 0) {
                    return yielding(layout, drawSettings, rng, e, () -> setbacks.accept(setback))
                            .orElseThrow(() -> new Invalid(setback));
                }
                setbacks.accept(setback);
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

    /** Draws again with relaxed settings, for those like {@code all=min} under which a later rule cannot be kept. */
    private static Optional<byte[]> yielding(
            DatasetFormat layout, DrawSettings drawSettings, Rng rng, Invalid last, Runnable onFailure) {
        int cost = last.outlook() == Invalid.Outlook.POOR ? TRIES_A_STEP : 1;
        for (int tries = 0; tries < YIELDING_TRIES && drawSettings.haveAnEnd(); tries += cost) {
            Bounds seen = new Bounds();
            try {
                RandomChooser drawing =
                        new RandomChooser(rng, drawSettings, name -> Rng::between).yielding(1 + tries / TRIES_A_STEP);
                return Optional.of(layout.write(drawing, seen, MOST_BYTES))
                        .filter(any -> drawSettings.areAmong(seen.names()));
            } catch (Invalid e) {
                cost = e.outlook() == Invalid.Outlook.POOR ? TRIES_A_STEP : cost;
                onFailure.run();
            }
        }
        return Optional.empty();
    }

    private static void attempt(DatasetFormat layout, long seed, Observer observer) {
        try {
            layout.write(RandomChooser.small(seed), observer, MOST_BYTES);
        } catch (Invalid e) {
            // The observer has seen the variables up to here, which is all that is wanted.
        }
    }
}
