package gavel.internal.languages.python;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gavel.internal.base.text.Encoding;
import gavel.internal.languages.command.Sources;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a Python file as its {@code coding} line says, and makes that line true of the UTF-8 that Python then gets. */
public final class CodingLine {
    private static final int LOOKED_AT = 2000;
    private static final Pattern NAME = Pattern.compile("coding[:=][ \\t]*+([-\\w.]++)");
    private static final Pattern COMMENT = Pattern.compile("[ \\t\\f]*+(#[^\\r\\n]*+)?+(?:\\r\\n|\\r|\\n|\\z)");

    /** Names that only Python on Windows knows, and Python's own names for UTF-8. */
    private static final Pattern GUESSED = Pattern.compile("(?i)mbcs|ansi|dbcs|oem|u8|utf|utf.?8.*");

    /** To Java these are Microsoft's or IBM's variants, or unknown. */
    private static final Map<String, String> ALIASES = Map.of(
            "cp932", "windows-31j", "cp949", "x-windows-949", "cp950", "x-windows-950", "cp874", "x-windows-874");

    private CodingLine() {}

    public static byte[] decode(String name, byte[] file, List<String> notes) {
        Encoding seen = Encoding.of(file);
        String head = new String(file, 0, Math.min(file.length, LOOKED_AT), ISO_8859_1);
        // A byte-order mark says more than a line that was copied from somewhere.
        Optional<String> declared = find(head)
                .map(found -> found.group(1))
                .filter(coding -> !seen.bom() && !GUESSED.matcher(coding).matches());
        Optional<Charset> charset = declared.flatMap(CodingLine::charset);
        if (declared.isPresent() && charset.isEmpty()) {
            // Python may know it, and else says that it does not.
            return file;
        }
        String text = charset.flatMap(each -> strictly(file, each)).orElseGet(() -> Sources.guess(name, file, notes));
        return Sources.plain(find(text)
                .map(found -> text.substring(0, found.start(1)) + "utf-8" + text.substring(found.end(1)))
                .orElse(text));
    }

    /** In a comment on the first line, or on the second if the first has no code. */
    private static Optional<Matcher> find(String text) {
        Matcher line = COMMENT.matcher(text);
        for (int i = 0, start = 0; i < 2 && line.region(start, text.length()).lookingAt(); i++, start = line.end()) {
            Matcher name = NAME.matcher(text).region(start, line.end());
            if (name.find()) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    private static Optional<Charset> charset(String coding) {
        String name = coding.toLowerCase(Locale.ROOT);
        return Stream.of(
                        ALIASES.getOrDefault(name, name),
                        name.replace('_', '-'),
                        name.replace("-", "").replace("_", ""))
                .filter(each ->
                        !each.isEmpty() && Character.isLetterOrDigit(each.charAt(0)) && Charset.isSupported(each))
                .map(Charset::forName)
                .findFirst();
    }

    /** Empty if the bytes are not in it, or if the coding line itself would not be. */
    private static Optional<String> strictly(byte[] file, Charset charset) {
        try {
            return Optional.of(
                            charset.newDecoder().decode(ByteBuffer.wrap(file)).toString())
                    .filter(text -> find(text).isPresent());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
