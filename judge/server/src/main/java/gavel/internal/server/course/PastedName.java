package gavel.internal.server.course;

import com.google.common.collect.ImmutableMap;
import gavel.internal.language.Language;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names a source that was typed or pasted without a name, so that messages speak of a file that its author knows. */
public final class PastedName {
    private static final Pattern COMMENT_OR_TEXT =
            Pattern.compile("//[^\\n]*+|/\\*[^*]*+(?:\\*(?!/)[^*]*+){0,1000}+\\*/|\"[^\"\\n]*+\"");
    private static final String TYPE = "(?:class|record|enum|interface)\\s++(\\p{javaJavaIdentifierPart}{1,100}+)";
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("(?m)^\\s{0,1}public\\s++(?:(?:final|abstract|sealed)\\s++){0,2}" + TYPE);
    private static final Pattern ANY_TYPE = Pattern.compile("\\b" + TYPE);

    /** By language, what only its sources have. The first that fits is taken. */
    private static final Map<String, Pattern> SIGNS = ImmutableMap.of(
            "kotlin",
            Pattern.compile("(?m)^fun main\\h*+\\("),
            "go",
            Pattern.compile("(?m)^func main\\h*+\\("),
            "rust",
            Pattern.compile("(?m)^fn main\\h*+\\("),
            "javascript",
            Pattern.compile(
                    "(?m)^(?:const|let|var) [^=\\n]{1,80}+=\\h*+require\\(|^(?:process\\.stdin\\.|console\\.log\\()"),
            "cpp",
            Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+<(?:bits/[\\w+.]++|[a-z_]++)>|\\busing namespace\\b|\\bstd::"),
            "c",
            Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+[<\"]"),
            Language.JAVA,
            Pattern.compile("\\b" + TYPE + "[^:;{}()]{0,300}+\\{|\\bvoid\\s++main\\s*+\\(|\\bimport java\\."),
            "python",
            Pattern.compile(
                    "(?m)^\\h*+(?:def \\w++\\(|class \\w++[(:]|import \\w|from [\\w.]++ import )|(?<![.\\w])(?:print|input)\\("));

    private PastedName() {}

    /** {@code chosen} is a language's id, or empty to tell it from the source. */
    public static String of(String source, String chosen, List<Language> allowed) {
        String code = COMMENT_OR_TEXT.matcher(source).replaceAll(" ");
        String id = !chosen.isEmpty()
                ? chosen
                : allowed.size() == 1
                        ? allowed.get(0).id()
                        : SIGNS.entrySet().stream()
                                .filter(sign -> sign.getValue().matcher(code).find())
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElse("");
        Language language = allowed.stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.Kind.MALFORMED.because(
                        "Choose the language of your code, or give its file a name such as Main.java."));
        String stem = !language.isJava()
                ? "main"
                : Stream.of(PUBLIC_TYPE, ANY_TYPE)
                        .flatMap(type -> type.matcher(code).results())
                        .map(found -> found.group(1))
                        .findFirst()
                        .orElse("Main");
        return stem + "." + language.extensions().get(0);
    }
}
