package gavel.internal.problem.statement;

import java.util.regex.Pattern;

/** Polygon writes statements for olymp.sty. Here they become the plain LaTeX of the package format, without title and samples. */
final class OlympLatex {
    private static final String START = "\\begin{problem}";
    private static final int HEADER_ARGUMENTS = 5;
    /** A command that starts a section. The group is the section's heading. */
    private static final Pattern SECTION = Pattern.compile(
            "\\\\((?:In|Out)put(?=File)|Interaction|Scoring|Notes?|Explanations?|Constraints)(?:(?<=put)File)?(?![A-Za-z])");

    private OlympLatex() {}

    /** Converts a statement for olymp.sty, and returns any other LaTeX as it is. */
    static String body(String tex) {
        int start = tex.indexOf(START);
        if (start < 0) {
            return tex;
        }
        String body = tex.substring(afterHeader(tex, start + START.length()))
                .replaceAll(
                        "(?s)\\\\begin\\{(example\\w*)}.*?(?:\\\\end\\{\\1}|\\z)|\\\\Examples?\\b|\\\\end\\{problem}",
                        "")
                .replaceAll("\\\\t(?=\\{)", "\\\\texttt");
        return SECTION.matcher(body).replaceAll("\\\\section*{$1}").strip() + "\n";
    }

    /** The header is the title, the two files and the two limits, each in braces. */
    private static int afterHeader(String tex, int start) {
        int at = start;
        for (int depth = 0, closed = 0; at < tex.length() && closed < HEADER_ARGUMENTS; at++) {
            char c = tex.charAt(at);
            if (depth == 0 && c != '{' && !Character.isWhitespace(c)) {
                break;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            closed += c == '}' && depth == 0 ? 1 : 0;
            at += c == '\\' ? 1 : 0;
        }
        return Math.min(at, tex.length());
    }
}
