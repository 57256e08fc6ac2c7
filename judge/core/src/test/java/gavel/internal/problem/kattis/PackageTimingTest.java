package gavel.internal.problem.kattis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.problem.Overrides;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.Timing;
import gavel.internal.run.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageTimingTest extends WithPackage {
    private static final String HTML = "problem_statement/problem.html";

    private void writeGroups(String settings) {
        writeTests("secret/a/1", "secret/b/1", "secret/c/1");
        write("problem.yaml", settings + "\ntype: scoring");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "problem.yaml | limits: {time_limit: 2 s} | must be a number",
                "problem.yaml | limits: {time_multiplier: -1} | a time multiplier must be",
                ".timelimit | [1 | .timelimit",
                "domjudge-problem.ini | timelimit = 0 | must be between",
                "domjudge-problem.ini | timelimit: 2 | domjudge-problem.ini:1",
                HTML + " | Time limit: 2 seconds per test case. | for each case",
                HTML + " | Time limit: 2 seconds. Time limit: 9 seconds. | 2 time limits for 3 test sets",
                HTML + " | Be quick. | 0 time limits"
            })
    void aLimitFromTheCommandLineReplacesOneThatCannotBeRead(String file, String text, String message) {
        writeGroups("author: Google");
        write(file, text);
        assertThatThrownBy(() -> Overrides.NONE.applyTo(read()))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll(message, "--time-limit");
        Problem given = new Overrides(Duration.ofSeconds(3), null, null, null, false, null, List.of()).applyTo(read());
        assertThat(given.datasets())
                .allSatisfy(set -> assertThat(set.limits().time()).hasSeconds(3));
        assertThat(given.rules().packaged().timing()).isNull();
    }

    @Test
    void aDomjudgeTagLetsAWrongAnswerBeTooSlowOnOtherTests() {
        writeGroups("");
        write(
                "submissions/wrong_answer/a.py",
                "# @EXPECTED_RESULTS@: WRONG-ANSWER",
                "submissions/wrong_answer/b.py",
                "");
        assertThat(read().authoring().solutions())
                .map(solution -> solution.requirements().get(0))
                .allMatch(requirement -> requirement.required().equals(Set.of(Verdict.WA)))
                .map(requirement -> requirement.permitted().contains(Verdict.TLE))
                .containsExactly(true, false);
    }

    @Test
    void miscountedMemoryLimitsGiveAllTheLargest() {
        writeGroups("author: Google");
        write(HTML, "Time limit: 2 seconds. Memory limit: 1GB. Memory limit: 64MB.");
        assertThat(read().datasets()).map(set -> set.limits().memory()).containsOnly(Size.mib(1024));
        assertThat(read().rules().packaged().warnings())
                .singleElement()
                .asString()
                .contains("2 memory limits for 3");
    }

    @Test
    void aSubmissionBoundsTheLimitOnTheTestsWhereItMayNotBeTooSlow() {
        writeTests("secret/easy", "secret/hard");
        write(
                "problem.yaml",
                MODERN,
                "submissions/accepted/a.py",
                "",
                "submissions/accepted/b.py",
                "",
                "submissions/brute_force/c.py",
                "",
                "submissions/time_limit_exceeded/d.py",
                "",
                "submissions/submissions.yaml",
                "accepted/b.py: {use_for_time_limit: false}\n'*/d.py': {secret/e*: {permitted: [AC]}}");
        Problem problem = read();
        assertThat(((Timing.Derived) problem.rules().packaged().timing()).bounds())
                .map(bound -> FileNames.of(bound.solution())
                        + problem.widest().tests().stream()
                                .filter(bound::covers)
                                .map(TestSpec::name)
                                .toList())
                .containsExactly("a.py[easy, hard]", "d.py[easy]");
    }
}
