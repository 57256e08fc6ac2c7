package gavel.internal.problem.statement;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Parses a statement's HTML, in the same way for a page and for an export. */
public final class StatementHtml {
    /** The attribute of a span whose text is TeX. It is "block" or "inline". */
    public static final String FORMULA = "data-formula";

    /** How imported HTML marks formulas: $$$inline$$$ and \(inline\), or $$displayed$$ and \[displayed\]. */
    private static final Pattern MARKED =
            Pattern.compile("(?s)\\$\\$\\$(.+?)\\$\\$\\$|\\\\\\((.+?)\\\\\\)|\\$\\$(.+?)\\$\\$|\\\\\\[(.+?)\\\\]");

    private StatementHtml() {}

    /** Puts each formula in a {@link #FORMULA} span, and drops a heading that repeats the problem's title. */
    public static Document parse(String html, String title) {
        Document page = Jsoup.parse(html);
        page.select("h1").stream()
                .filter(heading -> heading.text().equals(title))
                .forEach(Element::remove);
        page.body().nodeStream(TextNode.class).toList().forEach(StatementHtml::markFormulas);
        return page;
    }

    static Element formula(String tex, boolean display) {
        return new Element("span").attr(FORMULA, display ? "block" : "inline").text(tex);
    }

    private static void markFormulas(TextNode node) {
        if (requireNonNull(node.parent()).closest("pre, code, [" + FORMULA + "]") != null) {
            return;
        }
        String text = node.getWholeText();
        int done = 0;
        for (Matcher found = MARKED.matcher(text); found.find(); done = found.end()) {
            int kind = 1;
            while (found.group(kind) == null) {
                kind++;
            }
            node.before(new TextNode(text.substring(done, found.start())));
            node.before(formula(found.group(kind), kind > 2));
        }
        node.text(text.substring(done));
    }
}
