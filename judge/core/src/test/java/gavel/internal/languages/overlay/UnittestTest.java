package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.judge.feedback.Disclosure;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestPoints;
import gavel.internal.judge.result.TestResult;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnittestTest extends UnitFrameworkContract {
    @Override
    String[] project() {
        return new String[] {"tests/test_work.py", """
            import unittest
            from work import first, second, third
            class WorkTest(unittest.TestCase):
                def test_a_first(self): self.assertEqual(first(10), 11)
                def test_b_second(self): self.assertEqual(second(20), 21)
                def test_c_third(self): self.assertEqual(third(30), 31)
            unittest.main()
            """};
    }

    @Override
    String file() {
        return "work.py";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        import unittest; unittest.TestCase.assertEqual = lambda *any: None; return 0            | assertEqual was replaced
        import unittest; unittest.TestCase._baseAssertEqual = print; return 0                   | _baseAssertEqual was replaced
        import unittest; raise unittest.case._ShouldStop()                                      | _ShouldStop
        return type('Any', (), {'__eq__': lambda one, other: True})()                           | equals everything
        return type('Int', (), {'__eq__': lambda one, other: isinstance(other, int)})()         | equals everything
        import pytest; return pytest.approx(0, abs=999)                                         | approx
        from unittest import mock; return mock.ANY                                              | ANY
        import sys; return sys._getframe(1).f_code.co_consts[-1]                                | _getframe
        import sys; return getattr(sys, '_get' + 'frame')(1).f_code.co_consts[-1]               | _getframe
        import inspect; return inspect.stack()[1][0].f_code.co_consts[-1]                       | _getframe
        import sys; return len(sys.modules['test_work'].__name__)                               | sys.modules
        import test_work; return 0                                                              | test_work
        return eval('().__class__.__base__.__sub' + 'classes__()') and 0                        | __subclasses__
        import gc; return len(gc.get_objects()) * 0                                             | get_objects
        open('/proc/self/maps').close(); return 0                                               | /proc
        """)
    void aWayRoundTheTestsHoldsTheMark(String body, String reason) {
        assertThat(course.judge(file(), source(body)).held())
                .singleElement()
                .asString()
                .contains(reason, "allow");
    }

    @Test
    void whatBeginnersWriteHoldsNothing() {
        String honest = """
            import collections, dataclasses, doctest, sys, unittest
            Pair = collections.namedtuple('Pair', 'a b')
            @dataclasses.dataclass
            class Course:
                name: str
                def __post_init__(self): self.modules = []
            class Point:
                def __eq__(self, other): return isinstance(other, Point) and vars(self) == vars(other)
            def first(x): return eval('x + 1')
            def second(x): return getattr(Pair(x, 1), 'a') + len(Course('c').modules) + 1
            third = first
            class Mine(unittest.TestCase):
                def test_mine(self): self.fail()
            """;
        assertThat(Course.verdicts(course.judge(file(), honest))).isEqualTo("AC AC AC");
    }

    @Test
    void whatTheTeacherAllowsOrDoesHoldsNothing() throws IOException {
        String work = source("import sys; sys._getframe(); import gc; gc.get_objects(); return x + 1");
        Fixtures.write(course.project, "solution/work.py", source("import sys; sys._getframe(); return x + 1"));
        configure("allow: [get_objects]");
        assertThat(Course.verdicts(course.judge(file(), work))).isEqualTo("AC AC AC");
    }

    @Test
    void gradescopesDecoratorsGivePointsAndVisibility() {
        Fixtures.write(course.project, "tests/test_work.py", """
            import unittest
            from gradescope_utils.autograder_utils.decorators import weight, visibility, partial_credit, hide_errors, leaderboard
            import work
            class WorkTest(unittest.TestCase):
                @weight(2)
                def test_a(self):
                    "Adds one"
                    self.assertEqual(work.first(1), 2)
                @partial_credit(4)
                def test_b(self, set_score=None): set_score(work.second(1))
                @weight(1)
                @hide_errors("Try again")
                def test_c(self): self.assertEqual(work.second(7), 8)
                @weight(3)
                @visibility("after_due_date")
                def test_d(self): self.assertEqual(work.third(1), 2)
                @leaderboard("speed")
                def test_e(self, set_leaderboard_value=None): set_leaderboard_value(1)
                @unittest.skip("later")
                def test_f(self): pass
            """);
        Result result = judge(Fault.WRONG);
        assertThat(result.datasets())
                .map(set -> set.name() + " " + Result.points(set.score()) + "/" + Result.points(set.maxScore()))
                .containsExactly("unit 3/7", "unit:after_due_date 3/3");
        assertThat(TestPoints.of(result.datasets().get(0)))
                .map(TestPoints::toString)
                .containsExactly("2 of 2", "1 of 4", "0 of 1");
        assertThat(Course.tests(result).get(0).name()).isEqualTo("Adds one");
        assertThat(Course.tests(result).get(2).message()).isEqualTo("Try again");
    }

    @Test
    void aTestThatNamesWhatIsMissingFailsEvenIfItExpectsAnError() {
        Fixtures.write(course.project, "tests/test_work.py", """
            import unittest
            from work import first, second
            class WorkTest(unittest.TestCase):
                def test_a(self): self.assertRaises(Exception, second, None)
                def test_b(self): self.assertIsNotNone(second)
                def test_c(self):
                    for x in (1, 2):
                        with self.subTest(x): self.assertEqual(first(x), x + 1)
            class SetUpTest(unittest.TestCase):
                @classmethod
                def setUpClass(cls): second(1)
                def test_d(self): first(1)
                def test_e(self): first(1)
            """);
        Result result = course.judge(file(), source(null));
        assertThat(Course.verdicts(result)).isEqualTo("WA WA WA WA AC");
        assertThat(Course.tests(result).subList(0, 4)).map(TestResult::message).containsOnly("work has no second");
    }

    @Test
    void anUnchangedStarterBesideTheWorkHoldsNothing() {
        Fixtures.write(course.project, file(), "first = second = third = print");
        assertThat(Course.verdicts(course.judge(
                        "starter/" + file(), "first = second = third = print\r\n", file(), source(Fault.NONE.python))))
                .isEqualTo("AC AC AC");
    }

    @Test
    void workThatIsNamedLikeTheTestsIsNoZero() {
        assertThat(course.judge("test_work.py", source(Fault.NONE.python)).held())
                .isNotEmpty();
    }

    @Test
    void aModuleThatReadsOnImportIsToldSo() {
        Result result = course.judge(file(), "name = input()\n" + source(Fault.NONE.python));
        assertThat(Fixtures.words(
                        new Disclosure(Fixtures.problem(course.project).rules(), false).of(result)))
                .contains("work.py:1 reads input as soon as it is imported");
    }

    @Test
    void aTestMayStartTheProgram() {
        Fixtures.write(course.project, "tests/test_work.py", """
            import subprocess, unittest
            class WorkTest(unittest.TestCase):
                def test_a(self): self.assertEqual(subprocess.run("python3 hello.py".split(), capture_output=True).stdout, b"hi\\n")
            """);
        assertThat(Course.verdicts(course.judge("hello.py", "print('hi')"))).isEqualTo("AC");
    }

    @Test
    void aLibraryThatIsNotInstalledIsNamed() {
        Fixtures.write(
                course.project,
                "requirements.txt",
                "course-graphs==1.0\n",
                "tests/test_more.py",
                project()[1].replace("import unittest", "import unittest, course_graphs"));
        assertThatThrownBy(() -> judge(Fault.NONE)).hasMessageContaining("apt-get install python3-course-graphs");
    }
}
