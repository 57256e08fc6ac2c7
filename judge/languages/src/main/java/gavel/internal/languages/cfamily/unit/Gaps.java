package gavel.internal.languages.cfamily.unit;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import com.google.common.primitives.Bytes;
import gavel.internal.language.Token;
import gavel.internal.languages.cfamily.CSource;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts a statement that fails its test where a function of the tests does not compile, or one of the work is not defined. */
final class Gaps {
    static final String DECLARATION = """
            #ifdef __cplusplus
            extern "C"
            #endif
            __attribute__((noreturn)) void gavel_missing(const char *);
            """;

    /** A function: where its head begins, and its braces. */
    private record Definition(int head, int open, int close) {}

    private Gaps() {}

    /** Lines keep their numbers. A function whose body has gone already goes as a whole. Empty if no error lies in a function. */
    static Optional<String> cut(String text, List<CompileErrors.Fault> faults) {
        StringBuilder cut = new StringBuilder(text);
        for (Definition function : Lists.reverse(functions(text))) {
            Range<Integer> lines =
                    Range.closed(PlainCode.lineAt(text, function.head), PlainCode.lineAt(text, function.close));
            faults.stream()
                    .filter(fault -> fault.lines().stream().anyMatch(lines))
                    .findFirst()
                    .ifPresent(fault -> {
                        boolean isCut = text.startsWith("{gavel_missing(", function.open);
                        int start = isCut ? function.head : function.open;
                        cut.replace(
                                start,
                                function.close + 1,
                                (isCut ? "" : "{" + call(fault.message()) + "}")
                                        + text.substring(start, function.close).replaceAll("[^\\n]", ""));
                    });
        }
        return Optional.of(cut.toString()).filter(other -> !other.equals(text));
    }

    /** Those outside any other. A test's macro looks like one. */
    private static List<Definition> functions(String text) {
        List<Token> tokens = new ArrayList<>();
        CSource.scanOutsideDirectives(text, tokens::add);
        List<Definition> functions = new ArrayList<>();
        int head = -1;
        int open = -1;
        int depth = 0;
        boolean hasParameters = false;
        for (Token token : tokens) {
            String word = token.isCode() ? token.text() : "";
            head = head < 0 ? token.start() : head;
            if (depth > 0) {
                depth += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
                if (depth == 0) {
                    functions.add(new Definition(head, open, token.start()));
                }
            } else if (word.equals("{") && hasParameters) {
                open = token.start();
                depth = 1;
            }
            hasParameters = word.equals(")") || (hasParameters && word.matches("const|override|noexcept|final"));
            head = depth == 0 && word.matches("[;{}]") ? -1 : head;
        }
        return functions;
    }

    /** A source that defines each of these symbols as a failure with its message. */
    static String stubs(Map<String, String> messages) {
        List<String> symbols = List.copyOf(messages.keySet());
        return DECLARATION
                + IntStream.range(0, symbols.size())
                        .mapToObj(i -> "void stub" + i + "(void) __asm__(" + literal(symbols.get(i)) + ");\nvoid stub"
                                + i + "(void) { " + call(messages.getOrDefault(symbols.get(i), "")) + " }\n")
                        .collect(joining());
    }

    private static String call(String message) {
        return "gavel_missing(" + literal(message) + ");";
    }

    static String literal(String text) {
        return Bytes.asList(text.getBytes(StandardCharsets.UTF_8)).stream()
                .map(code -> code > 0 && Character.isLetterOrDigit(code)
                        ? Character.toString(code)
                        : String.format("\\%03o", code & 255))
                .collect(joining("", "\"", "\""));
    }
}
