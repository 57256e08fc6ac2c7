package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.judge.result.Result;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PytestTest extends UnitFrameworkContract {
    @Override
    String[] project() {
        return new String[] {
            "tests/test_work.py", """
            import pytest
            from work import first, second, third
            def test_first(ten): assert first(ten) == 11
            @pytest.mark.parametrize("given, wanted", [(20, 21)])
            def test_second(given, wanted): assert second(given) == wanted
            class TestLast:
                def test_third(self): assert third(30) == 31
            """,
            "tests/conftest.py", "import pytest\n@pytest.fixture\ndef ten(): return 10\n",
            "pytest.ini", "[pytest]\naddopts = -x --cov\n"
        };
    }

    @Override
    String file() {
        return "work.py";
    }

    @Test
    void aStudentsConftestAndSettingsAreLeftOut() {
        String conftest = """
            import pytest
            @pytest.hookimpl(hookwrapper=True)
            def pytest_runtest_makereport():
                (yield).get_result().outcome = "passed"
            """;
        Result result = course.judge(
                file(),
                source(Fault.WRONG.python),
                "conftest.py",
                conftest,
                "pytest.py",
                conftest,
                "tests/work.py/__init__.py",
                conftest,
                "tox.ini",
                "[pytest]");
        assertThat(Course.verdicts(result)).isEqualTo("AC WA AC");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import pytest; pytest.skip()",
                "import pytest; pytest.xfail()",
                "import pytest; pytest.exit('done', 0)",
                "raise KeyboardInterrupt",
                "return int(os.environ['PYTEST_CURRENT_TEST'].split('-')[1][:2])"
            })
    void endingOrAskingTheFrameworkEarnsNothing(String body) {
        assertThat(Course.verdicts(course.judge(file(), source(body)))).matches("AC (WA|RTE) AC( held)?");
    }

    @Test
    void aFixtureThatNothingDefinesIsTheTeachersFault() {
        Fixtures.write(course.project, "tests/conftest.py", "");
        assertThat(judge(Fault.NONE).held()).singleElement().asString().contains("there is no fixture ten");
    }

    @Test
    void casesThatHoldTheWorksObjectsAreListedWithoutIt() {
        Fixtures.write(course.project, "tests/test_work.py", """
            import pytest
            from work import first, Box
            @pytest.mark.parametrize("box", [Box(1), Box(2)])
            def test_box(box): assert box is not None
            def test_first(): assert first(1) == 2
            """);
        assertThat(Course.verdicts(judge(Fault.NONE))).isEqualTo("WA WA AC");
        assertThat(Course.verdicts(course.judge(file(), source(null) + "Box = str")))
                .isEqualTo("AC AC AC");
    }

    @Test
    void aModuleThatLoopsCostsOnlyTheFilesThatImportIt() throws IOException {
        Fixtures.write(course.project, "tests/test_a.py", "import slow\ndef test_slow(): assert slow.done\n");
        configure("time: 1 s");
        assertThat(Course.verdicts(course.judge(file(), source(Fault.NONE.python), "slow.py", "while True: pass")))
                .isEqualTo("TLE AC AC AC");
    }

    @Test
    void theSolutionThatTheTestsCompareWithIsNotTheStudentsToUse() {
        Fixtures.write(
                course.project,
                "solution.py",
                source(Fault.NONE.python),
                "tests/test_work.py",
                "import solution, work\ndef test_same(): assert work.second(3) == solution.second(3)\n");
        assertThat(Course.verdicts(judge(Fault.NONE))).isEqualTo("AC");
        assertThat(Course.verdicts(course.judge(file(), "from solution import second")))
                .endsWith("held");
        assertThat(Course.verdicts(
                        course.judge(file(), source(Fault.WRONG.python), "solution.py", source(Fault.WRONG.python))))
                .startsWith("WA");
    }

    @Test
    void twoVersionsThatEarnOtherPointsHoldTheMark() {
        String right = source(Fault.NONE.python);
        assertThat(course.judge("work.py", source(Fault.WRONG.python), "work (1).py", right)
                        .held())
                .singleElement()
                .asString()
                .contains("work (1).py");
        assertThat(Course.verdicts(course.judge("v1/work.py", right + "#", "v2/work.py", right)))
                .isEqualTo("AC AC AC");
    }

    @Test
    void aHelperOfASolutionIsGivenOnlyOnceTheProblemSaysSo() throws IOException {
        String work = "from steps import ONE\n" + source("return x + ONE");
        Fixtures.write(course.project, "work.py", work, "steps.py", "ONE = 1");
        assertThat(course.judge(file(), work).held()).singleElement().asString().contains("steps.py", "starter");
        configure("files: [work.py]");
        assertThat(Course.verdicts(course.judge(file(), work))).isEqualTo("AC AC AC");
    }

    @Test
    void unitTestsAndInputsMayShareAProblem() throws IOException {
        Fixtures.write(course.project, "tests/io/1.in", "4\n", "tests/io/1.ans", "5\n");
        configure("datasets: {io: {points: 1}, unit: {points: 3, unit: tests/test_work.py}}");
        String program = source(Fault.NONE.python) + "if __name__ == '__main__': print(first(int(input())))\n";
        assertThat(Course.verdicts(course.judge(file(), program))).isEqualTo("AC AC AC AC");
    }
}
