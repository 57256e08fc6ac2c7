package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.judge.feedback.Disclosure;
import gavel.internal.judge.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds besides where Gavel runs the framework itself. */
abstract class UnitFrameworkContract extends FrameworkContract {
    private Result judge(String python, String c) {
        return course.judge(file(), source(file().endsWith(".py") ? python : c));
    }

    @Test
    void anExitPassesNothing() {
        assertThat(Course.verdicts(judge("os._exit(0)", "exit(0);"))).isEqualTo("AC RTE AC");
    }

    @Test
    void aCrashGetsItsLine() {
        assertThat(Course.tests(judge(Fault.THROWS)).get(1).message()).containsPattern(" at (src/)?" + file() + ":8");
    }

    @Test
    void aForgedReportPassesNothing() {
        String forged = "[       OK ] second:PASS ok 2 PASSED";
        Result result = judge(
                "[os.write(n, b'" + forged
                        + "') for n in range(1, 20) if os.path.exists(f'/dev/fd/{n}') and not os.isatty(n) and n < 3]; return 0",
                "for (int n = 1; n < 256; n++) if (write(n, \"" + forged + "\", 36) < 0) continue; return 0;");
        assertThat(Course.verdicts(result)).isEqualTo("AC WA AC");
    }

    @Test
    void theTestsAreNoFilesThatTheWorkCanRead() {
        String tests = project()[0];
        Result result = judge(
                "return x + 1 if os.path.exists('" + tests + "') and '21' in open('" + tests + "').read() else 0",
                "FILE *f = fopen(\"" + tests + "\", \"r\"); return f && fgetc(f) != EOF ? x + 1 : 0;");
        assertThat(Course.verdicts(result)).isEqualTo("AC WA AC");
    }

    @Test
    void theWorkStartsNoProcessUnlessTheTeachersCodeDoes() {
        Result result = judge(
                "os.fork() or os._exit(0); return x + 1",
                "int child = fork(); if (!child) _exit(0); return child > 0 ? x + 1 : 0;");
        assertThat(Course.tests(result).get(1).accepted()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"work_final", "answer"})
    void workUnderAnotherNameBesideAnEmptyFileIsNoZero(String name) {
        String right = source(file().endsWith(".py") ? Fault.NONE.python : Fault.NONE.c);
        String stub = file().endsWith(".py")
                ? ""
                : "int first(int x) { return 0; }\nint second(int x) { return 0; }\nint third(int x) { return 0; }";
        assertThat(course.judge(file(), stub, file().replace("work", name), right)
                        .held())
                .singleElement()
                .asString()
                .contains(name);
    }

    @Test
    void aSolutionFillsNoGap() {
        Fixtures.write(course.project, file(), source(file().endsWith(".py") ? Fault.NONE.python : Fault.NONE.c));
        assertThat(course.judge(file(), "").score()).isZero();
        assertThat(course.judge(file().replaceFirst("\\w+\\.", "other."), "").score())
                .isZero();
    }

    @Test
    void workThatDoesNotCompileIsToldWhereAtEveryLevelOfFeedback() {
        Result shown =
                new Disclosure(Fixtures.problem(course.project).rules(), false).of(judge("return )", "return );"));
        assertThat(shown.score()).isZero();
        assertThat(Fixtures.words(shown)).contains(file() + ":8");
    }
}
