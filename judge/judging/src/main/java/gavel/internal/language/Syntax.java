package gavel.internal.language;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Spelling;
import gavel.internal.base.yaml.Node;
import java.util.List;
import java.util.Set;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenMakerFactory;

/**
 * How a language's text is cut into tokens. Two languages with the same syntax can be compared with each other.
 *
 * @param lexer the name of one of RSyntaxTextArea's, without its {@code text/}
 * @param traits the words under {@code lexer-traits}
 */
public record Syntax(String lexer, Set<String> traits) {
    public static final String LINE_ENDS = "line-ends";
    private static final String PLACEHOLDERS = "placeholders";
    public static final String INDENTED = "indented";
    private static final String STYLE = "text/";

    static String knownLexer(String name) {
        Set<String> styles = TokenMakerFactory.getDefaultInstance().keySet();
        if (!styles.contains(STYLE + name)) {
            throw new IllegalArgumentException("there is no lexer \"" + Excerpt.line(name, 40) + "\". "
                    + Spelling.hint(
                            name, styles.stream().map(FileNames::last).sorted().toList()));
        }
        return name;
    }

    static List<String> traits(Node node) {
        if (!List.of(LINE_ENDS, PLACEHOLDERS, INDENTED).containsAll(node.words())) {
            throw node.mistake("the traits are " + LINE_ENDS + ", " + PLACEHOLDERS + " and " + INDENTED + ".");
        }
        return node.words();
    }

    /** Whether a line's end outside brackets ends a statement. */
    public boolean endsWithLine() {
        return traits.contains(LINE_ENDS);
    }

    /** Whether a string may hold names, in braces or after a dollar sign. */
    boolean hasPlaceholders() {
        return traits.contains(PLACEHOLDERS);
    }

    /** Whether a block begins after a colon and is indented, and long comments are strings in triple quotes. */
    public boolean isIndented() {
        return traits.contains(INDENTED);
    }

    /** A lexer has state, and so serves one text. */
    TokenMaker newLexer() {
        return TokenMakerFactory.getDefaultInstance().getTokenMaker(STYLE + lexer);
    }
}
