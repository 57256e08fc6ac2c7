package gavel.internal.problem.statement;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few LaTeX commands that packages' statements use in their text, as Markdown. Others stay as they are written. */
final class LatexToMarkdown {
    /** Matches what the rules must not touch: formulas and verbatim text. */
    private static final Pattern LITERAL = Pattern.compile(
            "(?s)(?<!\\\\)\\$\\$?[^$]+\\$\\$?|\\\\\\[(.+?)\\\\]|\\\\begin\\{verbatim}(.*?)\\\\end\\{verbatim}"
                    + "|(?<!\\\\)\\\\\\((.+?)\\\\\\)");

    private static final char MARK = '\uE000';
    private static final String ARGUMENT = "\\{([^{}]*)}";
    private static final Pattern TABLE =
            Pattern.compile("(?s)\\\\begin\\{tabular}\\s*+\\{(?:[^{}]|\\{[^{}]*+})*+}(.*?)\\\\end\\{tabular}");

    /** Signs that are written as commands, or in braces. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("\\{", "{"),
            Map.entry("\\}", "}"),
            Map.entry("{[}", "["),
            Map.entry("{]}", "]"),
            Map.entry("{*}", "*"),
            Map.entry("\\textbackslash{}", "\\"),
            Map.entry("\\textless{}", "<"),
            Map.entry("\\textgreater{}", ">"),
            Map.entry("\\textbar{}", "|"),
            Map.entry("\\textasciitilde{}", "~"),
            Map.entry("\\textasciicircum{}", "^"),
            Map.entry("\\textasciigrave{}", "`"),
            Map.entry("\\textquotesingle{}", "'"),
            Map.entry("-{}", "-"),
            Map.entry(",{}", ","));

    private static final List<Map.Entry<String, String>> RULES = List.of(
            Map.entry("(?m)^[ \\t]*%.*\\R|(?<!\\\\)%.*|^[ \\t]+", ""),
            Map.entry("\\\\problemname" + ARGUMENT, ""),
            Map.entry("\\\\mbox\\{}", ""),
            Map.entry("\\\\texttt" + ARGUMENT, "<code>$1</code>"),
            Map.entry("\\\\(?:sub)*section\\*?" + ARGUMENT, "\n\n## $1\n\n"),
            Map.entry("\\\\(?:emph|textit)" + ARGUMENT, "<em>$1</em>"),
            Map.entry("\\\\textsubscript" + ARGUMENT, "<sub>$1</sub>"),
            Map.entry("\\\\textsuperscript" + ARGUMENT, "<sup>$1</sup>"),
            Map.entry("(?:\\\\(?:textbf|bf)\\s*\\{|\\{\\\\bf\\s+)([^{}]*)}", "<strong>$1</strong>"),
            Map.entry("(?:\\\\it\\s*\\{|\\{\\\\(?:it|em)\\s+)([^{}]*)}", "<em>$1</em>"),
            Map.entry("\\\\href" + ARGUMENT + ARGUMENT, "[$2]($1)"),
            Map.entry("\\\\newline\\s*", "<br>"),
            Map.entry("\\\\hrulefill", "<hr>"),
            Map.entry("\\\\includegraphics(?:\\[[^]]*])?" + ARGUMENT, "![]($1)"),
            Map.entry("\\\\illustration\\{[^{}]*}" + ARGUMENT + ARGUMENT, "![$2]($1)"),
            Map.entry("\\\\caption" + ARGUMENT, "\n\n$1\n\n"),
            Map.entry(
                    "\\\\(?:begin|end)\\{(?:itemize|enumerate|center|figure|quote)}(?:\\[\\w+])?|\\\\centering|\\\\noindent",
                    "\n"),
            Map.entry("\\\\setlength(?:\\{\\\\\\w+}|\\\\\\w+)" + ARGUMENT, ""),
            Map.entry("\\\\item(?![a-zA-Z])\\s*", "\n- "),
            Map.entry("\\\\l?dots\\b", "…"),
            Map.entry("``|''", "\""),
            Map.entry("---?", "–"),
            Map.entry("~|\\\\,", "\u00a0"));

    private LatexToMarkdown() {}

    static String markdown(String tex) {
        List<String> kept = new ArrayList<>();
        String text = LITERAL.matcher(tex.replace(MARK, ' ')).replaceAll(found -> {
            kept.add(literal(found));
            return "" + MARK + (kept.size() - 1) + MARK;
        });
        for (Map.Entry<String, String> sign : SIGNS.entrySet()) {
            kept.add("&#" + (int) sign.getValue().charAt(0) + ";");
            text = text.replace(sign.getKey(), "" + MARK + (kept.size() - 1) + MARK);
        }
        for (Map.Entry<String, String> rule : RULES) {
            text = text.replaceAll(rule.getKey(), rule.getValue());
        }
        text = TABLE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(table(found.group(1), kept)));
        return restored(text, kept);
    }

    /** Writes a match of {@link #LITERAL} as Markdown has it. */
    private static String literal(MatchResult found) {
        if (found.group(1) != null) {
            return "$$" + found.group(1) + "$$";
        }
        if (found.group(2) != null) {
            return "\n```" + found.group(2) + "\n```\n";
        }
        String formula = found.group(3) != null ? "$" + found.group(3) + "$" : found.group();
        return formula.replaceAll("^(\\$+)\\s+|\\s+(\\$+)$", "$1$2");
    }

    private static String restored(String text, List<String> kept) {
        return Pattern.compile(MARK + "(\\d+)" + MARK)
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(kept.get(Integer.parseInt(found.group(1)))));
    }

    /** Turns the rows of a tabular into a Markdown table, whose head is the first row. */
    private static String table(String rows, List<String> kept) {
        List<List<String>> cells = Splitter.on("\\\\")
                .trimResults()
                .omitEmptyStrings()
                .splitToStream(
                        rows.replaceAll("\\\\hline|\\\\cline\\{[^{}]*}", "").replaceAll("\\s+", " "))
                .map(row -> Splitter.onPattern("(?<!\\\\)&")
                        .splitToStream(row)
                        .map(cell -> restored(cell, kept).replace("|", "\\|").replace('\n', ' '))
                        .toList())
                .toList();
        int columns = cells.stream().mapToInt(List::size).max().orElse(0);
        StringBuilder table = new StringBuilder("\n\n");
        for (int row = 0; row < cells.size(); row++) {
            table.append('|').append(String.join("|", cells.get(row))).append(" |");
            table.append(
                    row > 0 ? "\n" : " |".repeat(columns - cells.get(0).size()) + "\n|" + "-|".repeat(columns) + "\n");
        }
        return table + "\n";
    }
}
