package gavel.internal.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A tree of tests, with the way in which each group sums up its members. A test is a group without members.
 *
 * @param path below the data folder
 * @param points what an accepted test earns; what a pass-fail group earns if all of it is accepted
 * @param consolation what a rejected test earns
 * @param breaks whether the members after a rejected one go uncounted
 * @param needs groups of which every test must be accepted, or this one earns nothing
 */
public record Group(
        String path,
        List<Group> members,
        Sum sum,
        Accepts accepts,
        BigDecimal points,
        BigDecimal consolation,
        boolean breaks,
        List<String> needs) {

    public enum Sum {
        SUM,
        AVG,
        MIN,
        MAX,
        PASS_FAIL
    }

    /** When the group is accepted. A group that is not earns nothing. */
    public enum Accepts {
        IF_ALL,
        IF_ANY,
        ALWAYS
    }

    /** Whether it was accepted, and what it earned. */
    public record Outcome(boolean accepted, BigDecimal points) {
        public static final Outcome NOTHING = new Outcome(false, BigDecimal.ZERO);
    }

    public static Group test(String path, BigDecimal points, BigDecimal consolation) {
        return new Group(path, List.of(), Sum.SUM, Accepts.IF_ALL, points, consolation, false, List.of());
    }

    public static Group passFail(String path, List<Group> members, BigDecimal points, List<String> needs) {
        return new Group(path, members, Sum.PASS_FAIL, Accepts.IF_ALL, points, BigDecimal.ZERO, false, needs);
    }

    /** One that is accepted whatever its members are. */
    public static Group always(String path, List<Group> members, Sum sum) {
        return new Group(path, members, sum, Accepts.ALWAYS, BigDecimal.ZERO, BigDecimal.ZERO, false, List.of());
    }

    public boolean isTest() {
        return members.isEmpty();
    }

    /** It and all below it. */
    public Stream<Group> all() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(Group::all));
    }

    /** Whether one rejected test takes all its points. */
    public boolean isAllOrNothing() {
        return isTest()
                || (members.stream().allMatch(member -> member.all().allMatch(below -> below.accepts == Accepts.IF_ALL))
                        && accepts == Accepts.IF_ALL);
    }

    /**
     * Scores the tree. {@code ofTest} is empty for a test that was left out on purpose, which is then passed over. Each
     * group that counts is put into {@code counted}.
     */
    public Optional<Outcome> score(Function<Group, Optional<Outcome>> ofTest, Map<String, Outcome> counted) {
        return score(this, ofTest, counted);
    }

    private Optional<Outcome> score(
            Group root, Function<Group, Optional<Outcome>> ofTest, Map<String, Outcome> counted) {
        if (isTest()) {
            return ofTest.apply(this);
        }
        boolean blocked = !needs.isEmpty()
                && root.all()
                        .filter(group -> needs.contains(group.path))
                        .flatMap(Group::all)
                        .filter(Group::isTest)
                        .anyMatch(test -> ofTest.apply(test)
                                .filter(outcome -> !outcome.accepted())
                                .isPresent());
        List<Outcome> outcomes = new ArrayList<>();
        Map<String, Outcome> below = new HashMap<>();
        for (Group member : members) {
            Optional<Outcome> outcome = member.score(root, ofTest, below);
            outcome.ifPresent(outcomes::add);
            if (breaks && outcome.isPresent() && !outcome.get().accepted()) {
                break;
            }
        }
        if (outcomes.isEmpty()) {
            return Optional.empty();
        }
        long passed = outcomes.stream().filter(Outcome::accepted).count();
        boolean accepted = !blocked
                && (accepts == Accepts.ALWAYS
                        || passed == outcomes.size()
                        || (accepts == Accepts.IF_ANY && passed > 0));
        Outcome outcome = accepted
                ? new Outcome(true, total(outcomes.stream().map(Outcome::points).toList()))
                : Outcome.NOTHING;
        counted.putAll(accepted ? below : Map.of());
        counted.put(path, outcome);
        return Optional.of(outcome);
    }

    private BigDecimal total(List<BigDecimal> scores) {
        BigDecimal added = scores.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return switch (sum) {
            case SUM -> added;
            case AVG -> added.divide(BigDecimal.valueOf(scores.size()), MathContext.DECIMAL64);
            case MIN -> Collections.min(scores);
            case MAX -> Collections.max(scores);
            case PASS_FAIL -> points;
        };
    }

    /** What it earns if every test is accepted, to four decimals. */
    public BigDecimal best() {
        return rounded(score(test -> Optional.of(new Outcome(true, test.points)), new HashMap<>())
                .orElseThrow()
                .points());
    }

    public static BigDecimal rounded(BigDecimal points) {
        return points.setScale(4, RoundingMode.HALF_UP);
    }
}
