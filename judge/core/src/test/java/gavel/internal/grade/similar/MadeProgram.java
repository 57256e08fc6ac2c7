package gavel.internal.grade.similar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A program of random functions, which a seed decides, written in a language and in a disguise. */
public record MadeProgram(long seed, int functions) {
    private static final List<String> OPERATORS = List.of("+", "-", "*", "^", "&", "|");
    private static final List<String> COMPARISONS = List.of("<", ">", "==", "!=", "<=");

    public String plain(String ending) {
        return write(ending, false);
    }

    /** With other names, comments, another layout, its functions in reverse, and dead code in and between them. */
    public String disguised(String ending) {
        return write(ending, true);
    }

    private String write(String ending, boolean disguised) {
        List<String> all = new ArrayList<>();
        for (int i = 0; i < functions; i++) {
            all.add(function(new Random(seed * 1000 + i), ending, disguised ? "step" + i : "f" + i, disguised));
        }
        if (disguised) {
            Collections.reverse(all);
            all.add(1, function(new Random(-seed), ending, "neverCalled", true));
        }
        String body = String.join("\n", all);
        return ending.equals("java") ? "public class " + (disguised ? "Mine" : "Main") + " {\n" + body + "}\n" : body;
    }

    private static String function(Random random, String ending, String name, boolean disguised) {
        List<String> names = disguised ? List.of("total", "to", "max") : List.of("a", "b", "c");
        boolean python = ending.equals("py");
        String space = disguised ? "" : " ";
        String end = python ? "\n" : disguised ? "; " : ";\n";
        StringBuilder text = new StringBuilder(
                python
                        ? "def " + name + "(" + String.join(", ", names) + "):\n"
                        : "static int " + name + "(int " + String.join(", int ", names) + ") {\n");
        for (int line = 0; line < 6; line++) {
            String left = names.get(random.nextInt(3));
            String value = String.join(
                    space,
                    left,
                    "=",
                    term(random, names),
                    pick(random, OPERATORS),
                    term(random, names),
                    pick(random, OPERATORS),
                    term(random, names));
            String condition =
                    String.join(space, names.get(random.nextInt(3)), pick(random, COMPARISONS), term(random, names));
            if (disguised && line % 2 == 0) {
                text.append(
                        python
                                ? "    # my own idea\n    unused = 0\n"
                                : "/* my own idea */ int unused" + line + " = 0;\n");
            }
            text.append("    ");
            if (random.nextBoolean()) {
                text.append(value).append(end);
            } else if (python) {
                text.append("if ")
                        .append(condition)
                        .append(disguised ? ": " : ":\n        ")
                        .append(value)
                        .append(end);
            } else {
                text.append("if (")
                        .append(condition)
                        .append(disguised ? ")\n{\n" + value + ";\n}\n" : ") " + value + end);
            }
        }
        return text + "    return " + names.get(0) + end + (python ? "" : "}\n");
    }

    private static String term(Random random, List<String> names) {
        return random.nextBoolean() ? pick(random, names) : Integer.toString(random.nextInt(60));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
