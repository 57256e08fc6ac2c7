package gavel.internal.problem.kattis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.Results;
import gavel.internal.judge.score.Scorer;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Group;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.run.Verdict;
import gavel.kit.Rng;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackageScoringTest extends WithPackage {
    /** The points of a program that fails the tests whose paths begin in one of these ways. */
    private String failing(String... starts) {
        Problem problem = read();
        List<Scorer.Judged> sets = new ArrayList<>();
        for (Dataset set : Stream.concat(problem.datasets().stream(), Stream.of(problem.samples()))
                .toList()) {
            sets.add(new Scorer.Judged(
                    set,
                    set.limits(),
                    set.tests().stream()
                            .map(test -> Results.test(
                                    test.name(),
                                    Stream.of(starts).anyMatch(((TestSpec.Packaged) test).path()::startsWith)
                                            ? Verdict.WA
                                            : Verdict.AC))
                            .toList()));
        }
        return Result.points(Scorer.score(problem.rules().packaged(), sets).stream()
                .map(DatasetResult::score)
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    @Test
    void aBlockedGroupBlocksThoseThatNeedIt() {
        writeTests("sample/1", "secret/a/1", "secret/b/1", "secret/c/1", "secret/d/1");
        write(
                "problem.yaml",
                MODERN + "type: scoring",
                "data/secret/a/test_group.yaml",
                "max_score: 1\nrequire_pass: sample",
                "data/secret/b/test_group.yaml",
                "max_score: 2",
                "data/secret/c/test_group.yaml",
                "max_score: 4\nrequire_pass: [secret/a]",
                "data/secret/d/test_group.yaml",
                "max_score: 8\nscore_aggregation: sum\nrequire_pass: [secret/b, secret/c]");
        assertThat(List.of(failing(), failing("sample"), failing("secret/b"), failing("secret/c")))
                .containsExactly("15", "2", "5", "3");
    }

    @Test
    void aNeedThatIsNoGroupIsRefused() {
        writeTests("secret/a/inner/1", "secret/b/1");
        write(
                "problem.yaml",
                MODERN + "type: scoring",
                "data/secret/a/test_group.yaml",
                "max_score: 1",
                "data/secret/b/test_group.yaml",
                "max_score: 2\nrequire_pass: secret/a/inner");
        assertThatThrownBy(this::read).hasMessageContaining("test_group.yaml:2: \"secret/a/inner\" is no group");
    }

    @Test
    void testsAndGroupsGoByTheirNamesWithoutEndings() {
        writeTests("secret/g.x/1", "secret/g/1-big", "secret/g/10", "secret/g/1", "secret/g-x/1", "secret/G/1");
        write("problem.yaml", "");
        assertThat(paths(read()))
                .containsExactly(
                        "secret/G/1", "secret/g/1", "secret/g/1-big", "secret/g/10", "secret/g-x/1", "secret/g.x/1");
    }

    @Test
    void aRejectedGroupHandsItsPointsUpButARejectedWholeEarnsNothing() {
        writeTests("secret/a/1", "secret/a/2", "secret/a/3", "secret/b/1");
        write(
                "problem.yaml",
                "type: scoring",
                "data/secret/testdata.yaml",
                "on_reject: continue\ngrader_flags: accept_if_any_accepted\naccept_score: 7",
                "data/secret/a/testdata.yaml",
                "grader_flags: sum",
                "data/secret/b/testdata.yaml",
                "grader_flags: sum\nreject_score: 2");
        assertThat(List.of(failing("secret/a/1"), failing("secret/b"), failing("secret/a/1", "secret/b")))
                .containsExactly("21", "23", "0");
        assertThat(read().dataset("a").byTest())
                .as("its tests go on after a time-out")
                .isTrue();

        write("data/testdata.yaml", "grader_flags: ignore_sample always_accept");
        assertThat(failing("secret/a/1", "secret/b")).isEqualTo("16");
    }

    @Test
    void aStatedScoreTellsWhetherAPackageWasWrittenForDomjudge() {
        writeTests("sample/1", "secret/a/1", "secret/a/2", "secret/b/1");
        write(
                "problem.yaml",
                "type: scoring",
                "data/testdata.yaml",
                "on_reject: continue",
                "data/secret/a/testdata.yaml",
                "accept_score: 3",
                "data/secret/b/testdata.yaml",
                "accept_score: 5",
                "submissions/accepted/a.py",
                "# @EXPECTED_SCORE@: 12");
        assertThat(List.of(failing(), failing("secret/a/2"))).containsExactly("12", "0");
        assertThat(read().rules().packaged().warnings()).isEmpty();

        write("submissions/accepted/a.py", "# @EXPECTED_SCORE@: 8");
        assertThat(List.of(failing(), failing("secret/a/2"), failing("sample"))).containsExactly("8", "5", "8");
        assertThat(read().rules().packaged().warnings())
                .singleElement()
                .asString()
                .contains("as DOMjudge does");
    }

    @Test
    void aValidatorsPointsAreBoundedByTheRangeAndDefaultToTheAcceptScore() {
        writeTests("secret/1", "secret/2");
        write(
                "problem.yaml",
                "type: scoring\nvalidation: custom",
                "output_validators/v.py",
                "",
                "data/secret/testdata.yaml",
                "range: 0 40\ngrader_flags: avg");
        assertThat(read().points()).isEqualByComparingTo("40");
        assertThat(read().widest().tests().get(0).conditions().mostPoints()).isEqualByComparingTo("40");
        assertThat(failing()).isEqualTo("1");

        write("data/secret/testdata.yaml", "range: 0 40\naccept_score: 20");
        assertThat(List.of(Result.points(read().points()), failing())).containsExactly("40", "40");
    }

    @Property(tries = 2000, seed = "1")
    void skippingTheTestsAfterAFailureChangesNothingWhereItIsAllowed(@ForAll long seed) {
        Rng rng = new Rng(seed);
        Group group = tree(rng, "g", 2);
        Map<String, Group.Outcome> run = new HashMap<>();
        Map<String, Group.Outcome> skipped = new HashMap<>();
        boolean failed = false;
        for (Group test : group.all().filter(Group::isTest).toList()) {
            boolean accepted = rng.between(0, 2) > 0;
            failed |= !accepted;
            run.put(test.path(), new Group.Outcome(accepted, accepted ? test.points() : test.consolation()));
            skipped.put(test.path(), new Group.Outcome(!failed, failed ? test.consolation() : test.points()));
        }
        Map<String, Group.Outcome> used = group.isSettledByAFailure() ? skipped : run;
        Group whole = Group.always("", List.of(group), Group.Sum.SUM);
        assertThat(whole.score(test -> Optional.of(used.get(test.path())), new HashMap<>())
                        .points())
                .isEqualByComparingTo(whole.score(test -> Optional.of(run.get(test.path())), new HashMap<>())
                        .points());
    }

    private static Group tree(Rng rng, String path, int depth) {
        if (depth == 0) {
            return Group.test(
                    path, BigDecimal.valueOf(rng.between(1, 9)), BigDecimal.valueOf(rng.between(0, 5) / 5 * 4L));
        }
        List<Group> members = IntStream.range(0, rng.between(1, 3))
                .mapToObj(i -> tree(rng, path + "/" + i, rng.between(0, depth - 1)))
                .toList();
        Group.Accepts accepts = List.of(Group.Accepts.values()).get(Math.max(0, rng.between(-3, 2)));
        return Group.of(
                path,
                members,
                List.of(Group.Sum.values()).get(rng.between(0, 3)),
                accepts,
                rng.between(0, 1) == 0,
                List.of());
    }
}
