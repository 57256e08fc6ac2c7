package gavel.internal.languages.jvm.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaOutlineTest {
    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of(
                        "class ",
                        "A",
                        "package ",
                        "import ",
                        "static ",
                        ".",
                        "*",
                        ";",
                        "{",
                        "}",
                        "(",
                        ")",
                        "\"",
                        "\"\"\"",
                        "'",
                        "\\",
                        "//",
                        "/*",
                        "*/",
                        "\n")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 1000)
    void anyTextHasAnOutlineWithinItself(@ForAll("pieces") String text) {
        JavaOutline outline = JavaOutline.of(text);
        assertThat(outline.code()).hasSameSizeAs(text);
        assertThat(outline.code().replaceAll("[^\n]", "x")).isEqualTo(text.replaceAll("[^\n]", "x"));
        assertThat(Stream.concat(outline.types().stream(), outline.imports().stream()))
                .allMatch(span -> span.start() <= span.end() && span.end() <= text.length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"String s = \"%s\";", "// %s\n", "/* %s */", "String s = \"\"\"\n%s\"\"\";"})
    void aLineThatIsReadInPiecesKeepsItsStringsAndComments(String form) {
        String text = "class A { " + form.formatted("} class Hidden {; ".repeat(400)) + " } class B {}";

        assertThat(JavaOutline.of(text).typeNames()).containsExactly("A", "B");
    }

    @Property(seed = "1", tries = 300)
    void whatACommentHoldsDeclaresNothing(@ForAll("pieces") String text) {
        JavaOutline outline = JavaOutline.of("/* " + text.replace("*/", "* ")
                + " */ package p.q; import r.*; class One { class Inner {} } record Two(int n) {}");
        assertThat(outline.packageName()
                        + outline.wholeImports().toList()
                        + outline.typeNames().toList())
                .isEqualTo("p.q[r][One, Two]");
    }
}
