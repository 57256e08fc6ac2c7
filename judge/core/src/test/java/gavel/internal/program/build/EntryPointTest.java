package gavel.internal.program.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryPointTest {
    private static final String MAIN = "public static void main(String[] a)";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    /** MAIN stands for the head of a classic main method. */
    private EntryPoint of(String source) throws IOException, Rejected {
        Path file = Files.writeString(folder.resolve("Source.java"), source.replace("MAIN", MAIN));
        Path out = Files.createDirectory(folder.resolve("out"));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-d", out.toString(), file.toString()))
                .isZero();
        return new EntryPoint(Intake.read(out).files());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "package a.b; class Sum { MAIN {} } class Other {} | | a.b.Sum",
                "class Outer { static class Inner { MAIN {} } } | | Outer$Inner",
                "class Sum { void main() {} } | | Sum",
                "class Sum { MAIN {} } class Helper { void main() {} } | | Sum",
                "abstract class Base { void main() {} } class Sum extends Base {} | | Sum",
                "class A { MAIN {} } class B { MAIN {} } | B | B",
                "class A { MAIN {} } | Gone | A",
                "class Main { MAIN { Helper.f(); } } class Helper { static void f() {} MAIN {} } | | Main"
            })
    void theMainClassIsFound(String source, String declared, String main) throws Exception {
        assertThat(of(source).main(declared == null ? Set.of() : Set.of(declared), notes))
                .isEqualTo(main);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "class A {} | No class has a main method",
                "class A { private static void main(String[] a) {} } | No class has a main method",
                "class A { A(int x) {} void main() {} } | No class has a main method",
                "class A { MAIN {} } class B { MAIN {} } | Several classes have a main method: A, B"
            })
    void whatHasNoSingleStartIsRefused(String source, String message) {
        assertThatThrownBy(() -> of(source).main(Set.of(), notes))
                .isInstanceOf(Rejected.class)
                .hasMessageContaining(message);
    }

    @Test
    void aChoiceIsNoted() throws Exception {
        of("class A { MAIN {} }").main(Set.of("Gone"), notes);
        assertThat(notes).singleElement().asString().contains("Gone is named as the main class", "A was started");
    }
}
