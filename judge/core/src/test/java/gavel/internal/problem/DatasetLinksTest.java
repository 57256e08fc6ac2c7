package gavel.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.fault.UserError;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetLinksTest {
    @TempDir
    Path folder;

    /** The datasets a, b and c have the tests 1 and 2, and stand on the lines 2 to 4. */
    private Problem read(String a, String b, String c) {
        for (String test : List.of("a/1", "a/2", "b/1", "b/2", "c/1", "c/2")) {
            Fixtures.write(folder, "tests/" + test + ".in", test, "tests/" + test + ".ans", test);
        }
        Fixtures.write(
                folder,
                "unit/ATest.java",
                "class ATest { @org.junit.Test public void t() {} }",
                "gavel.yaml",
                "datasets:\n  a: {points: 1, " + a + "}\n  b: {points: 1, " + b + "}\n  c: {points: 1, " + c + "}");
        return Fixtures.problem(folder);
    }

    @Test
    void aDatasetTakesEachTestOnceUnderItsOwnersName() {
        Problem problem = read("tests-from: [c/2]", "tests-from: 'A, c'", "");
        assertThat(problem.dataset("a").tests()).map(TestSpec::name).containsExactly("c/2", "1", "2");
        assertThat(problem.dataset("b").tests())
                .map(TestSpec::name)
                .containsExactly("c/2", "a/1", "a/2", "c/1", "1", "2");
    }

    @Test
    void dependenciesAreNamedAsTheyAreDeclaredAndOutlastOverrides() {
        Problem problem = new Overrides(Duration.ofSeconds(1), null, null, null, true, null, List.of())
                .applyTo(read("depends: ", "depends: A", "depends: [b, a, B], verdict: hidden"));
        assertThat(problem.datasets())
                .map(Dataset::depends)
                .containsExactly(List.of(), List.of("a"), List.of("b", "a"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            emptyValue = "",
            value = {
                "'' | depends: [aa] | '' | :3: there is no dataset \"aa\". Did you mean \"a\"?",
                "depends: a | '' | '' | :2: a depends on itself. Remove",
                "depends: c | depends: a | depends: b | :3: b depends on itself, by way of a, c.",
                "tests-from: b/1 | tests-from: a | '' | :3: b takes tests from itself, by way of a.",
                "'' | '' | tests-from: [a/3] | :4: a has no test \"3\".",
                "'' | '' | depends: [a/1] | :4: a dataset depends on whole datasets",
                "'' | '' | depends: {a: 1} | :4: \"depends\" must be a list",
                "verdict: hidden | depends: a | '' | :3: the verdict of a is hidden, and the points of b would give it away",
                "verdict: hidden | tests-from: a/1 | '' | :3: the verdict of a is hidden, and the tests of b would give it away",
                "junit: unit | tests-from: a | '' | :3: a dataset of unit tests neither gives nor takes tests"
            })
    void aFaultyLinkIsRefusedWithItsLine(String a, String b, String c, String message) {
        assertThatThrownBy(() -> read(a, b, c))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("gavel.yaml" + message);
    }

    @Test
    void aTakenTestCannotReplaceOneOfTheSameName() {
        Fixtures.write(folder, "tests/b/a/1.in", "", "tests/b/a/1.ans", "");
        assertThatThrownBy(() -> read("", "tests-from: a", "")).hasMessageContaining("b takes a test of this name");
    }
}
