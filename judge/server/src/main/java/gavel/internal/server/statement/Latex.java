package gavel.internal.server.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few LaTeX commands that packages' statements use in their text, as Markdown. Others stay as they are written. */
final class Latex {
    /** What is left alone: formulas and verbatim text. */
    private static final Pattern LITERAL = Pattern.compile(
            "(?s)(?<!\\\\)\\$\\$?[^$]+\\$\\$?|\\\\\\[(.+?)\\\\]|\\\\begin\\{verbatim}(.*?)\\\\end\\{verbatim}");

    private static final char MARK = '\uE000';
    private static final String ARGUMENT = "\\{([^{}]*)}";
    private static final List<Map.Entry<String, String>> RULES = List.of(
            Map.entry("(?m)^[ \\t]*%.*\\R|(?<!\\\\)%.*|^[ \\t]+", ""),
            Map.entry("\\\\problemname" + ARGUMENT, ""),
            Map.entry("\\\\(?:sub)*section\\*?" + ARGUMENT, "\n\n## $1\n\n"),
            Map.entry("\\\\(?:emph|textit)" + ARGUMENT, "<em>$1</em>"),
            Map.entry("\\\\textbf" + ARGUMENT, "<strong>$1</strong>"),
            Map.entry("\\\\texttt" + ARGUMENT, "<code>$1</code>"),
            Map.entry("\\\\includegraphics(?:\\[[^]]*])?" + ARGUMENT, "![]($1)"),
            Map.entry("\\\\illustration\\{[^{}]*}" + ARGUMENT + ARGUMENT, "![$2]($1)"),
            Map.entry("\\\\caption" + ARGUMENT, "\n\n$1\n\n"),
            Map.entry(
                    "\\\\(?:begin|end)\\{(?:itemize|enumerate|center|figure)}(?:\\[\\w+])?|\\\\centering|\\\\noindent",
                    "\n"),
            Map.entry("\\\\item\\s*", "\n- "),
            Map.entry("\\\\l?dots\\b", "…"),
            Map.entry("``|''", "\""),
            Map.entry("---?", "–"),
            Map.entry("~|\\\\,", "\u00a0"));

    private Latex() {}

    static String markdown(String tex) {
        List<String> kept = new ArrayList<>();
        String text = LITERAL.matcher(tex.replace(MARK, ' ')).replaceAll(found -> {
            kept.add(
                    found.group(1) != null
                            ? "$$" + found.group(1) + "$$"
                            : found.group(2) != null
                                    ? "\n```" + found.group(2) + "\n```\n"
                                    : found.group().replaceAll("^(\\$+)\\s+|\\s+(\\$+)$", "$1$2"));
            return "" + MARK + (kept.size() - 1) + MARK;
        });
        for (Map.Entry<String, String> rule : RULES) {
            text = text.replaceAll(rule.getKey(), rule.getValue());
        }
        return Pattern.compile(MARK + "(\\d+)" + MARK)
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(kept.get(Integer.parseInt(found.group(1)))));
    }
}
