package gavel.internal.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A class of 40 on 20 unit tests in Python or C++. Every second student has a bug that two tests find. Each round is a new assignment. */
record UnitGradings(Workspace work) {
    private static final int STUDENTS = 40;
    private static final int TESTS = 20;

    private static String each(IntFunction<String> test) {
        return IntStream.range(0, TESTS).mapToObj(test).collect(joining("\n"));
    }

    private static int limit(int student) {
        return student % 2 == 0 ? 1000 : 18;
    }

    void python(TimedRounds turns) throws IOException, InterruptedException {
        for (int student = 0; student < STUDENTS; student++) {
            work.write("sums-class/s" + student + "/sums.py", """
                    # Student %d
                    def total(values):
                        return sum(values[:%d])
                    """.formatted(student, limit(student) - 1));
        }
        String loop = "ls sums-class | xargs -n 1 -P 2 sh -e by-pytest.sh";
        work.write("by-pytest.sh", """
                rm -rf sums-built/$1; mkdir -p sums-built/$1; cp sums/*.py sums-class/$1/sums.py sums-built/$1
                (cd sums-built/$1; /usr/bin/python3 -m pytest) >sums-built/$1.txt || true
                grep -Eq ' (18|20) passed' sums-built/$1.txt
                """);
        work.write(
                "sums/test_sums.py",
                "from sums import total\n"
                        + each(n -> "def test_%d():\n    assert total([2] * %d) == %d".formatted(n, n, 2 * n)));
        turns.compare("grade 40 on 20 pytest tests", () -> work.seconds(loop), () -> grading("sums"));
        work.write(
                "sums/test_sums.py",
                "import unittest\nfrom sums import total\nclass SumsTest(unittest.TestCase):\n"
                        + each(n -> "    def test_%d(self):\n        self.assertEqual(total([2] * %d), %d)"
                                .formatted(n, n, 2 * n)));
        turns.compare("the same tests in unittest, against pytest", () -> work.seconds(loop), () -> grading("sums"));
    }

    void cpp(TimedRounds turns) throws IOException, InterruptedException {
        work.write("totals/totals.h", "#include <vector>\nlong total(const std::vector<int> &values);\n");
        work.write(
                "totals/totals_test.cpp",
                "#include <gtest/gtest.h>\n#include \"totals.h\"\n"
                        + each(n -> "TEST(Totals, Of%d) { EXPECT_EQ(total(std::vector<int>(%d, 2)), %d); }"
                                .formatted(n, n, 2 * n)));
        for (int student = 0; student < STUDENTS; student++) {
            work.write("totals-class/s" + student + "/totals.cpp", """
                    #include "totals.h"
                    long total(const std::vector<int> &values) {
                        long sum%1$d = 0;
                        for (unsigned i = 0; i < values.size() && i < %2$d; i++) sum%1$d += values[i];
                        return sum%1$d;
                    }
                    """.formatted(student, limit(student) - 1));
        }
        work.write("by-compiling.sh", """
                mkdir -p totals-built
                g++ -Itotals -o totals-built/$1 totals/totals_test.cpp totals-class/$1/totals.cpp -lgtest_main -lgtest -pthread
                totals-built/$1 >totals-built/$1.txt || true
                grep -Eq 'PASSED  . (18|20) tests' totals-built/$1.txt
                """);
        turns.compare(
                "grade 40 on 20 GoogleTest tests",
                () -> work.seconds("ls totals-class | xargs -n 1 -P 2 sh -e by-compiling.sh"),
                () -> grading("totals"));
    }

    private double grading(String problem) throws IOException, InterruptedException {
        work.seconds("rm -rf cache/v1/data");
        double seconds = work.afresh(
                "\"$gavel\" grade " + problem + " --submissions " + problem + "-class --out graded --jobs 2");
        work.seconds(
                "test $(grep -c ',100,100,AC,' graded/grades.csv) = 20; test $(grep -c ',90,100,WA,' graded/grades.csv) = 20");
        return seconds;
    }
}
