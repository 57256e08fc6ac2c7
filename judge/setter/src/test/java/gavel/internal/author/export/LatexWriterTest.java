package gavel.internal.author.export;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import gavel.internal.problem.statement.StatementText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatexWriterTest {
    private final List<String> losses = new ArrayList<>();

    private String latex(String markdown) {
        String whole = new LatexWriter(source -> Optional.of(source).filter("a.png"::equals), losses::add)
                .write("T", new StatementText(Path.of("s.md"), "md", markdown).html());
        return whole.substring(LatexWriter.header("T").length()).strip();
    }

    static Stream<Arguments> constructs() {
        return Stream.of(
                Arguments.of("# T\n## In\n### Sub", "\\section*{In}\n\n\\subsection*{Sub}"),
                Arguments.of("*a* **b** `c_d  e`", "\\emph{a} \\textbf{b} \\texttt{c\\_d \\ e}"),
                Arguments.of("- [x]\n- b", "\\begin{itemize}\n\\item {[}x{]}\n\\item b\n\\end{itemize}"),
                Arguments.of("3. a", "\\begin{enumerate}\n\\item[3.] a\n\\end{enumerate}"),
                Arguments.of("```\na%\n\n\n b\n```", "\\begin{verbatim}\na%\n\n\n b\n\\end{verbatim}"),
                Arguments.of("    \\end{verbatim}", "\\noindent\\mbox{}\\texttt{\\textbackslash{}end\\{verbatim\\}}"),
                Arguments.of(
                        "|a|b|\n|-|-:|\n|&|$x$|",
                        "\\begin{center}\n\\begin{tabular}{|l|r|}\n\\hline\n\\textbf{a} & \\textbf{b} \\\\ \\hline\n\\& & $x$ \\\\ \\hline\n\\end{tabular}\n\\end{center}"),
                Arguments.of("$a_1 \\lt b ≤ 5%$ for $5 or $6", "$a_1 < b \\le  5\\%$ for \\$5 or \\$6"),
                Arguments.of(
                        "$$\\begin{align}a&=\\text{b_c}\\end{align}$$",
                        "$$\\begin{aligned}a&=\\text{b\\_c}\\end{aligned}$$"),
                Arguments.of("≤≥ --x", "$\\le$$\\ge$ -{}-x"),
                Arguments.of("List<String> H<sub>2</sub>", "List\\textless{}String\\textgreater{} H\\textsubscript{2}"),
                Arguments.of(
                        "[a](https://example.org/x) [b](http://e.org/%7D)",
                        "\\href{https://example.org/x}{a} b (\\texttt{http://e.org/\\%7D})"),
                Arguments.of("![gone](b.png)", "\\emph{{[}Picture: gone{]}}"));
    }

    @ParameterizedTest
    @MethodSource("constructs")
    void markdownBecomesLatex(String markdown, String expected) {
        assertThat(latex(markdown)).isEqualTo(expected);
        assertThat(losses).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\input{x}",
                "\\def\\a{b}",
                "^^5cinput",
                "\\frac{a",
                "a}",
                "a^b^c",
                "a_",
                "a&b",
                "\\left(a",
                "\\end{document}",
                "\\begin{cases}a"
            })
    void aFormulaThatIsNoMathematicsStaysText(String formula) {
        assertThat(latex("$" + formula + "$")).isEqualTo(TexText.code(formula));
        assertThat(losses).singleElement().asString().contains(formula);
    }

    @Test
    void aTitleStaysText() {
        assertThat(LatexWriter.header("50% \\x\n}"))
                .isEqualTo("\\problemname{50\\% \\textbackslash{}x \\}}\n%% plainproblemname: 50% \\x }\n\n");
    }

    @Test
    void nestingStaysWithinWhatLatexAllows() {
        assertThat(latex("> ".repeat(5000) + "deep").lines().filter(line -> line.startsWith("\\begin")))
                .hasSize(4);
        assertThat(latex("<b>".repeat(5000) + "deep")).contains("deep");
        assertThat(latex("*a ".repeat(5000) + "deep" + " a*".repeat(5000))).contains("deep");
    }

    @Test
    void noTextBecomesACommandOrUnbalancesABrace() {
        List<String> pieces = List.of(
                "\\input", "\\", "{", "}", "$", "$$", "%", "^^", "_", "#", "&", "*", "`", "\n", "\n\n", "- ", "> ", "|",
                "|-|\n", "<b>", "</b>", "[", "](", ")", " ", "a");
        Random random = new Random(17);
        for (int round = 0; round < 3000; round++) {
            String markdown =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(joining());
            String tex =
                    latex(markdown).replaceAll("(?s)\\\\begin\\{verbatim}.*?\\\\end\\{verbatim}|\\\\[\\\\{}%$]", "");
            assertThat(tex).as(markdown).doesNotContain("\\input", "%", "^^");
            assertThat(CharMatcher.is('{').countIn(tex))
                    .as(markdown)
                    .isEqualTo(CharMatcher.is('}').countIn(tex));
            assertThat(CharMatcher.is('$').countIn(tex)).as(markdown).isEven();
        }
    }
}
