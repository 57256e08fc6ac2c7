package gavel.internal.stress;

import java.util.Arrays;

/** Watches for a generator that ignores its seed, or settings that leave no choice. Safe to use from several threads. */
final class Sameness {
    static final String WARNING =
            "Every input is the same, so only that one is tested. A generator must take its randomness from the seed in its arguments, and draw settings must leave a choice.";

    /** A generator of tiny inputs may repeat itself a few times by chance. */
    private static final int ENOUGH = 10;

    /** For a search that was over before that many. */
    private static final int FEWEST = 3;

    private byte[] first = {};
    private long same;
    private boolean differed;

    /** Returns whether now is the time to warn. */
    synchronized boolean see(byte[] input) {
        first = same == 0 ? input : first;
        differed = differed || !Arrays.equals(first, input);
        return ++same == ENOUGH && !differed;
    }

    synchronized boolean holds() {
        return !differed && same >= FEWEST;
    }
}
