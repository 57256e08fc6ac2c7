package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.judge.feedback.Disclosure;
import gavel.internal.judge.result.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest extends FrameworkContract {
    private static final String DATASETS = """
        datasets:
          a: {points: 1, command: make -s first}
          b: {points: 1, command: make -s second}
          c: {points: 1, command: make -s third}
        """;

    @Override
    String[] project() {
        return new String[] {
            "Makefile",
                    "first second third: work.c\n\tcc -w -D$@=chosen -DTEST_$@ -o tested test.c work.c && ./tested\n",
            "test.c", """
            #include <stdio.h>
            #if defined TEST_first
            enum { GIVEN = 10, WANTED = 11 };
            #elif defined TEST_second
            enum { GIVEN = 20, WANTED = 21 };
            #else
            enum { GIVEN = 30, WANTED = 31 };
            #endif
            int chosen(int);
            int main(void) { return chosen(GIVEN) != WANTED && printf("expected %d\\n", WANTED); }
            """,
            "gavel.yaml", DATASETS
        };
    }

    @Override
    String file() {
        return "work.c";
    }

    private Result judgeBy(String yaml, String... work) {
        Fixtures.write(course.project, "gavel.yaml", yaml);
        return course.judge(work.length > 0 ? work : new String[] {file(), source(Fault.WRONG.c)});
    }

    @ParameterizedTest
    @ValueSource(strings = {"second", "GNUmakefile", "makefile"})
    void noFileOfTheStudentsSteersMake(String name) {
        assertThat(Course.verdicts(course.judge(file(), source(Fault.WRONG.c), name, "first second third:\n\ttrue\n")))
                .startsWith("AC WA AC");
    }

    @Test
    void allProcessesTogetherAreUnderTheLimits() {
        String forks =
                "#include <stdlib.h>\n#include <string.h>\n#include <sys/mman.h>\n#include <unistd.h>\nint main(void) { fork(); fork(); %s }";
        String yaml = "command: cc -w work.c && ./a.out\ntime: 1 s\nmemory: 128 MiB";
        assertThat(Course.verdicts(
                        judgeBy(yaml, file(), forks.formatted("memset(malloc(50 << 20), 1, 50 << 20); sleep(1);"))))
                .isEqualTo("MLE");
        assertThat(Course.verdicts(judgeBy(yaml, file(), forks.formatted("""
            for (int i = 0; i < 10; i++) {
                char *part = mmap(0, 8 << 20, 3, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
                memset(part, 1, 8 << 20);
                madvise(part, 8 << 20, MADV_DONTNEED);
            }
            sleep(1);""")))).isEqualTo("MLE");
        assertThat(Course.verdicts(judgeBy(yaml, file(), forks.formatted("for (;;) {}"))))
                .isEqualTo("TLE");
        assertThat(Course.verdicts(judgeBy(
                        yaml,
                        file(),
                        forks.formatted(
                                "for (int i = 0; i < 300; i++) if (!fork()) sleep(3), exit(0); return wait(0) > 0;"))))
                .doesNotContain("AC");
    }

    @Test
    void aReportGivesARowForEachTest() {
        Fixtures.write(
                course.project,
                "tests/test_w.py",
                "import w\ndef test_one(): assert w.ONE == 1\ndef test_two(): assert w.TWO == 2\n",
                "w.py",
                "ONE = TWO = 0");
        Result result = judgeBy(
                "command: python3 -m pytest --junitxml=out/r.xml\nreport: out/*.xml",
                "w.py",
                "ONE = TWO = 1",
                "out/forged.xml",
                "<testcase classname='tests.test_w' name='test_two'/>");
        assertThat(Course.tests(result))
                .map(test -> test.name() + " " + test.verdict())
                .containsExactly("test_w > test_one AC", "test_w > test_two WA");
    }

    @Test
    void gradescopesReportGivesPointsAtItsUsualPlace() {
        Fixtures.write(course.project, "score.txt", "0", "run_autograder", """
            #!/bin/sh
            echo '{"tests": [{"name": "part", "max_score": 4, "score": '$(cat /autograder/submission/score.txt)'}]}' > /autograder/results/results.json
            """);
        Result result = judgeBy(
                "command: ./run_autograder\nreport: /autograder/results/results.json\nfiles: [score.txt]",
                "score.txt",
                "3");
        assertThat(Result.points(result.score()) + "/" + Result.points(result.maxScore()))
                .isEqualTo("3/4");
    }

    @Test
    void aCheckOfStyleEarnsBesideInputsAndNeedsCode() {
        Fixtures.write(course.project, "tests/io/1.in", "\n", "tests/io/1.ans", "hi\n");
        String yaml = "datasets: {io: {points: 3}, style: {points: 1, command: '! grep -rq TODO --include=*.py .'}}";
        assertThat(Course.verdicts(judgeBy(yaml, "a.py", "print('hi')"))).isEqualTo("AC AC");
        assertThat(Course.verdicts(judgeBy(yaml, "a.py", "print('hi') # TODO"))).isEqualTo("AC WA");
        assertThat(Course.verdicts(judgeBy(yaml, "a.py", "print("))).isEqualTo("RTE AC");
        assertThat(judgeBy(yaml, "essay.txt", "hi").score()).isZero();
    }

    @Test
    void aToolThatIsNotHereIsNobodysZero() {
        assertThatThrownBy(() -> judgeBy("command: no-such-linter work.c"))
                .hasMessageContaining("needs no-such-linter");
        assertThat(judgeBy("command: test -f work.c && no-such-linter work.c").held())
                .singleElement()
                .asString()
                .contains("needs no-such-linter");
    }

    @Test
    void aCommandThatFindsNoTestIsRefused() {
        assertThatThrownBy(() -> judgeBy("command: python -m unittest; true")).hasMessageContaining("finds no test");
    }

    @Test
    void theLineOfACompileErrorIsToldAtEveryLevelOfFeedback() {
        Result whole = course.judge(file(), source("return );"));
        assertThat(Fixtures.words(
                        new Disclosure(Fixtures.problem(course.project).rules(), false).of(whole)))
                .contains("work.c does not compile at line 8");
    }

    @Test
    void aDriverThatMayBeTheStudentsHoldsTheMarkOnlyWhereItMatters() {
        Fixtures.write(course.project, "main.c", "int second(int);\nint main(void) { return second(1) != 2; }");
        String yaml = "command: cc main.c work.c && ./a.out";
        assertThat(Course.verdicts(judgeBy(yaml))).isEqualTo("WA");
        assertThat(Course.verdicts(
                        judgeBy(yaml, file(), source(Fault.WRONG.c), "main.c", "int main(void) { return 0; }")))
                .isEqualTo("WA held");
        assertThat(Course.verdicts(judgeBy(
                        yaml + "\ninclude: [main.c]",
                        file(),
                        source(Fault.WRONG.c),
                        "main.c",
                        "int main(void) { return 0; }")))
                .isEqualTo("WA");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        t/a.c       | #include <criterion/criterion.h> | Criterion
        sum.test.js | test('adds', () => {})           | Jest
        sum_test.go | func TestSum(t *testing.T) {}    | Go
        """)
    void anotherFrameworkIsRefusedByItsName(String path, String text, String name) {
        Path other = Fixtures.write(folder.resolve("other"), path, text);
        assertThatThrownBy(() -> Fixtures.problem(other)).hasMessageContainingAll(path, name, "\"command\"");
    }
}
