package gavel.internal.stress.learn;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Collects indented Java. A separator is held back and chained before the next call, as in {@code in.space().integer}. */
final class JavaLines {
    private final StringBuilder text = new StringBuilder();
    private String separators = "";
    private int depth;

    JavaLines(int depth) {
        this.depth = depth;
    }

    static String quoted(String string) {
        return "\"" + string.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    static String quoted(List<String> strings) {
        return strings.stream().map(JavaLines::quoted).collect(joining(", "));
    }

    void separator(String literal) {
        separators += switch (literal) {
            case "" -> "";
            case " " -> ".space()";
            case "\n" -> ".newline()";
            default -> ".literal(" + quoted(literal) + ")";
        };
    }

    /** Returns {@code in} with the separators that were held back, to start the next call. */
    String in() {
        String chain = "in" + separators;
        separators = "";
        return chain;
    }

    void line(String statement) {
        flush();
        text.append("    ".repeat(depth)).append(statement).append('\n');
    }

    void block(String opening, Runnable body, String closing) {
        line(opening);
        depth++;
        body.run();
        flush();
        depth--;
        line(closing);
    }

    private void flush() {
        if (!separators.isEmpty()) {
            line(in() + ";");
        }
    }

    String text() {
        flush();
        return text.toString();
    }
}
