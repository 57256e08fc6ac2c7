package gavel.internal.server.statement;

import gavel.internal.problem.Problem;
import gavel.internal.problem.statement.FalseTags;
import gavel.internal.problem.statement.Markdown;
import gavel.internal.problem.statement.StatementText;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * A statement, ready for a page.
 *
 * @param html empty if there is none, or only a PDF
 */
public record Statement(String html, @Nullable Path pdf) {
    /** {@code files} gives the address of a file that a link names, if students may have it. */
    public static Statement of(Problem problem, Function<String, Optional<String>> files) {
        return StatementText.of(problem)
                .map(read ->
                        new Statement(new Sanitiser(read.pictures(), files).clean(html(read), problem.title()), null))
                .orElseGet(() -> new Statement("", problem.statement()));
    }

    private static String html(StatementText read) {
        return switch (read.kind()) {
            case "md" -> Markdown.html(read.text());
            case "tex" -> Markdown.html(Latex.markdown(read.text()));
            case "html" -> new FalseTags(read.text(), true).escaped(read.text());
            default -> new Element("pre").text(read.text()).outerHtml();
        };
    }
}
