package gavel.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.fault.UserError;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestFolderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "input1.txt, output1.txt, 1",
        "in/a.txt, out/a.txt, a",
        "inputs/3.txt, expected/3.txt, 3",
        "t.inp, t.out, t",
        "t.in, t.expected, t",
        "t.in, t.sol, t",
        "Test1.IN, TEST1.OUT, Test1",
        "test_2_input.txt, test_2_expected_output.txt, test-2",
        "case1/input.txt, case1/output.txt, case1",
        "1.in.txt, 1.out.txt, 1"
    })
    void testsAreFoundAsTeachersNameThem(String input, String answer, String name) {
        Fixtures.write(folder, input, "", answer, "", "notes.txt", "", "Printing.txt", "");
        assertThat(TestFolder.read(folder, true))
                .containsExactly(new TestSpec.Stored(name, folder.resolve(input), folder.resolve(answer)));
    }

    @Test
    void anAnswerThatFitsTwoInputsIsRefused() {
        Fixtures.write(folder, "input1.txt", "", "in1.txt", "", "output1.txt", "");
        assertThatThrownBy(() -> TestFolder.read(folder, true))
                .hasMessageContaining("output1.txt could be the answer to");
    }

    @Test
    void aYamlOfOneLineStandsBesideThem() {
        Fixtures.write(
                folder,
                "gavel.yaml",
                "points: 10",
                "tests/input1.txt",
                "",
                "tests/output1.txt",
                "",
                "tests/input2.txt",
                "",
                "tests/output2.txt",
                "");
        assertThat(Fixtures.problem(folder).datasets()).singleElement().satisfies(dataset -> {
            assertThat(dataset.points()).isEqualByComparingTo("10");
            assertThat(dataset.tests()).extracting(TestSpec::name).containsExactly("1", "2");
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "data: [.]|holds the problem itself",
                "input-file: ../a|without a folder",
                "libraries: [1.in]|a library is a jar",
                "weights: {a: 1}|only unit tests have weights",
                "include: [Gone.java]|Gone.java",
                "main: a b|a class or a file"
            })
    void aWrongKeyIsRefusedWithItsLine(String line, String cause) {
        Fixtures.write(folder, "gavel.yaml", "title: T\n" + line, "1.in", "", "1.ans", "");
        assertThatThrownBy(() -> Fixtures.problem(folder))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("gavel.yaml:2")
                .hasMessageContaining(cause);
    }
}
