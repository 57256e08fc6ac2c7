package gavel.internal.author.export;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Users' text as LaTeX that prints just that text. */
final class TexText {
    private static final Map<String, String> SPECIAL = ImmutableMap.<String, String>builder()
            .put("\\", "\\textbackslash{}")
            .put("~", "\\textasciitilde{}")
            .put("^", "\\textasciicircum{}")
            .put("<", "\\textless{}")
            .put(">", "\\textgreater{}")
            .put("|", "\\textbar{}")
            .put("`", "\\textasciigrave{}")
            // After \item or a line break, LaTeX would take these for an option.
            .put("[", "{[}")
            .put("]", "{]}")
            .put("*", "{*}")
            .put("\u00a0", "~")
            .put("\u2009", "\\,")
            .put("\u202f", "\\,")
            .put("−", "$-$")
            .put("…", "\\ldots{}")
            .buildOrThrow();

    /** By the sign, the command for it in a formula. pdfLaTeX knows few of these signs as they are. */
    static final Map<String, String> SIGNS = signs();

    private TexText() {}

    private static Map<String, String> signs() {
        Map<String, String> signs = new HashMap<>();
        Stream.of(TexSymbols.LETTERS, TexSymbols.OPERATORS, TexSymbols.LARGE)
                .flatMap(table -> new TreeMap<>(table).entrySet().stream())
                .filter(entry -> entry.getValue().charAt(0) > 127)
                .forEach(entry -> signs.putIfAbsent(entry.getValue(), "\\" + entry.getKey()));
        TexSymbols.SPECIAL.forEach((name, sign) -> signs.put(sign, "\\" + name.replaceAll(".$", "{$0}")));
        signs.put("−", "-");
        return Map.copyOf(signs);
    }

    /** Escapes a text, and puts it on one line. */
    static String of(String text) {
        StringBuilder tex = new StringBuilder();
        text.codePoints().forEach(c -> tex.append(character(c)));
        // Two hyphens would become a dash.
        return tex.toString().replaceAll("([-,])(?=\\1)", "$1{}");
    }

    /** Escapes a text as code, which keeps every space and has upright quotes. */
    static String code(String text) {
        return "\\texttt{" + of(text).replace("'", "\\textquotesingle{}").replaceAll("(?<=^| ) ", "\\\\ ") + "}";
    }

    private static String character(int c) {
        String one = Character.toString(c);
        if ("#$%&_{}".contains(one)) {
            return "\\" + one;
        }
        if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
            return Character.isWhitespace(c) ? " " : "";
        }
        return SPECIAL.getOrDefault(one, SIGNS.containsKey(one) ? "$" + SIGNS.get(one) + "$" : one);
    }
}
