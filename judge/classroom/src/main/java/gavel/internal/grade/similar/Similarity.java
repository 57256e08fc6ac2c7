package gavel.internal.grade.similar;

import gavel.internal.base.text.Excerpt;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;

/**
 * What came of comparing a class.
 *
 * @param compared how many of the present class had code to compare
 * @param pairs the most alike first, as many as were asked for
 * @param flagged how many pairs in all are worth reading
 * @param groups those whom such pairs join, the largest first
 * @param closest for each twentieth of the scale, how many students' closest match lies in it
 * @param shown the pairs for the page, the most alike first
 * @param cautions why the figures may say little
 * @param remarks what was left out, or guessed
 */
public record Similarity(
        int compared,
        List<Pair> pairs,
        long flagged,
        List<Group> groups,
        List<Integer> closest,
        List<Pair> shown,
        List<String> cautions,
        List<String> remarks) {
    static final int BARS = 20;

    /**
     * Two works, of which the first is of the present class.
     *
     * @param similarity from 0 to 1
     * @param flagged whether they share more than chance explains
     * @param sideBySide is worked out when it is asked for
     */
    public record Pair(
            ComparedWork a, ComparedWork b, double similarity, boolean flagged, Supplier<PairView> sideBySide) {
        public BigDecimal rounded() {
            return BigDecimal.valueOf(similarity).setScale(4, RoundingMode.HALF_UP);
        }

        public String percent() {
            return rounded().movePointRight(2).intValue() + "%";
        }
    }

    /** Each member is in a flagged pair with another. */
    public record Group(List<ComparedWork> members, Pair closest) {}

    /** For a class that could not be compared. */
    public static Similarity none(String why) {
        return new Similarity(0, List.of(), 0, List.of(), List.of(), List.of(), List.of(why), List.of());
    }

    /** In one sentence. */
    public String finding() {
        return flagged == 0
                ? "No pair of the " + Excerpt.count(compared, "submission") + " stands out."
                : "Among " + Excerpt.count(compared, "submission") + ", " + Excerpt.count(flagged, "pair")
                        + (flagged == 1 ? " is" : " are")
                        + " alike enough to be worth reading: "
                        + groups.stream()
                                .mapToInt(group -> group.members().size())
                                .sum()
                        + " students in " + Excerpt.count(groups.size(), "group") + ".";
    }
}
