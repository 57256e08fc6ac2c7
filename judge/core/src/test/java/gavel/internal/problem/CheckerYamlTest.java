package gavel.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.fault.UserError;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerYamlTest {
    @TempDir
    Path folder;

    private Problem problem(String checker) {
        return Fixtures.problem(Fixtures.write(
                folder,
                "gavel.yaml",
                "checker: " + checker + "\ndatasets: {a: {points: 1}}",
                "tests/a/1.in",
                "",
                "tests/a/1.ans",
                ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lines                           | Lines[]
            bytes                           | Bytes[]
            numbers                         | Numbers[epsilon=null]
            {numbers: 1e-3}                 | Numbers[epsilon=0.001]
            {ignore: case}                  | Ignoring[ignored=[CASE]]
            {ignore: [spacing, case, case]} | Ignoring[ignored=[CASE, SPACING]]
            {pattern: '\\d{2}, '}           | Matching[pattern=\\d{2}, ]
            """)
    void theFileAndTheOptionReadAlike(String written, String read) {
        assertThat(CheckerYaml.parse(written))
                .hasToString(read)
                .isEqualTo(problem(written).rules().checking());
    }

    @Test
    void anOptionsPatternNeedsNoQuotes() {
        assertThat(CheckerYaml.parse("{pattern: [a-z]{2}, #x}")).isEqualTo(new Checking.Matching("[a-z]{2}, #x"));
    }

    @Test
    void aFileIsTakenForWhatItIsWrittenAs() {
        Fixtures.write(
                folder,
                "a.py",
                "",
                "B.java",
                "import gavel.kit.*;",
                "c.cpp",
                "#include \"testlib.h\"",
                "testlib.h",
                "",
                "d/e.py",
                "");
        assertThat(Stream.of("a.py", "B.java", "c.cpp", "d/")
                        .map(file -> problem(file).rules().checking().word()))
                .containsExactly("validator", "program", "testlib", "validator");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            line                                 | Did you mean "lines"?
            {ignore: [cse]}                      | Did you mean "case"?
            {ignore: []}                         | name what to ignore
            {ignore: case, pattern: a}           | a pattern stands alone
            [lines]                              | a checker is one word
            {pattern: '(?=a)'}                   | no look-around
            {pattern: ''}                        | 1 to 500 characters
            {pattern: '((a{999}){999}){999}'}    | in place of large counts
            {validator: gone.py}                 | there is no file "gone.py"
            """)
    void aMistakeNamesItsCure(String written, String message) {
        assertThatThrownBy(() -> problem(written))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("gavel.yaml:1: ", message);
    }

    @Property(tries = 1000, seed = "16")
    void aDamagedOptionIsReadOrRefusedButNeverCrashes(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> good = List.of(
                "lines",
                "a/check.py",
                "{ignore: [case, spacing]}",
                "{pattern: '(a|\\d{2,3})+'}",
                "{pattern: [a-z]\\b}",
                "{numbers: 1e-3}");
        StringBuilder option = new StringBuilder(good.get(random.nextInt(good.size())));
        String marks = ":{}[]()-&*!|\\'\"#,\n 9.?\0";
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(option.length());
            option.replace(at, at + random.nextInt(2), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
        }
        try {
            assertThat(CheckerYaml.parse(option.toString()).word()).isNotEmpty();
        } catch (IllegalArgumentException e) {
            assertThat(e).as(option.toString()).hasCauseInstanceOf(UserError.class);
        }
    }

    @Test
    void aToleranceGoesWithNumbersAndIsRefusedWithLines() {
        Overrides within = new Overrides(null, null, Checking.Tolerance.parse("0.01"), null, false, null, List.of());
        assertThat(within.applyTo(problem("numbers")).rules().checking())
                .isEqualTo(new Checking.Numbers(new BigDecimal("0.01")));
        assertThatThrownBy(() -> within.applyTo(problem("lines")))
                .hasMessageContainingAll("\"lines\" of", "takes no --tolerance");
    }
}
