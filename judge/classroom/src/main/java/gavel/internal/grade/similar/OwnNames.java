package gavel.internal.grade.similar;

import gavel.internal.language.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the names that a student chose from those of a library's functions, without a parser. */
final class OwnNames {
    private static final Set<String> BEFORE_FUNCTION =
            Set.of("def", "fun", "func", "fn", "function", "class", "struct", "#define");
    private static final Set<String> AFTER_PARAMETERS = Set.of("{", "throws", "const");
    private static final Set<String> BEFORE_MEMBER = Set.of(".", "->", "::");

    private final Set<String> functions = new HashSet<>();

    /** The names that stand somewhere without a call, as variables and types do. */
    private final Set<String> values = new HashSet<>();

    /** From one file's tokens, without comments. */
    void learn(List<Token> tokens) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("(")) {
                open.push(i);
            } else if (token.is(")") && !open.isEmpty()) {
                int name = open.pop() - 1;
                if (name >= 0 && isAny(tokens, i + 1, AFTER_PARAMETERS)) {
                    functions.add(tokens.get(name).text());
                }
            } else if (token.kind() == Token.Kind.NAME) {
                if (isAny(tokens, i - 1, BEFORE_FUNCTION)) {
                    functions.add(token.text());
                } else if (!isCalled(tokens, i) && !isAny(tokens, i - 1, BEFORE_MEMBER)) {
                    values.add(token.text());
                }
            }
        }
    }

    /** The same tokens, with the calls of other people's functions made {@link Token.Kind#FIXED}. A member gets a dot, so that {@code System.in} is not the variable {@code in}. */
    List<Token> fixingOthers(boolean listing, List<Token> tokens) {
        List<Token> all = new ArrayList<>(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.NAME && !isOwn(listing, tokens, i)) {
                all.set(i, token.as(Token.Kind.FIXED, token.text()));
            } else if (token.kind() == Token.Kind.NAME && isAny(tokens, i - 1, BEFORE_MEMBER)) {
                all.set(i, token.as(Token.Kind.NAME, "." + token.text()));
            }
        }
        return all;
    }

    private boolean isOwn(boolean listing, List<Token> tokens, int i) {
        String name = tokens.get(i).text();
        if (listing) {
            return name.startsWith(ClassListing.OWN);
        }
        return !isCalled(tokens, i)
                || functions.contains(name)
                || (values.contains(name) && !isAny(tokens, i - 1, BEFORE_MEMBER));
    }

    private static boolean isCalled(List<Token> tokens, int i) {
        return i + 1 < tokens.size() && tokens.get(i + 1).is("(");
    }

    private static boolean isAny(List<Token> tokens, int i, Set<String> fixed) {
        return i >= 0 && i < tokens.size() && tokens.get(i).isAny(fixed);
    }
}
