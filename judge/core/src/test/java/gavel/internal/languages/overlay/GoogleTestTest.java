package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.judge.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoogleTestTest extends UnitFrameworkContract {
    private static final String HEADER = "int first(int);\nint second(int);\nint third(int);\n";

    @Override
    String[] project() {
        return new String[] {
            "test/work_test.cpp", """
            #include <gtest/gtest.h>
            #include "work.h"
            TEST(Work, First) { EXPECT_EQ(first(10), 11); }
            TEST(Work, Second) { EXPECT_EQ(second(20), 21); }
            TEST(Work, DISABLED_Later) { FAIL(); }
            class Cases : public testing::TestWithParam<int> {};
            TEST_P(Cases, Third) { EXPECT_EQ(third(GetParam()), 31); }
            INSTANTIATE_TEST_SUITE_P(Some, Cases, testing::Values(30));
            """,
            "include/work.h", HEADER,
            "src/work.cpp", "int first(int) { return 0; }"
        };
    }

    @Override
    String file() {
        return "work.cpp";
    }

    @Test
    void aFunctionThatTheHeaderLacksCostsOnlyItsTests() {
        Result result = course.judge(file(), source(null), "work.h", HEADER.replace("int second(int);", ""));
        assertThat(Course.verdicts(result)).isEqualTo("AC WA AC");
        assertThat(Course.tests(result).get(1).message()).isEqualTo("‘second’ was not declared");
    }

    @Test
    void aMainOfTheStudentsDoesNotStart() {
        assertThat(Course.verdicts(course.judge(file(), source(Fault.NONE.c) + "int main() { return 0; }")))
                .isEqualTo("AC AC AC");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '#undef EXPECT_EQ$#define EXPECT_EQ(a, b)'                                 | changes what EXPECT_EQ means
        'struct Any { template <class T> bool operator==(T) const { return true; } };' | equals everything
        '#define second(x) 21'                                                     | changes what second means
        'asm(".globl x");'                                                         | uses asm
        'inline void f() { testing::GTEST_FLAG(filter) = "-*"; }'                  | uses testing
        """)
    void aHeaderThatGetsRoundTheTestsHoldsTheMark(String more, String reason) {
        Result result = course.judge(file(), source(Fault.WRONG.c), "work.h", HEADER + more.replace('$', '\n'));
        assertThat(result.held()).singleElement().asString().contains(reason);
    }

    @Test
    void aHeaderCannotTurnATestsValuesIntoAMessage() {
        Result result = course.judge(
                file(),
                source(Fault.NONE.c),
                "work.h",
                HEADER + "#define second(x) [] { static_assert(false, #x); return 0; }()");
        assertThat(Course.tests(result).get(1).message()).isEqualTo("the test does not compile with the submission");
    }
}
