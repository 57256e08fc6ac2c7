package gavel.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.run.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class SharedRunsTest {
    @TempDir
    Path folder;

    private Result judge(String datasets, String source) {
        Fixtures.write(
                folder,
                "p/gavel.yaml",
                "time: 200 ms\ngenerator: gen.py\nreference: ref.py\ninput-validator: val.py\ndatasets: " + datasets,
                "p/gen.py",
                "import sys\nprint(sys.argv[1], sys.argv[-1])",
                "p/ref.py",
                "print(input())",
                "p/val.py",
                "import sys\nassert int(input().split()[0]) <= (5 if sys.argv[1:] == ['--group', 'small'] else 9), 'too large'",
                "a.py",
                source);
        return Fixtures.judge(Fixtures.ENGINE, Fixtures.problem(folder.resolve("p")), folder.resolve("a.py"));
    }

    @Test
    void aSharedTestHasTheSameFilesAndIsRunAgainOnlyUnderOtherLimits() {
        Result result = judge(
                "{small: {points: 1, tests: {t: {generate: 1}}}, same: {points: 1, tests-from: small, verdict: hidden}, other: {points: 1, tests-from: small, time: 1 s}}",
                "import os, sys\nprint(input(), os.urandom(8).hex(), file=sys.stderr)");
        List<String> said = result.datasets().stream()
                .map(set -> set.tests().get(0).errors())
                .toList();
        assertThat(result.datasets()).map(set -> set.tests().get(0).name()).containsExactly("t", "small/t", "small/t");
        assertThat(said.get(1)).isEqualTo(said.get(0));
        assertThat(said.get(2))
                .isNotEqualTo(said.get(0))
                .startsWith(said.get(0).substring(0, said.get(0).lastIndexOf(' ')));
    }

    @Test
    void whatATimeOutCancelsInOneDatasetIsStillJudgedInTheOther() {
        Result result = judge(
                "{small: {points: 1, tests: {t: {generate: 1}, u: {generate: 2}, v: {generate: 3}}}, large: {points: 3, scoring: test, tests-from: small}}",
                "import time\nline = input()\nwhile line[0] == '1': pass\ntime.sleep(0.5)\nprint(line)");
        assertThat(result.datasets().get(0).skipped()).containsExactly("u", "v");
        assertThat(result.datasets().get(1).tests())
                .map(TestResult::verdict)
                .containsExactly(Verdict.TLE, Verdict.AC, Verdict.AC);
        assertThat(result.score()).isEqualByComparingTo("2");
    }

    @Test
    void aSharedTestMustKeepTheBoundsOfEachDataset() {
        assertThatThrownBy(() -> judge(
                        "{small: {points: 1, tests-from: large}, large: {points: 1, tests: {t: {generate: 7}}}}",
                        "print(1)"))
                .hasMessageContainingAll(
                        "gavel.yaml:5: the input of small/large/t is invalid, says val.py",
                        "too large",
                        "Take only the tests");
    }
}
