// Holds Catch itself, in any of its versions 1 to 3, and lists and runs its tests.
#include "gavel-line.h"

#define CATCH_CONFIG_RUNNER
#define CATCH_CONFIG_NO_POSIX_SIGNALS
#define CATCH_AMALGAMATED_CUSTOM_MAIN
#include <signal.h>
// Older versions take this for a constant, which it no longer is.
#undef MINSIGSTKSZ
#define MINSIGSTKSZ 32768
#include "gavel-catch.hpp"
#include "gavel-catch-source.hpp"

#include <map>
#include <string>

namespace {

// By the name that a wanted test is given here, its id.
std::map<std::string, std::string> ids;

#if CATCH_VERSION_MAJOR >= 3
typedef Catch::EventListenerBase Base;
typedef void Ended;
#else
typedef Catch::TestEventListenerBase Base;
typedef bool Ended;
#endif

struct GavelListener : Base {
    using Base::Base;

    void testCaseStarting(Catch::TestCaseInfo const &test) override { gavel_begin(ids[test.name].c_str()); }

    Ended assertionEnded(Catch::AssertionStats const &stats) override {
        Catch::AssertionResult const &result = stats.assertionResult;
        if (!result.isOk() && failure.empty()) {
            threw = result.getResultType() == Catch::ResultWas::ThrewException;
            failure = threw ? "an exception" : result.hasExpression() ? result.getExpressionInMacro() : "";
            if (!threw && result.hasExpandedExpression()) failure += " with expansion " + result.getExpandedExpression();
            if (result.hasMessage()) failure += ": " + std::string(result.getMessage());
            failure += std::string(" at ") + result.getSourceInfo().file + ":" + std::to_string(result.getSourceInfo().line);
        }
        return Ended(true);
    }

    void testCaseEnded(Catch::TestCaseStats const &stats) override {
        Catch::Counts const &counts = stats.totals.testCases;
        if (counts.failed > 0) gavel_note(threw ? "THREW" : "FAILED", failure.c_str());
        if (counts.passed == 0) gavel_note("SKIPPED", "it was skipped, or may fail");
        failure.clear();
        threw = false;
        gavel_end();
    }

    std::string failure;
    bool threw = false;
};

}  // namespace

CATCH_REGISTER_LISTENER(GavelListener)

// A name on Catch's command line is a pattern, so the wanted tests get names that one pattern finds.
void gavel_run(int, char **) {
    std::map<std::string, int> counts;
    for (auto const &test : Catch::getRegistryHub().getTestCaseRegistry().getAllTests()) {
        auto &about = const_cast<Catch::TestCaseInfo &>(static_cast<Catch::TestCaseInfo const &>(test.getTestCaseInfo()));
        std::string id = about.name + "#" + std::to_string(++counts[about.name]);
        if (gavel_is_listing()) gavel_list(id.c_str(), about.name.c_str(), about.isHidden());
        if (gavel_is_wanted(id.c_str())) {
            about.name = "gavel-wanted-" + std::to_string(ids.size());
            ids[about.name] = id;
        }
    }
    std::string words[] = {"tests", "--order", "decl", "gavel-wanted-*"};
    char *arguments[] = {&words[0][0], &words[1][0], &words[2][0], &words[3][0]};
    if (!ids.empty()) Catch::Session().run(4, arguments);
}
