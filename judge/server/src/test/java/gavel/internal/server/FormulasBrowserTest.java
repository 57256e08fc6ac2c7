package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.server.testing.Classroom;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.InChromium;
import gavel.internal.server.testing.Lesson;
import gavel.internal.server.testing.ServerFixtures;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A statement's formulas, under the pages' content security policy. */
@Tag("sandbox")
class FormulasBrowserTest extends InChromium {
    private static final List<String> KNOWN = List.of(
            "1 \\le N \\le 10^{18}",
            "\\mathbb{Z} \\mathcal O \\lcm \\mbox{a b}",
            "a_{i,j}^2 - \\vec{b} \\lt \\binom{n}{k} \\pmod{m}",
            "\\frac12 \\sqrt[3]{x}",
            "\\sum_{i=1}^n \\mathbf{C_i}",
            "\\left\\lfloor x \\right\\rfloor",
            "\\begin{cases} 1 & x \\\\ 0 & \\text{else} \\end{cases}");

    @Test
    void formulasAreSetOrElseShownAsWritten() throws Exception {
        Path problem = Lesson.write(folder);
        ServerFixtures.write(
                problem.resolve("statement.md"),
                "$$" + String.join("$$\n\n$$", KNOWN) + "$$\n\n$x + \\unknown{y}$, ${x$ and $\\href{/a}{b}$ $5% + 1$");
        try (Classroom room = new Classroom(folder, problem)) {
            browser.get(room.teacher().base());
            find("[name=token]").sendKeys(Client.TEACHER, Keys.ENTER);
            press("a", "Echo");
            find(".statement code");
            assertThat(texts(".statement .katex-display annotation")).isEqualTo(KNOWN);
            assertThat(texts(".statement code")).isEqualTo(List.of("x + \\unknown{y}", "{x"));
            assertThat(texts(".statement .katex-html").toString()).contains("5%+1");
            assertThat(find(".statement svg[style]").getRect().getWidth())
                    .as("the arrow over b")
                    .isBetween(5, 12);
            assertThat(texts(".statement a")).isEqualTo(List.of());
            assertThat(browser.executeScript(
                            "return document.fonts.load('1em KaTeX_Main').then(fonts => fonts.length)"))
                    .isEqualTo(1L);
            assertFitsAPhone();
        }
    }

    private Object texts(String selector) {
        return browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(it => it.textContent)", selector);
    }
}
