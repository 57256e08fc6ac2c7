package gavel.internal.author.export;

import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.Problem;
import gavel.internal.problem.statement.Pictures;
import gavel.internal.problem.statement.StatementText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** Writes the statement and its pictures, in the kinds of file that the format has. */
final class StatementWriter {
    private static final Set<String> IN_LATEX = Set.of("png", "jpg", "jpeg", "pdf");
    private static final Set<String> IN_MARKDOWN = Set.of("png", "jpg", "jpeg", "svg");

    private final Problem problem;
    private final PackageForm form;
    private final PackageZip zip;
    private final Consumer<String> losses;
    private final String folder;

    /** By the picture's file, its name in the statement's folder. */
    private final Map<Path, String> copies = new HashMap<>();

    StatementWriter(Problem problem, PackageForm form, PackageZip zip, Consumer<String> losses) {
        this.problem = problem;
        this.form = form;
        this.zip = zip;
        this.losses = losses;
        folder = form.legacy() ? "problem_statement/" : "statement/";
    }

    void write() {
        Path file = problem.statement();
        Optional<StatementText> read = StatementText.of(problem);
        if (read.isPresent()) {
            write(read.get());
        } else if (file != null) {
            zip.add(zip.allowed(folder, "problem.en.pdf"), MoreFiles.asByteSource(file));
        } else {
            losses.accept("the problem has no statement, so the package's is empty. Write a statement.md.");
            write(new StatementText(problem.folder().resolve("statement.md"), "md", ""));
        }
    }

    private void write(StatementText statement) {
        boolean isMarkdown = statement.kind().equals("md");
        if (isMarkdown) {
            zip.add(folder + (form.legacy() ? "statement.md" : "problem.en.md"), markdown(statement));
        }
        if (!isMarkdown || form.legacy() || form.alsoNeedsLatex()) {
            String tex = latex(statement);
            zip.add(folder + "problem.en.tex", form.alsoNeedsLatex() ? BapcLatex.completed(tex) : tex);
        }
    }

    private String latex(StatementText statement) {
        Function<String, Optional<String>> pictures = source -> picture(statement, source, IN_LATEX, "LaTeX");
        if (statement.kind().equals("tex")) {
            return LatexWriter.header(problem.title())
                    + Pictures.IN_LATEX
                            .matcher(statement.text())
                            .replaceAll(found -> Matcher.quoteReplacement(pictures.apply(found.group(1))
                                    .map(name -> statement.text().substring(found.start(), found.start(1)) + name + "}")
                                    .orElse(LatexWriter.described(found.group(1)))));
        }
        // Plain text is set as paragraphs, because LaTeX breaks no verbatim line.
        String html = statement.kind().equals("txt")
                ? Entities.escape(statement.text()).replace("\n\n", "<p>")
                : statement.html();
        return new LatexWriter(pictures, losses).write(problem.title(), html);
    }

    /** The other judge adds the title itself. The rest is the author's own text, but for pictures whose names had to change. */
    private String markdown(StatementText statement) {
        String title = Pattern.quote(problem.title());
        String text = form.legacy()
                ? statement.text()
                : statement
                        .text()
                        .replaceFirst("\\A\\s*+(?:# ++" + title + "[ #]*+|" + title + " *+\n=++ *+)(?:\n++|\\z)", "");
        for (String source : statement.pictureSources()) {
            String name = picture(
                            statement,
                            source,
                            form.legacy() ? Sets.union(IN_LATEX, IN_MARKDOWN) : IN_MARKDOWN,
                            form.legacy() ? "LaTeX" : "Markdown")
                    .orElse(source);
            text = text.replaceAll(
                    "(]\\(\\s*+<?|]:\\s*+<?|(?i:src)\\s*+=\\s*+[\"']?)" + Pattern.quote(source) + "(?=[\\s)>\"']|\\z)",
                    "$1" + Matcher.quoteReplacement(name));
        }
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    }

    private Optional<String> picture(StatementText statement, String source, Set<String> kinds, String language) {
        Optional<Path> found = statement.pictures().find(source);
        Optional<Path> shown = found.filter(file -> kinds.contains(FileNames.extension(file.toString())));
        if (shown.isEmpty()) {
            losses.accept(
                    found.isEmpty()
                            ? Pictures.missing(source)
                            : "a package's " + language + " cannot show the picture " + Excerpt.line(source, 100)
                                    + ". Save it as PNG or JPEG.");
        }
        return shown.map(file ->
                copies.computeIfAbsent(file, any -> copy(statement.pictures().pathOf(file), file)));
    }

    private String copy(String name, Path file) {
        // A picture must not pass for a statement.
        String path = zip.allowed(folder, name.replaceFirst("^problem(?=\\..*pdf$)", "picture"));
        zip.add(path, MoreFiles.asByteSource(file));
        return path.substring(folder.length());
    }
}
