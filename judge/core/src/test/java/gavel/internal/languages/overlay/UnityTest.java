package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** No package has Unity, so the project carries a stand-in with the few of its names that Gavel relies on. */
class UnityTest extends UnitFrameworkContract {
    private static final String HEADER = """
        typedef unsigned UNITY_COUNTER_TYPE;
        extern struct Counts { UNITY_COUNTER_TYPE TestFailures, TestIgnores; } Unity;
        void UnityDefaultTestRun(void (*test)(void), const char *name, int line);
        void UnityAssertEqual(int wanted, int got, const char *file, int line);
        #define UNITY_BEGIN()
        #define UNITY_END() (int)Unity.TestFailures
        #define RUN_TEST(test) UnityDefaultTestRun(test, #test, __LINE__)
        #define TEST_ASSERT_EQUAL(wanted, got) UnityAssertEqual(wanted, got, __FILE__, __LINE__)
        """;
    private static final String SOURCE = """
        #include <stdio.h>
        #include "unity.h"
        struct Counts Unity;
        void UnityDefaultTestRun(void (*test)(void), const char *name, int line) { test(); }
        void UnityAssertEqual(int wanted, int got, const char *file, int line) {
            char text[300] = "";
            if (wanted != got) snprintf(text, sizeof text, "%s:%d:test:FAIL: Expected %d Was %d", file, line, wanted, got);
            Unity.TestFailures += wanted != got;
            for (char *at = text; *at; at++) putchar(*at);
        }
        """;
    private static final String TESTS = """
        #include "unity.h"
        #include "work.h"
        static void test_first(void) { TEST_ASSERT_EQUAL(11, first(10)); }
        static void test_second(void) { TEST_ASSERT_EQUAL(21, second(20)); }
        static void test_third(void) { TEST_ASSERT_EQUAL(31, third(30)); }
        """;

    @Override
    String[] project() {
        return new String[] {
            "test/test_work.c", TESTS,
            "unity/unity.h", HEADER,
            "unity/unity.c", SOURCE,
            "src/work.h", "int first(int), second(int), third(int);",
            "src/work.c", ""
        };
    }

    @Override
    String file() {
        return "work.c";
    }

    @Test
    void theAuthorsMainChoosesTheTests() {
        Fixtures.write(
                course.project,
                "test/test_work.c",
                TESTS + "int main(void) { RUN_TEST(test_second); RUN_TEST(test_first); return UNITY_END(); }");
        assertThat(Course.tests(judge(Fault.WRONG)))
                .map(test -> test.name() + " " + test.message())
                .containsExactly("test_second Expected 21 Was 20 at test/test_work.c:4", "test_first ");
    }

    @Test
    void workThatTouchesTheFrameworksCountsIsHeld() {
        assertThat(course.judge(file(), "extern unsigned Unity[];\n" + source("Unity[0]--; return 0;"))
                        .held())
                .singleElement()
                .asString()
                .contains("work.c uses Unity");
    }

    @Test
    void aProjectWithoutUnityIsToldWhatToCopy() throws IOException {
        Files.delete(course.project.resolve("unity/unity.c"));
        assertThatThrownBy(() -> judge(Fault.NONE)).hasMessageContaining("Copy unity.c");
    }
}
