package gavel.internal.server.statement;

import java.util.List;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.HtmlInline;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.html.HtmlRenderer;

/** CommonMark with tables, in which $...$ and $$...$$ are kept whole, as elements for {@link Sanitiser}. */
final class Markdown implements InlineContentParserFactory {
    private Markdown() {}

    static String html(String text) {
        List<org.commonmark.Extension> tables = List.of(TablesExtension.create());
        Parser parser = Parser.builder()
                .extensions(tables)
                .customInlineContentParserFactory(new Markdown())
                .build();
        return HtmlRenderer.builder().extensions(tables).build().render(parser.parse(text));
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
        formula.setLiteral(Sanitiser.formula(tex, display).outerHtml());
        return ParsedInline.of(formula, scanner.position());
    }
}
