package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.judge.result.Result;
import org.junit.jupiter.api.Test;

class Catch2Test extends UnitFrameworkContract {
    @Override
    String[] project() {
        return new String[] {"tests.cpp", """
            #define CATCH_CONFIG_MAIN
            #include <catch2/catch_test_macros.hpp>
            int first(int), second(int), third(int);
            TEST_CASE("first, with *[odd]* marks") { REQUIRE(first(10) == 11); }
            TEST_CASE("first::second") {
                SECTION("plain") { CHECK(second(20) == 21); }
            }
            TEST_CASE("hidden", "[.]") { FAIL(); }
            SCENARIO("third") { REQUIRE(third(30) == 31); }
            """, "work.cpp", ""};
    }

    @Override
    String file() {
        return "work.cpp";
    }

    @Test
    void anExceptionIsNamed() {
        Result result =
                course.judge(file(), "#include <stdexcept>\n" + source("throw std::runtime_error(\"not yet\");"));
        assertThat(Course.verdicts(result)).isEqualTo("AC RTE AC");
        assertThat(Fixtures.words(result)).contains("not yet");
    }
}
