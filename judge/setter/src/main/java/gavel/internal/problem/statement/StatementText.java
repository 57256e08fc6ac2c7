package gavel.internal.problem.statement;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * A statement that is text.
 *
 * @param kind the file's extension
 * @param text with Unix line ends and the package's constants; LaTeX is as the package format writes it
 */
public record StatementText(Path file, String kind, String text) {
    private static final Size LARGEST = Size.mib(1);

    /** Empty if the problem has none, or only a PDF. */
    public static Optional<StatementText> of(Problem problem) {
        Path file = problem.statement();
        String kind = file == null ? "" : FileNames.extension(file.toString());
        if (file == null || kind.equals("pdf")) {
            return Optional.empty();
        }
        String text = PackageRules.withConstants(
                        UserFiles.text(file, LARGEST),
                        problem.rules().packaged().constants())
                .replaceAll("\r\n?", "\n");
        return Optional.of(new StatementText(file, kind, kind.equals("tex") ? OlympLatex.body(text) : text));
    }

    /** Returns it as HTML, with whatever markup its author wrote. */
    public String html() {
        return switch (kind) {
            case "md" -> Markdown.html(text);
            case "tex" -> Markdown.html(LatexToMarkdown.markdown(text));
            case "html" -> new FalseTags(text, true).escaped(text);
            default -> new Element("pre").text(text).outerHtml();
        };
    }

    public Pictures pictures() {
        return new Pictures(requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** Returns the paths or addresses of the statement's pictures, as it writes them, each once. */
    public List<String> pictureSources() {
        Stream<String> sources = kind.equals("tex")
                ? Pictures.IN_LATEX
                        .matcher(text.replaceAll("(?<!\\\\)%.*", ""))
                        .results()
                        .map(found -> found.group(1))
                : Jsoup.parse(html()).select("img").eachAttr("src").stream();
        return sources.distinct().toList();
    }
}
