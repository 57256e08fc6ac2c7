package gavel.internal.problem.statement;

import java.util.List;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.html.HtmlRenderer;

/** CommonMark with tables, in which $...$ and $$...$$ are kept whole. The HTML holds whatever markup the author wrote. */
final class Markdown implements InlineContentParserFactory {

    /**
     * CommonMark takes a paragraph that begins with a false tag for HTML. It is escaped and parsed again, at most this
     * often.
     */
    private static final int MOST_REREADINGS = 20;

    private Markdown() {}

    /** Renders Markdown. What only looks like a tag stays text. */
    static String html(String text) {
        return html(text, new FalseTags(text, false), MOST_REREADINGS);
    }

    private static String html(String text, FalseTags tags, int rereadings) {
        List<Extension> tables = List.of(TablesExtension.create());
        Node document = Parser.builder()
                .extensions(tables)
                .customInlineContentParserFactory(new Markdown())
                .build()
                .parse(text);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(HtmlInline node) {
                if (!node.getLiteral().startsWith("<span " + StatementHtml.FORMULA)) {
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
        });
        return HtmlRenderer.builder().extensions(tables).build().render(document);
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return Markdown::formula;
    }

    /**
     * Parses a formula. Between single dollars it may not begin or end with a space, so "$5 or $6" stays text. It never
     * reaches into code.
     */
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
        formula.setLiteral(StatementHtml.formula(tex, display).outerHtml());
        return ParsedInline.of(formula, scanner.position());
    }
}
