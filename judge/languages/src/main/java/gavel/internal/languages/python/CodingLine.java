package gavel.internal.languages.python;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gavel.internal.base.text.Encoding;
import gavel.internal.languages.command.Sources;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a Python file's {@code coding} line true of the bytes that Python gets. */
public final class CodingLine {
    /** In a comment on the first line, or on the second if the first has no code. */
    private static final Pattern LINE =
            Pattern.compile("\\A((?:[ \\t\\f]*+(?:#.*+)?+\\R)??[ \\t\\f]*+#.{0,2000}?coding[:=][ \\t]*+)([-\\w.]++)");
    /** Names that say nothing of a file that is not UTF-8: those that only Python on Windows knows, and those that cannot be true of it. */
    private static final Pattern UNHELPFUL = Pattern.compile("(?i)mbcs|ansi|dbcs|oem|u8|utf.*|(us.)?ascii");

    private CodingLine() {}

    /** A file that is in the encoding which it names is left for Python to read. Any other becomes UTF-8, and says so. */
    public static byte[] decode(String name, byte[] file, List<String> notes) {
        Matcher line = LINE.matcher(new String(file, ISO_8859_1));
        if (line.find()
                && !UNHELPFUL.matcher(line.group(2)).matches()
                && !Encoding.of(file).bom()) {
            return file;
        }
        return Sources.plain(LINE.matcher(Sources.guess(name, file, notes)).replaceFirst("$1utf-8"));
    }
}
