package gavel.internal.grade.similar;

import gavel.internal.language.Syntax;
import gavel.internal.language.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts one file's tokens into statements. After a bracket that is never closed, it finds its way again at the next block. */
final class StatementSplitter {
    private static final Set<String> MODIFIERS =
            Set.of("public", "private", "protected", "static", "final", "const", "inline", "pub", "@Override", "\\");
    private static final Set<String> IMPORTS = Set.of("import", "package", "using", "use", "from");
    private static final Set<String> WITH_CONDITION = Set.of("if", "for", "while");
    private static final Set<String> ALONE = Set.of("else", "do");
    private static final Set<String> LABELS = Set.of("case", "default");
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");
    private static final Set<String> INDENTED_HEADS =
            Set.of("if", "elif", "for", "while", "def", "class", "try", "except", "finally");
    private static final Set<String> NEVER_IN_BRACKETS = Set.of("def", "class", "while", "return", "elif");

    private final Syntax syntax;
    private final List<CodeStatement> statements = new ArrayList<>();
    private final List<Token> open = new ArrayList<>();
    private int depth;
    private boolean lineGoesOn;

    private StatementSplitter(Syntax syntax) {
        this.syntax = syntax;
    }

    static List<CodeStatement> split(Syntax syntax, List<Token> tokens) {
        StatementSplitter splitter = new StatementSplitter(syntax);
        tokens.forEach(splitter::take);
        splitter.end();
        return splitter.statements;
    }

    private void take(Token token) {
        if (token.firstOnLine() && !lineGoesOn && endsBefore(token)) {
            end();
        }
        lineGoesOn = token.is("\\");
        if (isSeparator(token)) {
            end();
        } else if (!token.isAny(MODIFIERS) && !(open.isEmpty() && token.is(":"))) {
            open.add(token);
            depth += token.isAny(OPENING) ? 1 : token.isAny(CLOSING) && depth > 0 ? -1 : 0;
            boolean headEnds = token.is(")") && depth == 0 && open.get(0).isAny(WITH_CONDITION);
            if ((open.size() == 1 && token.isAny(ALONE)) || (headEnds && !syntax.isIndented())) {
                end();
            }
        }
    }

    private boolean endsBefore(Token token) {
        return isDirective(token)
                || (!open.isEmpty() && isDirective(open.get(0)))
                || (syntax.endsWithLine() && (depth == 0 || token.isAny(NEVER_IN_BRACKETS)));
    }

    private static boolean isDirective(Token token) {
        return token.kind() == Token.Kind.FIXED && token.text().startsWith("#");
    }

    private boolean isSeparator(Token token) {
        if (token.is(";")) {
            return depth == 0 || !open.get(0).is("for");
        }
        if (token.is(":")) {
            return depth == 0 && !open.isEmpty() && open.get(0).isAny(syntax.isIndented() ? INDENTED_HEADS : LABELS);
        }
        return !syntax.isIndented() && (token.is("{") || token.is("}"));
    }

    private void end() {
        if (!open.isEmpty() && !isIdle()) {
            statements.add(new CodeStatement(List.copyOf(open)));
        }
        open.clear();
        depth = 0;
    }

    /** Where blocks are indented, a string on its own is a comment. */
    private boolean isIdle() {
        Token first = open.get(0);
        return first.isAny(IMPORTS)
                || (isDirective(first) && first.text().startsWith("#include"))
                || (syntax.isIndented() && open.size() == 1 && first.kind() == Token.Kind.TEXT);
    }
}
