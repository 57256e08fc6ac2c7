package gavel.internal.server.statement;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * A statement, ready for a page.
 *
 * @param html empty if there is none, or only a PDF
 */
public record Statement(String html, @Nullable Path pdf) {
    private static final Size LARGEST = Size.mib(1);

    public static Statement of(Problem problem) {
        Path file = problem.statement();
        if (file == null || FileNames.extension(file.toString()).equals("pdf")) {
            return new Statement("", file);
        }
        String text = PackageRules.withConstants(
                Encoding.text(UserFiles.read(file, LARGEST)),
                problem.rules().packaged().constants());
        String html = switch (FileNames.extension(file.toString())) {
            case "md" -> Markdown.html(text);
            case "tex" -> Markdown.html(Latex.markdown(text));
            case "html" -> text;
            default -> new Element("pre").text(text).outerHtml();
        };
        return new Statement(
                new Sanitiser(requireNonNull(file.toAbsolutePath().getParent())).clean(html, problem.title()), null);
    }
}
