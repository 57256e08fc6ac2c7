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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gives each dataset its points. Every problem is scored as a tree of {@link Group}s: a package brings its own, and for any
 * other problem each dataset is one group.
 */
public final class Scorer {
    private Scorer() {}

    /**
     * The tests of one dataset that were run, in order. The others were skipped after a time-out.
     *
     * @param limits those that held for the submission's language
     */
    public record Judged(Dataset dataset, Limits limits, List<TestResult> tests) {}

    /** A result for each dataset, in the same order. A test of a package that is in none of them does not count. */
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
                                .map(result -> outcome(test, result, packaged != null)),
                        counted);
        return sets.stream()
                .map(set -> result(
                        set,
                        counted.getOrDefault(
                                packaged == null
                                        ? set.dataset().name()
                                        : rules.groups().get(set.dataset().name()),
                                Group.Outcome.NOTHING),
                        packaged == null))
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

    /** The shares are not rounded before they are added, or they would not add up to the same. */
    private static Group groupOf(Dataset dataset) {
        List<BigDecimal> shares = dataset.shares();
        List<Group> tests = IntStream.range(0, shares.size())
                .mapToObj(test -> Group.test(pathOf(dataset, test), shares.get(test), BigDecimal.ZERO))
                .toList();
        return dataset.byTest()
                ? Group.always(dataset.name(), tests, Group.Sum.SUM)
                : Group.passFail(dataset.name(), tests, dataset.points(), List.of());
    }

    /** A test that was skipped counts as rejected. A validator's points count only under its package's own rules. */
    private static Group.Outcome outcome(Group test, Optional<TestResult> result, boolean packaged) {
        return result.filter(TestResult::accepted)
                .map(passed -> new Group.Outcome(
                        true, Objects.requireNonNullElse(packaged ? passed.points() : null, test.unscored())))
                .orElse(new Group.Outcome(false, test.consolation()));
    }

    /** With {@code asWritten}, full points keep all the decimals that the problem gives them. */
    private static DatasetResult result(Judged set, Group.Outcome outcome, boolean asWritten) {
        Dataset dataset = set.dataset();
        Verdict verdict = Verdict.first(set.tests().stream().map(TestResult::verdict));
        boolean blocked = verdict == Verdict.AC && dataset.points().signum() > 0 && !outcome.accepted();
        return new DatasetResult(
                dataset.name(),
                verdict,
                asWritten && verdict == Verdict.AC && !blocked ? dataset.points() : Group.rounded(outcome.points()),
                dataset.points(),
                set.limits(),
                dataset.hidden(),
                blocked,
                set.tests(),
                dataset.tests().stream()
                        .skip(set.tests().size())
                        .map(TestSpec::name)
                        .toList());
    }
}
