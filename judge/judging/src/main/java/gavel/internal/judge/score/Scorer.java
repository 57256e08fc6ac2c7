package gavel.internal.judge.score;

import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Group;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each dataset its points. Every problem is scored as a tree of {@link Group}s: a package brings its own, and for any
 * other problem each dataset is one group.
 */
public final class Scorer {
    private Scorer() {}

    /**
     * The tests of one dataset that were run, in order. The others were skipped after a time-out.
     *
     * @param limits the limits that held for the submission's language
     */
    public record Judged(Dataset dataset, Limits limits, List<TestResult> tests) {}

    /** Returns a result for each dataset, in the same order. A package's test that is in none of the datasets does not count. */
    public static List<DatasetResult> score(PackageRules rules, List<Judged> sets) {
        Group packaged = rules.scoring();
        Map<String, Optional<TestResult>> byPath = new HashMap<>();
        for (Judged set : sets) {
            for (int t = 0; t < set.dataset().tests().size(); t++) {
                String path = packaged == null
                        ? pathOf(set.dataset(), t)
                        : ((TestSpec.Packaged) set.dataset().tests().get(t)).path();
                byPath.putIfAbsent(
                        path, t < set.tests().size() ? Optional.of(set.tests().get(t)) : Optional.empty());
            }
        }
        Map<String, Group.Outcome> counted = new HashMap<>();
        (packaged == null ? treeOf(sets) : packaged)
                .score(
                        test -> Optional.ofNullable(byPath.get(test.path()))
                                .map(result -> outcome(test, result, rules)),
                        counted);
        Map<String, Judged> byName = new LinkedHashMap<>();
        sets.forEach(set -> byName.put(set.dataset().name(), set));
        return sets.stream()
                .map(set -> result(
                        set,
                        counted.getOrDefault(
                                packaged == null
                                        ? set.dataset().name()
                                        : rules.groups().get(set.dataset().name()),
                                Group.Outcome.NOTHING),
                        packaged == null,
                        failedDependencies(set.dataset(), byName)))
                .toList();
    }

    /** Finds the datasets that this one depends on, directly or not, and in which a test was not accepted. */
    private static List<Judged> failedDependencies(Dataset dataset, Map<String, Judged> sets) {
        Set<String> needed = new HashSet<>(dataset.depends());
        for (Deque<String> open = new ArrayDeque<>(needed); !open.isEmpty(); ) {
            Stream.ofNullable(sets.get(open.remove()))
                    .flatMap(set -> set.dataset().depends().stream())
                    .filter(needed::add)
                    .forEach(open::add);
        }
        return sets.values().stream()
                .filter(set -> needed.contains(set.dataset().name())
                        && !set.tests().stream().allMatch(TestResult::accepted))
                .toList();
    }

    private static String pathOf(Dataset dataset, int test) {
        return dataset.name() + "/" + test;
    }

    private static Group treeOf(List<Judged> sets) {
        List<Group> groups = sets.stream()
                .map(Judged::dataset)
                .filter(dataset -> !dataset.tests().isEmpty())
                .map(Scorer::groupOf)
                .toList();
        return Group.always("", groups, Group.Sum.SUM);
    }

    /**
     * The shares are not rounded before they are added, or they would not add up to the same. An all-or-nothing dataset is as good
     * as its worst test.
     */
    private static Group groupOf(Dataset dataset) {
        List<BigDecimal> shares = dataset.byTest()
                ? dataset.shares()
                : Collections.nCopies(dataset.tests().size(), dataset.points());
        List<Group> tests = IntStream.range(0, shares.size())
                .mapToObj(test -> Group.test(pathOf(dataset, test), shares.get(test), BigDecimal.ZERO))
                .toList();
        return dataset.byTest()
                ? Group.of(dataset.name(), tests, Group.Sum.SUM, Group.Accepts.ALWAYS, false, dataset.depends())
                : Group.of(dataset.name(), tests, Group.Sum.MIN, Group.Accepts.IF_ALL, false, dataset.depends());
    }

    /** A test that was skipped counts as rejected. */
    private static Group.Outcome outcome(Group test, Optional<TestResult> result, PackageRules rules) {
        return result.filter(TestResult::accepted)
                .map(passed -> new Group.Outcome(true, earned(test, passed.points(), rules)))
                .orElse(new Group.Outcome(false, test.consolation()));
    }

    /** Returns a passed test's points. A package's validator gives points, which count only under the package's own rules. Any
     * other validator gives a share of the test's points. */
    private static BigDecimal earned(Group test, @Nullable BigDecimal given, PackageRules rules) {
        if (given == null) {
            return test.unscored();
        }
        return rules.scoring() != null
                ? given
                : rules.fromPackage() ? test.unscored() : test.unscored().multiply(given);
    }

    /** With {@code asWritten}, full points keep all the decimals that the problem gives them. */
    private static DatasetResult result(
            Judged set, Group.Outcome outcome, boolean asWritten, List<Judged> failedDependencies) {
        Dataset dataset = set.dataset();
        Verdict verdict = Verdict.first(set.tests().stream().map(TestResult::verdict));
        boolean wouldEarn = dataset.points().signum() > 0
                && (verdict == Verdict.AC
                        || (dataset.byTest() && set.tests().stream().anyMatch(TestResult::accepted)));
        // A dependency whose only failures are judge errors may yet pass, so it is not named.
        List<String> blockedBy = failedDependencies.stream()
                .filter(other -> wouldEarn
                        && other.tests().stream().anyMatch(test -> !test.accepted() && test.verdict() != Verdict.JE))
                .map(other -> other.dataset().name())
                .toList();
        boolean blocked = verdict == Verdict.AC
                && wouldEarn
                && !outcome.accepted()
                && (failedDependencies.isEmpty() || !blockedBy.isEmpty());
        BigDecimal earned = Group.rounded(outcome.points());
        boolean full = verdict == Verdict.AC
                && !blocked
                && failedDependencies.isEmpty()
                && outcome.points().round(MathContext.DECIMAL64).compareTo(dataset.points()) >= 0;
        return new DatasetResult(
                dataset.name(),
                verdict,
                asWritten && full ? dataset.points() : earned,
                dataset.points(),
                set.limits(),
                dataset.hidden(),
                blocked,
                blockedBy,
                set.tests(),
                dataset.tests().stream()
                        .skip(set.tests().size())
                        .map(TestSpec::name)
                        .toList());
    }
}
