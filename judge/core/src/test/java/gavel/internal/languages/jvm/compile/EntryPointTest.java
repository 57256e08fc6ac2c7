package gavel.internal.languages.jvm.compile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.judge.compile.Start;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class EntryPointTest {
    private static final String MAIN = "public static void main(String[] a)";

    @TempDir
    Path folder;

    /** MAIN stands for the head of a classic main method, and READ for reading the input. */
    private EntryPoint of(String source) throws IOException, Rejected {
        Path file = Files.writeString(
                folder.resolve("Source.java"),
                source.replace("MAIN", MAIN).replace("READ", "new java.util.Scanner(System.in);"));
        Path out = Files.createDirectory(folder.resolve("out"));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-d", out.toString(), file.toString()))
                .isZero();
        return new EntryPoint(Intake.read(out).files(), Map.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "package a.b; class Sum { MAIN { READ } } class Other {} | | a.b.Sum reads",
                "class Outer { static class Inner { MAIN {} } } | | Outer$Inner",
                "class Sum { Object in = System.in; void main() {} } | | Sum reads",
                "class Sum { MAIN { READ } } class Helper { void main() { READ } } | | Helper reads, Sum reads",
                "class Main { MAIN {} } class Sum { void main() { READ } } | | Main, Sum reads",
                "abstract class Base { void main() { READ } } class Sum extends Base {} | | Sum reads",
                "class A { MAIN { READ } } class B { MAIN { READ } } | B | A reads, B reads declared",
                "class A { MAIN { READ } } class App { MAIN {} } | App | A reads, App declared",
                "class A { MAIN { READ } } class B { MAIN { READ } } | | A reads, B reads",
                "class Main { MAIN { READ Helper.f(); } } class Helper { static void f() {} MAIN { READ } } | | Helper reads, Main reads uses [Helper]",
                "class Check { MAIN { Sum.f(); } } class Sum { static void f() {} MAIN { READ } } | | Check uses [Sum], Sum reads",
                "class Check { MAIN { Sum.main(a); } } class Sum { MAIN { READ } } | | Check reads, Sum reads",
                "class Check { MAIN { System.setIn(null); Sum.f(); } } class Sum { static void f() { READ } MAIN { f(); } } | | Check reads, Sum reads",
                "class A { MAIN { new Thread(new W()).start(); } } class W implements Runnable { public void run() { READ } } | | A reads",
                "class A { MAIN { Runnable r = () -> { READ }; } } | | A reads",
                "class A { MAIN { In.next(); } } class In { static Object in = System.in; static void next() {} } | | A reads"
            })
    void theClassesAtWhichItCouldStartAreFound(String source, String declared, String starts) throws Exception {
        assertThat(of(source).mains(declared == null ? Set.of() : Set.of(declared)).stream()
                        .map(start -> start.name()
                                + (start.readsInput() ? " reads" : "")
                                + (start.standing() == Start.Standing.DECLARED ? " declared" : "")
                                + (start.uses().isEmpty() ? "" : " uses " + start.uses()))
                        .collect(joining(", ")))
                .isEqualTo(starts);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class A {}",
                "class A { private static void main(String[] a) {} }",
                "class A { A(int x) {} void main() {} }"
            })
    void whatHasNoStartIsRefused(String source) {
        assertThatThrownBy(() -> of(source).mains(Set.of()))
                .isInstanceOf(Rejected.class)
                .hasMessageContaining("No class has a main method");
    }

    @Test
    void aChoiceIsNoted() throws Exception {
        assertThat(of("class A { MAIN {} }").mains(Set.of("Gone")).get(0).note())
                .contains("Gone is named as the main class", "A was started");
    }
}
