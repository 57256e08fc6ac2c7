package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class DoctestTest extends UnitFrameworkContract {
    @Override
    String[] project() {
        return new String[] {"work.py", """
            def first(x):
                \"""
                >>> first(10)
                11
                \"""
            def second(x):
                \"""
                >>> second(20)
                21
                \"""
            def third(x):
                \"""
                >>> third(30)
                31
                \"""
            """};
    }

    @Override
    String file() {
        return "work.py";
    }

    /** Here the tests lie in the work's own file, so the solution has them too. */
    @Test
    @Override
    void aSolutionFillsNoGap() {
        Fixtures.write(course.project, file(), project()[1].replaceAll("(\\d1\n    \"{3}\n)", "$1    return x + 1\n"));
        assertThat(course.judge(file(), "").score()).isZero();
        assertThat(Course.verdicts(judge(Fault.NONE))).isEqualTo("AC AC AC");
    }

    @Test
    @Override
    void theTestsAreNoFilesThatTheWorkCanRead() {
        assertThat(Course.verdicts(course.judge(file(), source("'>>> second(20)\\n20'; return x"))))
                .isEqualTo("AC WA AC");
    }

    @Test
    void aTextFileOfExamplesIsOneTest() throws IOException {
        Files.delete(course.project.resolve(file()));
        Fixtures.write(course.project, "work_test.txt", ">>> from work import second\n>>> second(1)\n2\n");
        assertThat(Course.verdicts(judge(Fault.NONE))).isEqualTo("AC");
        assertThat(Fixtures.words(judge(Fault.WRONG))).contains("second(1): expected 2, got 1 at work_test.txt:2");
    }

    @Test
    void aReferenceWithExamplesLeavesAProblemOfInputsAsItIs() {
        Fixtures.write(course.project, "input1.txt", "1\n", "output1.txt", "2\n");
        assertThat(Course.verdicts(course.judge("any.py", "print(2)"))).isEqualTo("AC");
    }
}
