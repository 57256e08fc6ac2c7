package gavel.internal.server.statement;

import gavel.internal.problem.Problem;
import gavel.internal.problem.statement.Markdown;
import gavel.internal.problem.statement.StatementText;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * A statement, ready for a page.
 *
 * @param html empty if there is none, or only a PDF
 */
public record Statement(String html, @Nullable Path pdf) {
    public static Statement of(Problem problem) {
        return StatementText.of(problem)
                .map(read -> new Statement(new Sanitiser(read.pictures()).clean(html(read), problem.title()), null))
                .orElseGet(() -> new Statement("", problem.statement()));
    }

    private static String html(StatementText read) {
        return switch (read.kind()) {
            case "md" -> Markdown.html(read.text());
            case "tex" -> Markdown.html(Latex.markdown(read.text()));
            case "html" -> read.text();
            default -> new Element("pre").text(read.text()).outerHtml();
        };
    }
}
