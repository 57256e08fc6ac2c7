package gavel.internal.inside.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;

/** A place in a stream of bytes, with its line and column, and words for what stands there. */
final class Cursor {
    static final int END = -1;

    private final InputStream in;
    private byte[] buffer = new byte[1 << 14];
    private int at;
    private int limit;
    private long before;
    private long lineStart;
    private long line = 1;

    /** The offset from which bytes are kept for {@link #spelled}. */
    private long kept = Long.MAX_VALUE;

    Cursor(InputStream in) {
        this.in = in;
    }

    int peek() {
        return at < limit || fill() ? buffer[at] & 0xff : END;
    }

    /** Returns the byte that far ahead, which buffers all bytes up to it. */
    int peek(int ahead) {
        while (limit - at <= ahead) {
            if (!fill()) {
                return END;
            }
        }
        return buffer[at + ahead] & 0xff;
    }

    boolean startsWith(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean fill() {
        int spent = (int) Math.min(at, kept - before);
        byte[] next = limit - spent > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, spent, next, 0, limit - spent);
        buffer = next;
        before += spent;
        at -= spent;
        limit -= spent;
        try {
            int read = in.read(buffer, limit, buffer.length - limit);
            limit += Math.max(0, read);
            return read > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text that the part moves past. */
    String spelled(Runnable part) {
        long outer = kept;
        long start = offset();
        kept = Math.min(kept, start);
        part.run();
        kept = outer;
        return new String(buffer, (int) (start - before), (int) (offset() - start), ISO_8859_1);
    }

    long offset() {
        return before + at;
    }

    /** Moves past the byte that was peeked. */
    void advance() {
        if (buffer[at++] == '\n') {
            line++;
            lineStart = before + at;
        }
    }

    long column() {
        return before + at - lineStart + 1;
    }

    Invalid invalid(long column, String why) {
        return invalid(line, column, why);
    }

    private static Invalid invalid(long line, long column, String why) {
        return new Invalid("line " + line + ", column " + column + ": " + why);
    }

    /** Returns a maker of errors that name the current place, even after the cursor has moved on. */
    Function<String, Invalid> here() {
        long thisLine = line;
        long column = column();
        return why -> invalid(thisLine, column, why);
    }

    Invalid expected(String what) {
        return invalid(column(), "expected " + what + ", found " + found());
    }

    private String found() {
        int next = peek();
        if (next == 0 || (before + at == 0 && next >= 0xfe)) {
            return "UTF-16 text. Save the file as UTF-8 without a BOM";
        }
        if (before + at == 0 && next == 0xef) {
            return "a byte-order mark (BOM). Save the file as UTF-8 without a BOM";
        }
        return next == '\r'
                ? "a carriage return, as in Windows (CRLF) line ends. Save the file with LF"
                : describe(next);
    }

    static String describe(int character) {
        return switch (character) {
            case END -> "the end of the file";
            case ' ' -> "a space";
            case '\t' -> "a tab";
            case '\n' -> "a line end";
            default ->
                character > ' ' && character <= '~'
                        ? "\"" + (char) character + "\""
                        : "the byte 0x" + Integer.toHexString(character) + ", which is not printable ASCII";
        };
    }
}
