package gavel.internal.grade.similar;

import static java.util.Objects.requireNonNull;

import gavel.internal.language.Languages;
import gavel.internal.language.Lexer;
import gavel.internal.language.Syntax;
import gavel.internal.language.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One file as statements, with its comments apart. Layout, braces, imports and modifiers are gone. */
record ParsedFile(String path, Syntax syntax, List<CodeStatement> statements, List<Token> comments) {
    /** Only a library's function keeps its name. All files of a program are read together, to tell which those are. */
    static List<ParsedFile> allOf(Map<String, String> texts, Languages languages) {
        Map<String, List<Token>> lexed = new LinkedHashMap<>();
        OwnNames own = new OwnNames();
        texts.forEach((path, text) -> {
            lexed.put(path, Lexer.tokens(languages.syntaxOf(path).orElseThrow(), text));
        });
        Map<String, List<Token>> code = new LinkedHashMap<>();
        lexed.forEach((path, tokens) -> code.put(
                path,
                tokens.stream()
                        .filter(token -> token.kind() != Token.Kind.COMMENT)
                        .toList()));
        code.values().forEach(own::learn);
        List<ParsedFile> files = new ArrayList<>();
        code.forEach((path, tokens) -> {
            Syntax syntax = languages.syntaxOf(path).orElseThrow();
            files.add(new ParsedFile(
                    path,
                    syntax,
                    StatementSplitter.split(syntax, own.fixingOthers(SubmittedCode.isClass(path), tokens)),
                    requireNonNull(lexed.get(path)).stream()
                            .filter(token -> token.kind() == Token.Kind.COMMENT)
                            .toList()));
        });
        return files;
    }
}
