package gavel.internal.grade.similar;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import gavel.internal.base.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Cuts a text into tokens with an editor's lexer, which takes any text, whether or not it compiles. */
final class Lexer {
    /** The library's lexers take quadratic time in the length of a line, so a longer one is read in pieces. */
    private static final int LONGEST_PIECE = 1000;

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

    private static final CharMatcher QUOTES = CharMatcher.anyOf("\"'`");
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z8]{1,3}(?=[\"'])");

    /** Names stand there, and so could be changed. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}]*+}|\\$\\w++");

    private final Syntax syntax;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int line = 1;
    private boolean firstOnLine = true;

    private Lexer(Syntax syntax, String text) {
        this.syntax = syntax;
        this.text = text;
    }

    /** Its lines end in LF. A comment of several lines gives a token for each. */
    static List<Token> tokens(Syntax syntax, String text) {
        Lexer lexer = new Lexer(syntax, withoutUnclosed(syntax, text));
        lexer.readLines();
        return lexer.tokens.stream().map(lexer::spelled).toList();
    }

    /** A comment or a long string that is never closed would hide the rest of the file. Its opening becomes spaces. */
    private static String withoutUnclosed(Syntax syntax, String text) {
        String quotes = "\"\"\"";
        if (syntax == Syntax.PYTHON) {
            int last = text.lastIndexOf(quotes);
            boolean odd = Splitter.on(quotes).splitToStream(text).count() % 2 == 0;
            return odd ? text.substring(0, last) + "   " + text.substring(last + quotes.length()) : text;
        }
        int closed = text.lastIndexOf("*/") + 1;
        return text.substring(0, closed) + text.substring(closed).replace("/*", "  ");
    }

    private void readLines() {
        TokenMaker maker = syntax.newLexer();
        char[] characters = text.toCharArray();
        int state = TokenTypes.NULL;
        for (int start = 0; start < characters.length; ) {
            int end = endOfPiece(start);
            boolean inText = state != TokenTypes.NULL && !tokens.isEmpty() && last().kind() == Token.Kind.TEXT;
            var token = maker.getTokenList(new Segment(characters, start, end - start), state, start);
            for (; token != null; token = token.getNextToken()) {
                state = token.getType();
                if (state > TokenTypes.NULL && state != TokenTypes.WHITESPACE) {
                    add(token, inText);
                    inText = false;
                }
            }
            boolean lineEnds = end < characters.length && characters[end] == '\n';
            line += lineEnds ? 1 : 0;
            firstOnLine |= lineEnds;
            start = lineEnds ? end + 1 : end;
        }
    }

    /** A program on one line is cut between two statements, or else between two words. */
    private int endOfPiece(int start) {
        String piece = text.substring(start, Math.min(text.length(), start + LONGEST_PIECE));
        int lineEnd = piece.indexOf('\n');
        if (lineEnd >= 0 || piece.length() < LONGEST_PIECE) {
            return start + (lineEnd >= 0 ? lineEnd : piece.length());
        }
        for (char boundary : new char[] {';', ' '}) {
            int last = piece.lastIndexOf(boundary);
            if (last >= LONGEST_PIECE / 2) {
                return start + last + 1;
            }
        }
        return start + LONGEST_PIECE;
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }

    /** The library splits a comment or a string around a link, and a name around a letter that it does not know. */
    private void add(org.fife.ui.rsyntaxtextarea.Token found, boolean inText) {
        int start = Math.max(found.getOffset(), tokens.isEmpty() ? 0 : last().end());
        int end = Math.min(found.getEndOffset(), text.length());
        if (start >= end || CharMatcher.whitespace().matchesAllOf(text.subSequence(start, end))) {
            return;
        }
        Token.Kind kind = kindOf(found, start, end);
        if (!tokens.isEmpty() && continues(kind, start, inText)) {
            Token before = tokens.remove(tokens.size() - 1);
            tokens.add(new Token(before.kind(), "", before.start(), end, before.line(), before.firstOnLine()));
        } else {
            tokens.add(new Token(kind, "", start, end, line, firstOnLine));
        }
        firstOnLine &= kind == Token.Kind.COMMENT;
    }

    private boolean continues(Token.Kind kind, int start, boolean inText) {
        boolean touches = last().end() == start;
        return switch (last().kind()) {
            case TEXT -> kind == Token.Kind.TEXT && (touches || inText);
            case COMMENT -> kind == Token.Kind.COMMENT && last().line() == line;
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
            case TokenTypes.DATA_TYPE -> syntax == Syntax.PYTHON ? Token.Kind.NAME : Token.Kind.FIXED;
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
        return syntax.endsWithLine() || syntax == Syntax.RUST
                ? PLACEHOLDER.matcher(content).replaceAll("{}")
                : content;
    }
}
