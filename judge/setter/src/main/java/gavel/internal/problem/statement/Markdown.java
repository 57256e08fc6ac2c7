package gavel.internal.problem.statement;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.nodes.Element;

/** CommonMark with tables, in which $...$ and $$...$$ are kept whole. The HTML holds whatever markup the author wrote. */
public final class Markdown implements InlineContentParserFactory {
    /** The attribute of a span whose text is TeX. It is "block" or "inline". */
    public static final String FORMULA = "data-formula";

    /** How often in a row a false tag at the start of a line is made a paragraph again. */
    private static final int MOST_REREADINGS = 20;

    private Markdown() {}

    /** What only looks like a tag stays text. */
    public static String html(String text) {
        return html(text, new FalseTags(text, false), MOST_REREADINGS);
    }

    private static String html(String text, FalseTags tags, int rereadings) {
        return html(
                text,
                document -> document.accept(new AbstractVisitor() {
                    @Override
                    public void visit(HtmlInline node) {
                        if (!node.getLiteral().startsWith("<span " + FORMULA)) {
                            node.setLiteral(tags.escaped(node.getLiteral()));
                        }
                    }

                    @Override
                    public void visit(HtmlBlock node) {
                        String block = node.getLiteral();
                        node.setLiteral(
                                rereadings > 0 && tags.opens(block)
                                        ? html(block.replaceFirst("<", "&lt;"), tags, rereadings - 1)
                                        : tags.escaped(block));
                    }
                }));
    }

    private static String html(String text, Consumer<org.commonmark.node.Node> change) {
        List<org.commonmark.Extension> tables = List.of(TablesExtension.create());
        org.commonmark.node.Node document = Parser.builder()
                .extensions(tables)
                .customInlineContentParserFactory(new Markdown())
                .build()
                .parse(text);
        change.accept(document);
        return HtmlRenderer.builder().extensions(tables).build().render(document);
    }

    /** Stands for a formula until it is set. */
    public static Element formula(String tex, boolean display) {
        return new Element("span").attr(FORMULA, display ? "block" : "inline").text(tex);
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return Markdown::formula;
    }

    /** A single dollar needs its formula close to it on both sides, so that prices stay prices. Code stays code. */
    private static ParsedInline formula(InlineParserState state) {
        Scanner scanner = state.scanner();
        boolean display = scanner.matchMultiple('$') > 1;
        Position start = scanner.position();
        while (scanner.hasNext() && scanner.peek() != '$' && scanner.peek() != '`') {
            if (!scanner.next('\\') || scanner.hasNext()) {
                scanner.next();
            }
        }
        String tex = scanner.getSource(start, scanner.position()).getContent();
        if (!scanner.next(display ? "$$" : "$")
                || (!display && (!tex.equals(tex.strip()) || Character.isDigit(scanner.peek())))) {
            return ParsedInline.none();
        }
        HtmlInline formula = new HtmlInline();
        formula.setLiteral(formula(tex, display).outerHtml());
        return ParsedInline.of(formula, scanner.position());
    }
}
