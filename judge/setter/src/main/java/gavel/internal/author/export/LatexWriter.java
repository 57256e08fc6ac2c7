package gavel.internal.author.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.statement.StatementHtml;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** A statement's HTML as LaTeX, within the subset that the package format asks every judge to show. */
final class LatexWriter {
    /** LaTeX stops at a fifth list of one kind within another. */
    private static final int DEEPEST_LIST = 4;

    private static final int WIDEST_TABLE = 80;

    private final Function<String, Optional<String>> pictures;
    private final Consumer<String> losses;
    private int topHeading;
    private int lists;

    /**
     * Above 0 while writing a cell, a heading or a command's argument, where LaTeX allows no paragraphs and no verbatim
     * text.
     */
    private int confined;

    /** {@code pictures} gives the file in the package for a picture's source, if LaTeX can show it. */
    LatexWriter(Function<String, Optional<String>> pictures, Consumer<String> losses) {
        this.pictures = pictures;
        this.losses = losses;
    }

    String write(String title, String html) {
        Element body = StatementHtml.parse(html, title).body();
        topHeading = body.select("h1, h2, h3, h4, h5, h6").stream()
                .mapToInt(LatexWriter::level)
                .min()
                .orElse(1);
        return header(title) + children(body).strip() + "\n";
    }

    static String header(String title) {
        String plain = title.replaceAll("\\p{Cntrl}|\\R", " ");
        return "\\problemname{" + TexText.of(plain) + "}\n"
                + (TexText.of(plain).equals(plain) ? "" : "%% plainproblemname: " + plain + "\n") + "\n";
    }

    private static int level(Element heading) {
        return heading.normalName().charAt(1) - '0';
    }

    private String children(Element parent) {
        StringBuilder tex = new StringBuilder();
        for (org.jsoup.nodes.Node child : parent.childNodes()) {
            String next = child instanceof Element element
                    ? element(element)
                    : child instanceof TextNode text ? TexText.of(text.text()) : "";
            if (next.startsWith("\n\n") || tex.isEmpty() || tex.charAt(tex.length() - 1) == '\n') {
                // One empty line between blocks, and no space at a line's start.
                while (next.startsWith("\n\n") && !tex.isEmpty() && tex.charAt(tex.length() - 1) == '\n') {
                    tex.setLength(tex.length() - 1);
                }
                next = tex.isEmpty() ? next : CharMatcher.is(' ').trimLeadingFrom(next);
            }
            // Two formulas side by side must not read as the start of a displayed one.
            tex.append(next.startsWith("$") && !tex.isEmpty() && tex.charAt(tex.length() - 1) == '$' ? "{}" : "")
                    .append(next);
        }
        return tex.toString();
    }

    private String confined(Element parent) {
        confined++;
        String tex = children(parent);
        confined--;
        return tex;
    }

    private String block(String tex) {
        return confined > 0 ? " " + tex + " " : "\n\n" + tex.strip() + "\n\n";
    }

    private String element(Element element) {

        if (element.hasAttr(StatementHtml.FORMULA)) {
            return formula(
                    element.wholeText(),
                    confined == 0 && element.attr(StatementHtml.FORMULA).equals("block"));
        }

        return switch (element.normalName()) {
            case "em", "i", "var" -> styled("emph", element);
            case "strong", "b", "dt" -> styled("textbf", element);
            case "u" -> styled("underline", element);
            case "del", "s", "strike" -> styled("sout", element);
            case "sup" -> styled("textsuperscript", element);
            case "sub" -> styled("textsubscript", element);
            case "h1", "h2", "h3", "h4", "h5", "h6" -> heading(element);
            case "p", "div", "figure", "figcaption", "center", "dd", "li", "summary" -> block(children(element));
            case "ul", "ol", "blockquote" -> list(element);
            case "code", "tt", "kbd", "samp" -> TexText.code(element.wholeText());
            case "pre" -> code(element.wholeText());
            case "table" -> table(element);
            case "img" -> picture(element);
            case "a" -> link(element);
            case "br" -> confined > 0 ? " " : "\\mbox{}\\newline\n";
            case "hr" -> block("\\noindent\\hrulefill");
            case "script", "style" -> "";
            default -> children(element);
        };
    }

    private String styled(String command, Element element) {
        return "\\" + command + "{" + confined(element) + "}";
    }

    private String heading(Element heading) {
        int below = level(heading) - topHeading;
        String command = confined > 0 || lists > 0 || below > 1 ? "textbf" : below == 0 ? "section*" : "subsection*";
        return block(styled(command, heading));
    }

    private String formula(String tex, boolean display) {
        return TexFormula.of(tex, display).orElseGet(() -> {
            losses.accept("the formula " + Excerpt.line(tex, 60)
                    + " goes into the LaTeX as text: it is incomplete, or has a command that export does not know.");
            return TexText.code(tex);
        });
    }

    private String list(Element list) {
        if (confined > 0 || lists == DEEPEST_LIST || (list.childrenSize() == 0 && !list.nameIs("blockquote"))) {
            return block(children(list));
        }
        lists++;
        String environment = list.nameIs("blockquote") ? "quote" : list.nameIs("ol") ? "enumerate" : "itemize";
        StringBuilder tex = new StringBuilder("\\begin{" + environment + "}\n");
        if (list.nameIs("blockquote")) {
            tex.append(children(list).strip()).append('\n');
        } else {
            int first = list.attr("start").matches("\\d{1,9}") ? Integer.parseInt(list.attr("start")) : 1;
            int number = first;
            for (Element item : list.children()) {
                tex.append(first == 1 ? "\\item " : "\\item[" + number++ + ".] ")
                        .append(children(item).strip())
                        .append('\n');
            }
        }
        lists--;
        return block(tex + "\\end{" + environment + "}");
    }

    /**
     * Sets code as verbatim text only if it is ASCII, which pdfLaTeX knows, and holds nothing that could end the
     * environment.
     */
    private String code(String text) {
        List<String> lines = text.stripTrailing()
                .lines()
                .map(line -> line.replace("\t", "    "))
                .toList();
        String joined = String.join("\n", lines);
        if (confined == 0 && !joined.contains("\\end") && joined.matches("[ -~\n]*+")) {
            return block("\\begin{verbatim}\n" + joined + "\n\\end{verbatim}");
        }
        return block("\\noindent"
                + lines.stream()
                        .map(line -> "\\mbox{}" + TexText.code(line))
                        .collect(joining(confined > 0 ? " " : "\\newline\n")));
    }

    /** If the rows are wider than a page, the columns share its width by their longest texts. */
    private String table(Element table) {
        List<Element> rows = table.select("> tr, > * > tr");
        int columns = rows.stream().mapToInt(Element::childrenSize).max().orElse(0);
        if (columns == 0 || confined > 0) {
            return block(TexText.of(table.text()));
        }
        int[] widths = new int[columns];
        StringBuilder body = new StringBuilder();
        for (Element row : rows) {
            List<String> cells = new ArrayList<>(Collections.nCopies(columns, ""));
            for (int i = 0; i < row.childrenSize(); i++) {
                Element cell = row.child(i);
                widths[i] = Math.max(widths[i], Math.min(cell.text().length(), WIDEST_TABLE) + 3);
                cells.set(
                        i,
                        cell.nameIs("th")
                                ? "\\textbf{" + confined(cell).strip() + "}"
                                : confined(cell).strip());
            }
            body.append(String.join(" & ", cells)).append(" \\\\ \\hline\n");
        }
        int total = IntStream.of(widths).sum();
        StringBuilder shape = new StringBuilder("|");
        for (int i = 0; i < columns; i++) {
            String align = i < rows.get(0).childrenSize() ? rows.get(0).child(i).attr("align") : "";
            shape.append(
                            total > WIDEST_TABLE
                                    ? String.format(
                                            Locale.ROOT,
                                            "p{%.2f\\textwidth}",
                                            Math.max(0.3, 0.97 - 0.03 * columns) * widths[i] / total)
                                    : Map.of("center", "c", "right", "r").getOrDefault(align, "l"))
                    .append('|');
        }
        String caption = table.select("> caption").stream()
                .map(this::confined)
                .map(this::block)
                .collect(joining());
        return block(caption + "\\begin{center}\n\\begin{tabular}{" + shape + "}\n\\hline\n" + body
                + "\\end{tabular}\n\\end{center}");
    }

    private String picture(Element picture) {
        String source = picture.attr("src");
        Element parent = requireNonNull(picture.parent());
        boolean alone =
                confined == 0 && parent.ownText().isBlank() && (parent.childrenSize() == 1 || parent.nameIs("body"));
        return pictures.apply(source)
                .map(file -> alone
                        ? block(
                                "\\begin{center}\n\\includegraphics[width=0.6\\textwidth,height=0.3\\textheight,keepaspectratio]{"
                                        + file + "}\n\\end{center}")
                        : "\\includegraphics[width=0.3\\textwidth,height=0.15\\textheight,keepaspectratio]{" + file
                                + "}")
                .orElseGet(() -> described(
                        picture.attr("alt").isBlank()
                                ? Excerpt.line(FileNames.last(source), 100)
                                : picture.attr("alt")));
    }

    /** What stands for a picture that cannot be shown. */
    static String described(String description) {
        return "\\emph{" + TexText.of("[Picture: " + description + "]") + "}";
    }

    /** Only a plain address becomes a link. Any other on the web is written out. */
    private String link(Element link) {
        String address = link.attr("href");
        String text = confined(link);
        if (address.matches("https?://[\\w./:?=+,-]++")) {
            return "\\href{" + address + "}{" + text + "}";
        }
        return address.startsWith("http") && !address.equals(link.text())
                ? text + " (" + TexText.code(address) + ")"
                : text;
    }
}
