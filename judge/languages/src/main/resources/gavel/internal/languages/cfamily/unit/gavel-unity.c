/* Lists and runs Unity's tests. The linker sends RUN_TEST and a fixture's tests here first. */
#include "gavel-line.h"

#include "unity.h"

typedef void Function(void);

void __real_UnityDefaultTestRun(Function *test, const char *name, int line);
__attribute__((weak)) void __real_UnityTestRunner(Function *set_up, Function *test, Function *tear_down, const char *title, const char *group,
                                                  const char *name, const char *file, unsigned line);
__attribute__((weak)) void setUp(void) {}
__attribute__((weak)) void tearDown(void) {}

static char printed[4000];
static unsigned length;
static UNITY_COUNTER_TYPE failures, ignores;

/* Unity is compiled to print through this. */
int gavel_putchar(int letter) {
    if (length < sizeof printed - 1) printed[length++] = (char)letter;
    return letter;
}

static int begins(const char *name) {
    if (gavel_is_listing()) gavel_list(name, name, 0);
    if (!gavel_is_wanted(name)) return 0;
    gavel_begin(name);
    length = 0;
    failures = Unity.TestFailures;
    ignores = Unity.TestIgnores;
    return 1;
}

static void end(void) {
    printed[length] = 0;
    if (Unity.TestFailures != failures) gavel_note("FAILED", printed);
    if (Unity.TestIgnores != ignores) gavel_note("SKIPPED", printed);
    gavel_end();
}

void __wrap_UnityDefaultTestRun(Function *test, const char *name, int line) {
    if (!begins(name)) return;
    __real_UnityDefaultTestRun(test, name, line);
    end();
}

void __wrap_UnityTestRunner(Function *set_up, Function *test, Function *tear_down, const char *title, const char *group, const char *name,
                            const char *file, unsigned line) {
    if (!begins(title)) return;
    __real_UnityTestRunner(set_up, test, tear_down, title, group, name, file, line);
    end();
}

void gavel_run(int count, char **arguments) { __real_main(count, arguments); }
