package gavel.internal.languages.cfamily;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import gavel.internal.language.Lexer;
import gavel.internal.language.Syntax;
import gavel.internal.language.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one pass over a C or C++ file shows, outside its comments and strings.
 *
 * @param readsInput whether it has one of the words by which a program reads
 */
public record CSource(List<Include> includes, boolean readsInput) {
    private static final int MOST_INCLUDES = 1000;
    private static final int LONGEST_HEAD = 1 << 14;
    private static final Pattern INCLUDE =
            Pattern.compile("#[ \\t]*+include[ \\t]*+(\"[^\"\\n]{1,255}+\"|<[^>\\n]{1,255}+>)");

    /** In code with one space after each token. */
    private static final Pattern DEFINITION =
            Pattern.compile("\\b(?!(?:if|for|while|switch|catch) )(\\w++) \\( [^();{}]*+\\) (?:const )?\\{");

    /** A name after a type, unless it begins a prototype or a call that is a whole statement. */
    private static final Pattern DAMAGED_HEAD =
            Pattern.compile("(?<=[\\w*&>] )(?<!return )(\\w++) (?!\\( [^(){}]*+\\) ;)");

    private static final Syntax SYNTAX = new Syntax("cpp", Set.of());
    private static final Pattern DIGIT_GROUP = Pattern.compile("(?<=\\d)'(?=\\d)");
    private static final Pattern CONTINUED = Pattern.compile("(?:\\\\|\\?\\?/)[ \\t\\f\\x0B\\x00]*+\\n");
    private static final Pattern CPP_HEADER = Pattern.compile("\\w++|bits.stdc\\+\\+\\.h");

    /** @param start where the name begins in the text, with its quote or angle bracket */
    record Include(String name, boolean quoted, int start) {
        int end() {
            return start + name.length() + 2;
        }

        /** With the slashes that Windows does not insist on. */
        String path() {
            return name.replace('\\', '/');
        }
    }

    static CSource of(String text, Set<String> readingWords) {
        List<Include> includes = new ArrayList<>();
        Matcher include = INCLUDE.matcher(text);
        Set<String> reading = new HashSet<>();
        scan(text, token -> {
            if (token.isCode() && readingWords.contains(token.text())) {
                reading.add(token.text());
            }
            if (token.isCode()
                    && includes.size() < MOST_INCLUDES
                    && include.region(token.start(), text.length()).lookingAt()) {
                int start = include.start(1);
                includes.add(
                        new Include(text.substring(start + 1, include.end() - 1), text.charAt(start) == '"', start));
            }
        });
        return new CSource(includes, !reading.isEmpty() || readingWords.isEmpty());
    }

    public static void scan(String text, Consumer<Token> reader) {
        // The lexer would take the quote in 1'000 for the start of a character.
        Lexer.scan(SYNTAX, DIGIT_GROUP.matcher(text).replaceAll("0"), reader);
    }

    /** Hands over the tokens that are no comments, and no part of a directive such as {@code #define}. */
    public static void scanOutsideDirectives(String text, Consumer<Token> reader) {
        scan(text, new Consumer<>() {
            private boolean inDirective;
            private boolean continued;

            @Override
            public void accept(Token token) {
                if (token.kind() == Token.Kind.COMMENT) {
                    return;
                }
                if (token.firstOnLine() && !continued) {
                    inDirective = text.charAt(token.start()) == '#';
                }
                continued = text.charAt(token.end() - 1) == '\\';
                if (!inDirective) {
                    reader.accept(token);
                }
            }
        });
    }

    /** The names of the functions that it defines. */
    public static Set<String> functionsOf(String text) {
        return namesIn(text, DEFINITION);
    }

    /** The same for a file that does not compile, whose error may lie in a function's head. */
    static Set<String> functionsOfBroken(String text) {
        return Sets.union(functionsOf(text), namesIn(text, DAMAGED_HEAD));
    }

    private static Set<String> namesIn(String text, Pattern pattern) {
        StringBuilder code = new StringBuilder();
        Lexer.scan(SYNTAX, text, token -> code.append(token.isCode() ? token.text() + " " : ""));
        return pattern.matcher(code).results().map(found -> found.group(1)).collect(toSet());
    }

    /** Whether it includes a header that only C++ has. */
    static boolean looksLikeCpp(String text) {
        return !text.contains("__cplusplus")
                && of(text, Set.of()).includes().stream()
                        .anyMatch(include -> !include.quoted()
                                && CPP_HEADER.matcher(include.name()).matches());
    }

    /** The header that it includes before all else but comments. Empty too if a line is continued before that. */
    static Optional<String> openingInclude(String text) {
        String head = text.substring(0, Math.min(text.length(), LONGEST_HEAD));
        int i = Lexer.tokens(SYNTAX, head).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .mapToInt(Token::start)
                .findFirst()
                .orElse(0);
        Matcher include = INCLUDE.matcher(text).region(i, text.length());
        return include.lookingAt() && !CONTINUED.matcher(text).region(0, i).find()
                ? Optional.of(text.substring(include.start(1) + 1, include.end() - 1))
                : Optional.empty();
    }
}
