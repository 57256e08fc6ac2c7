package gavel.internal.judge;

import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Group;
import gavel.internal.problem.TestSpec;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Gives the datasets their points by a package's own rules. */
final class PackageScore {
    private PackageScore() {}

    /** {@code results} are in the order of the suite's test sets. */
    static List<DatasetResult> apply(Group scoring, Suite suite, List<DatasetResult> results, List<String> notes) {
        Map<String, Optional<TestResult>> byPath = new HashMap<>();
        for (int i = 0; i < results.size(); i++) {
            List<TestCase> tests = suite.all().get(i).tests();
            List<TestResult> run = results.get(i).tests();
            for (int t = 0; t < tests.size(); t++) {
                byPath.putIfAbsent(
                        ((TestSpec.Packaged) tests.get(t).spec()).path(),
                        t < run.size() ? Optional.of(run.get(t)) : Optional.empty());
            }
        }
        Map<String, Group.Outcome> counted = new HashMap<>();
        scoring.score(
                test -> Optional.ofNullable(byPath.get(test.path())).map(result -> outcome(test, result)), counted);
        List<DatasetResult> scored = new ArrayList<>();
        for (DatasetResult set : results) {
            String path = suite.problem().rules().packaged().groups().get(set.name());
            BigDecimal points = Group.rounded(
                    counted.getOrDefault(path, Group.Outcome.NOTHING).points());
            if (set.verdict() == Verdict.AC
                    && set.maxScore().signum() > 0
                    && !counted.getOrDefault(path, Group.Outcome.NOTHING).accepted()) {
                notes.add(set.name() + " earns nothing under the package's rules, because another group failed.");
            }
            scored.add(set.withScore(points));
        }
        return scored;
    }

    /** A test that was skipped after a time-out counts as rejected. */
    private static Group.Outcome outcome(Group test, Optional<TestResult> result) {
        return result.filter(TestResult::accepted)
                .map(passed -> new Group.Outcome(true, Objects.requireNonNullElse(passed.points(), test.points())))
                .orElse(new Group.Outcome(false, test.consolation()));
    }
}
