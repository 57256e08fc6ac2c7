package gavel.internal.inside.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Writes parts of a file again until they keep their rules, within a budget that grows in step with the file. */
final class Redraws {
    private static final int MOST_TRIES = 20_000;

    /** How many bytes may be written in vain: this many, and so many times the file. */
    private static final long FREE_BYTES = 1 << 20;

    private static final long TIMES_THE_FILE = 300;

    private final Chooser chooser;
    private final Supplier<Runnable> marks;
    private final IntSupplier size;
    private final Deque<Runnable> undos = new ArrayDeque<>();
    private int depth;
    private long wasted;
    private long longest;

    /** {@code marks} returns an action that cuts the file back to its length at that moment. */
    Redraws(Chooser chooser, Supplier<Runnable> marks, IntSupplier size) {
        this.chooser = chooser;
        this.marks = marks;
        this.size = size;
    }

    void onRedraw(Runnable undo) {
        if (depth > 0) {
            undos.push(undo);
        }
    }

    void run(Runnable part) {
        Chooser.Attempts attempts = chooser.attempts();
        if (attempts == null) {
            part.run();
            return;
        }
        Runnable back = marks.get();
        int start = size.getAsInt();
        int steps = undos.size();
        depth++;
        try (attempts) {
            for (int tries = 1; ; tries++) {
                try {
                    part.run();
                    return;
                } catch (Invalid e) {
                    giveUpIfVain(e, start, tries);
                    back.run();
                    while (undos.size() > steps) {
                        undos.pop().run();
                    }
                    attempts.again();
                }
            }
        } finally {
            if (--depth == 0) {
                undos.clear();
            }
        }
    }

    private void giveUpIfVain(Invalid e, int start, int tries) {
        wasted += size.getAsInt() - start + 1;
        longest = Math.max(longest, size.getAsInt());
        if (e.outlook() == Invalid.Outlook.NONE) {
            throw e;
        }
        if (tries == MOST_TRIES || wasted > FREE_BYTES + TIMES_THE_FILE * longest) {
            throw e.outlook() == Invalid.Outlook.POOR
                    ? e
                    : new Invalid(e.getMessage() + ", in " + tries + " draws of its part", Invalid.Outlook.POOR);
        }
    }
}
