package gavel.internal.grade.similar;

import gavel.internal.base.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Which pairs of a class are worth reading, and why that may be hard to tell. Weights are those of {@link FeatureIndex}. */
final class FlagRule {
    private static final double FLAGGED = 0.7;

    /** With fewer programs in a language, what is common in it looks rare. */
    private static final int ENOUGH_PEERS = 6;

    private static final double FLAGGED_AMONG_FEW = 0.85;

    /** What two equal programs must share: about two statements that nobody else has. */
    private static final double LEAST_EVIDENCE = 20;

    /** The less alike two are, the more they must share: up to this much more, if they had nothing alike. */
    private static final double FURTHER_EVIDENCE = 80;

    /** A program that weighs less could hardly be flagged once it was changed a little. */
    private static final double SLIGHT = 30;

    private final int present;
    private final List<String> slight;
    private final long amongFew;

    /** Each of the programs that are {@code present} has the corpus of the form in which it was handed in. */
    FlagRule(int present, IntFunction<Corpus> corpus) {
        this.present = present;
        slight = IntStream.range(0, present)
                .filter(program -> corpus.apply(program).index().uncommon(program) < SLIGHT)
                .mapToObj(program -> corpus.apply(program).work(program).name())
                .toList();
        amongFew = IntStream.range(0, present)
                .filter(program -> corpus.apply(program).peers(program) < ENOUGH_PEERS)
                .count();
    }

    private boolean isTooShort() {
        return 2 * slight.size() > present;
    }

    /** A very short task has only a few solutions, so that even a rare one is written twice. */
    boolean flags(Corpus corpus, int program, double similarity, double evidence) {
        return similarity >= FLAGGED
                && evidence >= (isTooShort() ? 2 : 1) * (LEAST_EVIDENCE + FURTHER_EVIDENCE * (1 - similarity))
                && (similarity >= FLAGGED_AMONG_FEW || corpus.peers(program) >= ENOUGH_PEERS);
    }

    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (isTooShort()) {
            cautions.add("This assignment is too short to tell: " + slight.size() + " of the "
                    + Excerpt.count(present, "submission")
                    + " have little code beyond what was given out or what most others have. Students who work alone can write the"
                    + " same program here, and a copy may go unflagged.");
        } else if (!slight.isEmpty()) {
            cautions.add(
                    "These have too little code beyond what was given out or what most others have, so a copy may go unflagged: "
                            + Excerpt.names(slight) + ".");
        }
        if (2 * amongFew > present) {
            cautions.add(
                    "There are too few submissions in each language to tell what is rare, so the figures run high. Earlier years would help.");
        }
        return cautions;
    }
}
