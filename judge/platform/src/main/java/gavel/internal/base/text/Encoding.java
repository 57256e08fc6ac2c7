package gavel.internal.base.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;

/** How a text file was saved. */
public record Encoding(Charset charset, boolean bom) {
    public static final Encoding PLAIN = new Encoding(UTF_8, false);

    /** From a byte-order mark or UTF-16's zero bytes; else UTF-8 if the file is valid as such, else cp1252. */
    public static Encoding of(byte[] file) {
        return marked(file).orElseGet(() -> com.google.common.base.Utf8.isWellFormed(file) ? PLAIN : windows());
    }

    static Encoding windows() {
        return new Encoding(Charset.forName("windows-1252"), false);
    }

    /** The encoding, if the first bytes of a file give it away. */
    static Optional<Encoding> marked(byte[] start) {
        String head = new String(start, 0, Math.min(start.length, 4), ISO_8859_1);
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return Optional.of(new Encoding(UTF_8, true));
        }
        if (head.equals("\u00ff\u00fe\0\0") || head.equals("\0\0\u00fe\u00ff")) {
            return Optional.of(new Encoding(Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE"), true));
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return Optional.of(new Encoding(start[0] == (byte) 0xff ? UTF_16LE : UTF_16BE, true));
        }
        if (start.length >= 4
                && (start[0] == 0) != (start[1] == 0)
                && (start[2] == 0) == (start[0] == 0)
                && (start[3] == 0) == (start[1] == 0)) {
            return Optional.of(new Encoding(start[1] == 0 ? UTF_16LE : UTF_16BE, false));
        }
        return Optional.empty();
    }

    /** The text of a file in any of these encodings. */
    public static String text(byte[] file) {
        return of(file).decode(file);
    }

    /** The same for prose, into which a character from another editor may have been pasted: in UTF-8, a stray byte is cp1252. */
    public static String prose(byte[] file) {
        if (!marked(file).orElse(PLAIN).charset().equals(UTF_8)) {
            return text(file);
        }
        ByteBuffer bytes = ByteBuffer.wrap(file);
        CharBuffer mixed = CharBuffer.allocate(file.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        int strays = 0;
        for (; decoder.decode(bytes, mixed, true).isError(); strays++) {
            mixed.put(windows().decode(new byte[] {bytes.get()}));
        }
        // In cp1252 too, two letters now and then look like one of UTF-8.
        int saved = file.length - mixed.position();
        return strays > 10 * saved && marked(file).isEmpty()
                ? text(file)
                : mixed.flip().toString().replaceFirst("^\ufeff", "");
    }

    public String decode(byte[] file) {
        return new String(file, charset).substring(bom ? 1 : 0);
    }

    public byte[] encode(String text) {
        return (bom ? "\ufeff" + text : text).getBytes(charset);
    }

    @Override
    public String toString() {
        return charset.equals(UTF_8) && bom ? "UTF-8 with a BOM" : charset.name();
    }
}
