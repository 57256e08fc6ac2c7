package gavel.internal.server.statement;

import gavel.internal.problem.Problem;
import gavel.internal.problem.statement.StatementHtml;
import gavel.internal.problem.statement.StatementText;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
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
                        new Statement(new Sanitiser(read.pictures(), files).clean(read.html(), problem.title()), null))
                .orElseGet(() -> new Statement("", problem.statement()));
    }

    public boolean hasFormulas() {
        return html.contains(StatementHtml.FORMULA);
    }
}
