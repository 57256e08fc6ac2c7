package gavel.internal.inside.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A place in a stream of bytes, with its line and column, and words for what stands there. */
final class Cursor {
    static final int END = -1;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 14];
    private int at;
    private int limit;
    private long before;
    private long lineStart;
    private long line = 1;

    Cursor(InputStream in) {
        this.in = in;
    }

    int peek() {
        return at < limit || fill() ? buffer[at] & 0xff : END;
    }

    private boolean fill() {
        before += limit;
        at = 0;
        try {
            limit = Math.max(0, in.read(buffer));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return limit > 0;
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
        return new Invalid("line " + line + ", column " + column + ": " + why);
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
