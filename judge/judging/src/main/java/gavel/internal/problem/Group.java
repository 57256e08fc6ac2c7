package gavel.internal.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A tree of tests, with the way in which each group sums up its members. A test is a group without members.
 *
 * @param path below the data folder
 * @param points the most that a test earns; what a pass-fail group earns if all of it is accepted
 * @param unscored what an accepted test earns if no validator gives it points
 * @param consolation what a rejected test earns
 * @param breaks whether the members after a rejected one go uncounted
 * @param needs groups of which every test must be accepted, and of those that they need, or this one earns nothing
 */
public record Group(
        String path,
        List<Group> members,
        Sum sum,
        Accepts accepts,
        BigDecimal points,
        BigDecimal unscored,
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

    /** When the group is accepted. One that is not still hands its points up, but a rejected whole earns nothing. */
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
        return test(path, points, points, consolation);
    }

    public static Group test(String path, BigDecimal points, BigDecimal unscored, BigDecimal consolation) {
        return new Group(path, List.of(), Sum.SUM, Accepts.IF_ALL, points, unscored, consolation, false, List.of());
    }

    public static Group passFail(String path, List<Group> members, BigDecimal points, List<String> needs) {
        return new Group(path, members, Sum.PASS_FAIL, Accepts.IF_ALL, points, points, BigDecimal.ZERO, false, needs);
    }

    /** Returns a group that is accepted whatever its members are. */
    public static Group always(String path, List<Group> members, Sum sum) {
        return of(path, members, sum, Accepts.ALWAYS, false, List.of());
    }

    /** Returns a group whose points come from its members. */
    public static Group of(
            String path, List<Group> members, Sum sum, Accepts accepts, boolean breaks, List<String> needs) {
        return new Group(path, members, sum, accepts, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, breaks, needs);
    }

    public boolean isTest() {
        return members.isEmpty();
    }

    /** This group and all below it. */
    public Stream<Group> all() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(Group::all));
    }

    /** Whether the tests after a rejected one can change neither its points nor whether it is accepted. */
    public boolean isSettledByAFailure() {
        return isAllOrNothing()
                || (accepts == Accepts.IF_ALL
                        && (breaks || members.size() == 1)
                        && members.stream().allMatch(Group::isSettledByAFailure))
                || isTest();
    }

    private boolean isAllOrNothing() {
        return isTest()
                ? consolation.signum() == 0
                : accepts == Accepts.IF_ALL
                        && (sum == Sum.PASS_FAIL || sum == Sum.MIN || members.size() == 1)
                        && members.stream().allMatch(Group::isAllOrNothing);
    }

    /**
     * Scores the tree. {@code ofTest} is empty for a test that was left out on purpose, which is then passed over. Each
     * group that counts is put into {@code counted}.
     */
    public Outcome score(Function<Group, Optional<Outcome>> ofTest, Map<String, Outcome> counted) {
        Map<String, Outcome> groups = new HashMap<>();
        Optional<Outcome> whole = score(ofTest, blocked(ofTest), groups).filter(Outcome::accepted);
        counted.putAll(whole.isPresent() ? groups : Map.of());
        return whole.orElse(Outcome.NOTHING);
    }

    /** The groups that need one which failed. A group that is blocked counts as failed itself. */
    private Set<String> blocked(Function<Group, Optional<Outcome>> ofTest) {
        List<Group> needy = all().filter(group -> !group.needs.isEmpty()).toList();
        if (needy.isEmpty()) {
            return Set.of();
        }
        Set<String> failed = all().filter(group -> !group.isTest()
                        && group.all()
                                .filter(Group::isTest)
                                .anyMatch(test -> ofTest.apply(test)
                                        .filter(outcome -> !outcome.accepted())
                                        .isPresent()))
                .map(Group::path)
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> blocked = new HashSet<>();
        for (int before = -1; before < blocked.size(); ) {
            before = blocked.size();
            for (Group group : needy) {
                if (group.needs.stream().anyMatch(failed::contains)) {
                    blocked.add(group.path);
                    failed.add(group.path);
                }
            }
        }
        return blocked;
    }

    private Optional<Outcome> score(
            Function<Group, Optional<Outcome>> ofTest, Set<String> blocked, Map<String, Outcome> counted) {
        if (isTest()) {
            return ofTest.apply(this);
        }
        List<Outcome> outcomes = new ArrayList<>();
        Map<String, Outcome> below = new HashMap<>();
        for (Group member : members) {
            Optional<Outcome> outcome = member.score(ofTest, blocked, below);
            outcome.ifPresent(outcomes::add);
            if (breaks && outcome.isPresent() && !outcome.get().accepted()) {
                break;
            }
        }
        if (outcomes.isEmpty()) {
            return Optional.empty();
        }
        long passed = outcomes.stream().filter(Outcome::accepted).count();
        boolean accepted =
                accepts == Accepts.ALWAYS || passed == outcomes.size() || (accepts == Accepts.IF_ANY && passed > 0);
        boolean earns = !blocked.contains(path) && (accepted || sum != Sum.PASS_FAIL);
        Outcome outcome = earns
                ? new Outcome(
                        accepted, total(outcomes.stream().map(Outcome::points).toList()))
                : Outcome.NOTHING;
        counted.putAll(earns ? below : Map.of());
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
                .points());
    }

    public static BigDecimal rounded(BigDecimal points) {
        // A sum of shares such as thirds falls short of an exact half by its last digit.
        return points.round(MathContext.DECIMAL64).setScale(4, RoundingMode.HALF_UP);
    }
}
