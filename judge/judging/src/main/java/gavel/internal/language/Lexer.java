package gavel.internal.language;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import gavel.internal.base.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/** Cuts a text into tokens with an editor's lexer, which takes any text, whether or not it compiles. */
public final class Lexer {
    /** The library's lexers take quadratic time in the length of a line, so a longer one is read in pieces. */
    private static final int PIECE = 1000;
    /** A piece that ends within a string is read again and longer, up to this length. */
    private static final int LONGEST_PIECE = 16_000;

    /** The library colours these as keywords, but a variable may have such a name. */
    private static final Set<String> SOFT_KEYWORDS = Set.of(
            "exports",
            "module",
            "open",
            "opens",
            "permits",
            "provides",
            "record",
            "requires",
            "to",
            "transitive",
            "uses",
            "with",
            "match",
            "type",
            "print",
            "exec",
            "data",
            "value",
            "field",
            "file",
            "get",
            "set",
            "out",
            "param");

    private static final Pattern COMMENT_OPENING = Pattern.compile("(?<!/)/\\*");
    private static final CharMatcher QUOTES = CharMatcher.anyOf("\"'`");
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z8]{1,3}(?=[\"'])");

    /** A place in a string that holds a name, which a copy could have changed. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}]*+}|\\$\\w++");

    private final Syntax syntax;
    private final String text;
    private final Consumer<Token> reader;
    /** The last token, which the next one may still continue. */
    private @Nullable Token last;

    private int line = 1;
    private boolean firstOnLine = true;

    private Lexer(Syntax syntax, String text, Consumer<Token> reader) {
        this.syntax = syntax;
        this.text = text;
        this.reader = reader;
    }

    /** Hands over one token after another, and keeps none. The text's lines end in LF. A comment gives a token for each line. */
    public static void scan(Syntax syntax, String text, Consumer<Token> reader) {
        String mended = withoutUnclosed(syntax, text);
        // What looks like an opening may itself lie in a comment or a string, as in a line of //*****.
        boolean unclosed = !mended.equals(text) && new Lexer(syntax, text, token -> {}).readLines() != TokenTypes.NULL;
        Lexer lexer = new Lexer(syntax, unclosed ? mended : text, reader);
        lexer.readLines();
        lexer.handOver();
    }

    public static List<Token> tokens(Syntax syntax, String text) {
        List<Token> tokens = new ArrayList<>();
        scan(syntax, text, tokens::add);
        return tokens;
    }

    /** A comment or a long string that is never closed would hide the rest of the file. Its opening becomes spaces. */
    private static String withoutUnclosed(Syntax syntax, String text) {
        String quotes = "\"\"\"";
        if (syntax.isIndented()) {
            int last = text.lastIndexOf(quotes);
            boolean odd = Splitter.on(quotes).splitToStream(text).count() % 2 == 0;
            return odd ? text.substring(0, last) + "   " + text.substring(last + quotes.length()) : text;
        }
        int closed = text.lastIndexOf("*/") + 1;
        return text.substring(0, closed)
                + COMMENT_OPENING.matcher(text.substring(closed)).replaceAll("  ");
    }

    /** Returns the lexer's state at the end, which is {@code NULL} unless a comment or a string is still open. */
    private int readLines() {
        TokenMaker maker = syntax.newLexer();
        char[] characters = text.toCharArray();
        int state = TokenTypes.NULL;
        for (int start = 0, longest = PIECE; start < characters.length; ) {
            int end = endOfPiece(start, longest);
            boolean cut = end < characters.length && characters[end] != '\n';
            boolean inText = state != TokenTypes.NULL && last != null && last.kind() == Token.Kind.TEXT;
            int next = cut ? end : end + 1;
            int nextLongest = PIECE;
            var token = maker.getTokenList(new Segment(characters, start, end - start), state, start);
            for (; token != null; token = token.getNextToken()) {
                state = token.getType();
                boolean halved = cut && token.getEndOffset() >= end;
                if (halved && isUnclosedText(state) && longest < LONGEST_PIECE) {
                    next = token.getOffset();
                    nextLongest = 2 * longest;
                    state = TokenTypes.NULL;
                    break;
                }
                if (halved && state == TokenTypes.COMMENT_EOL) {
                    next = endOfPiece(end, Integer.MAX_VALUE);
                }
                if (state > TokenTypes.NULL && state != TokenTypes.WHITESPACE) {
                    add(token, Math.min(halved ? next : token.getEndOffset(), text.length()), inText);
                    inText = false;
                }
            }
            line += cut ? 0 : 1;
            firstOnLine |= !cut;
            start = next;
            longest = nextLongest;
        }
        return state;
    }

    private static boolean isUnclosedText(int type) {
        return type == TokenTypes.ERROR_STRING_DOUBLE || type == TokenTypes.ERROR_CHAR;
    }

    /** The line's end if that is near enough. A program on one line is cut between two statements, or else between two words. */
    private int endOfPiece(int start, int longest) {
        int end = start;
        while (end < text.length() && end - start < longest && text.charAt(end) != '\n') {
            end++;
        }
        for (char boundary : end - start < longest ? new char[0] : new char[] {';', ' '}) {
            int found = text.substring(start, end).lastIndexOf(boundary);
            if (found >= longest / 2) {
                return start + found + 1;
            }
        }
        return end;
    }

    /** The library splits a comment or a string around a link, and a name around a letter that it does not know. */
    private void add(org.fife.ui.rsyntaxtextarea.Token found, int end, boolean inText) {
        int start = Math.max(found.getOffset(), last == null ? 0 : last.end());
        if (start >= end || CharMatcher.whitespace().matchesAllOf(text.subSequence(start, end))) {
            return;
        }
        Token.Kind kind = kindOf(found, start, end);
        if (last != null && continues(last, kind, start, inText)) {
            last = new Token(last.kind(), "", last.start(), end, last.line(), last.firstOnLine());
        } else {
            handOver();
            last = new Token(kind, "", start, end, line, firstOnLine);
        }
        firstOnLine &= kind == Token.Kind.COMMENT;
    }

    private void handOver() {
        if (last != null) {
            reader.accept(spelled(last));
        }
    }

    private boolean continues(Token before, Token.Kind kind, int start, boolean inText) {
        boolean touches = before.end() == start;
        return switch (before.kind()) {
            case TEXT -> kind == Token.Kind.TEXT && (touches || inText);
            case COMMENT -> kind == Token.Kind.COMMENT && before.line() == line;
            case NAME -> touches && (kind == Token.Kind.NAME || kind == Token.Kind.NUMBER);
            case NUMBER, FIXED -> false;
        };
    }

    private Token.Kind kindOf(org.fife.ui.rsyntaxtextarea.Token found, int start, int end) {
        char first = text.charAt(start);
        return switch (found.getType()) {
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.ERROR_STRING_DOUBLE,
                    TokenTypes.ERROR_CHAR,
                    TokenTypes.REGEX -> Token.Kind.TEXT;
            case TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
                    TokenTypes.ERROR_NUMBER_FORMAT -> Token.Kind.NUMBER;
            case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2 ->
                SOFT_KEYWORDS.contains(text.substring(start, end)) ? Token.Kind.NAME : Token.Kind.FIXED;
            case TokenTypes.DATA_TYPE -> syntax.isIndented() ? Token.Kind.NAME : Token.Kind.FIXED;
            case TokenTypes.LITERAL_BOOLEAN -> Token.Kind.FIXED;
            default ->
                found.isComment()
                        ? Token.Kind.COMMENT
                        : Character.isJavaIdentifierStart(first) ? Token.Kind.NAME : Token.Kind.FIXED;
        };
    }

    private Token spelled(Token token) {
        String written = text.substring(token.start(), token.end());
        String plain = switch (token.kind()) {
            case TEXT -> content(written);
            case NUMBER -> written.toLowerCase(Locale.ROOT).replace("_", "");
            case COMMENT -> Names.plain(written);
            case FIXED -> CharMatcher.whitespace().removeFrom(written);
            case NAME -> written;
        };
        return new Token(token.kind(), plain, token.start(), token.end(), token.line(), token.firstOnLine());
    }

    private String content(String literal) {
        Matcher prefix = PREFIX.matcher(literal);
        String content = QUOTES.trimFrom(prefix.lookingAt() ? literal.substring(prefix.end()) : literal);
        return syntax.hasPlaceholders() ? PLACEHOLDER.matcher(content).replaceAll("{}") : content;
    }
}
