// Lists and runs GoogleTest's tests, from the teacher's main if there is one.
#include "gavel-line.h"

#include <gtest/gtest.h>

#include <string>

namespace {

std::string id_of(const testing::TestInfo &test) { return std::string(test.test_case_name()) + "." + test.name(); }

class Listener : public testing::EmptyTestEventListener {
    // What goes wrong in a suite's set-up counts for all its tests.
    std::string suite_failure;
    bool in_test = false;

    void OnTestCaseEnd(const testing::TestCase &) override { suite_failure.clear(); }

    void OnTestStart(const testing::TestInfo &test) override {
        in_test = true;
        gavel_begin(id_of(test).c_str());
        if (!suite_failure.empty()) gavel_note("FAILED", suite_failure.c_str());
    }

    void OnTestPartResult(const testing::TestPartResult &part) override {
        if (part.passed()) return;
        std::string text = part.summary();
        while (!text.empty() && text.back() == '\n') text.pop_back();
        if (part.file_name()) text += std::string(" at ") + part.file_name() + ":" + std::to_string(part.line_number());
        bool threw = !part.file_name() && text.find("exception") != std::string::npos;
        if (!in_test && part.failed()) suite_failure = text;
        if (in_test) gavel_note(!part.failed() ? "SKIPPED" : threw ? "THREW" : "FAILED", text.c_str());
    }

    void OnTestEnd(const testing::TestInfo &test) override {
        if (!test.result()->Passed()) gavel_note(test.result()->Failed() ? "FAILED" : "SKIPPED", "it did not pass");
        gavel_end();
        in_test = false;
    }
};

}  // namespace

__attribute__((weak)) int main(int, char **) { return RUN_ALL_TESTS(); }

void gavel_run(int count, char **arguments) {
    testing::InitGoogleTest(&count, arguments);
    testing::UnitTest &all = *testing::UnitTest::GetInstance();
    std::string filter;
    for (int i = 0; i < all.total_test_case_count(); i++) {
        for (int j = 0; j < all.GetTestCase(i)->total_test_count(); j++) {
            std::string id = id_of(*all.GetTestCase(i)->GetTestInfo(j));
            if (gavel_is_listing()) gavel_list(id.c_str(), id.c_str(), id.find("DISABLED_") != std::string::npos);
            if (gavel_is_wanted(id.c_str())) filter += id + ":";
        }
    }
    if (filter.empty()) return;
    testing::GTEST_FLAG(filter) = filter;
    all.listeners().Append(new Listener);
    __real_main(count, arguments);
}
