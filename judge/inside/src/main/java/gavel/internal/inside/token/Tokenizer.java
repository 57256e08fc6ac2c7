package gavel.internal.inside.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Splits a stream at white space, in constant memory. A token longer than {@link #PIECE} comes in pieces of exactly
 * that size and a last one that may be empty, so equal tokens always come in equal pieces.
 */
public final class Tokenizer {
    public static final int PIECE = 1 << 16;

    private final InputStream in;
    private byte[] buffer = new byte[512];
    private int start;
    private int end;
    private int limit;
    private long line = 1;
    private long dropped;
    private boolean unfinished;

    public Tokenizer(InputStream in) {
        this.in = in;
    }

    /** Space, tab, line feed, vertical tab, form feed or carriage return. */
    public static boolean isSpace(byte b) {
        return b <= ' ' && (b == ' ' || (b >= '\t' && b <= '\r'));
    }

    /** Moves to the next token, or the next piece of a long one. False at the end of the stream. */
    public boolean next() throws IOException {
        if (!unfinished && !skipSpace()) {
            return false;
        }
        start = end;
        while (true) {
            byte[] bytes = buffer;
            int at = end;
            int stop = limit;
            while (at < stop && !isSpace(bytes[at])) {
                at++;
            }
            end = at;
            unfinished = at - start == PIECE;
            if (at < stop || unfinished || !fill()) {
                return true;
            }
        }
    }

    /** Moves past white space, which drops the current token. False at the end of the stream. */
    public boolean skipSpace() throws IOException {
        while (true) {
            for (; end < limit; end++) {
                byte b = buffer[end];
                if (!isSpace(b)) {
                    return true;
                }
                if (b == '\n') {
                    line++;
                }
            }
            start = end;
            if (!fill()) {
                return false;
            }
        }
    }

    /** Moves the current token to the front and reads on behind it. The buffer grows only for streams that fill it. */
    private boolean fill() throws IOException {
        byte[] next = limit == buffer.length && limit < PIECE ? new byte[Math.min(PIECE, limit * 16)] : buffer;
        System.arraycopy(buffer, start, next, 0, limit - start);
        buffer = next;
        dropped += start;
        limit -= start;
        end -= start;
        start = 0;
        int read = in.read(buffer, limit, buffer.length - limit);
        limit += Math.max(read, 0);
        return read > 0;
    }

    /** Whether more of this token follows. */
    public boolean unfinished() {
        return unfinished;
    }

    public long line() {
        return line;
    }

    /** How many bytes lie before the token; at the end, all. */
    public long offset() {
        return dropped + start;
    }

    public boolean sameAs(Tokenizer other) {
        return Arrays.equals(buffer, start, end, other.buffer, other.start, other.end);
    }

    /** Whether the token starts with this character. */
    public boolean startsWith(char first) {
        return end > start && buffer[start] == first;
    }

    /** The token's value, to within a few units in the last place; NaN if it is not a plain decimal. */
    public double number() {
        return unfinished ? Double.NaN : Decimal.parse(buffer, start, end);
    }

    /** Whether a token that is a number has neither point nor exponent. */
    public boolean isInteger() {
        for (int i = start; i < end; i++) {
            if (buffer[i] == '.' || buffer[i] > '9') {
                return false;
            }
        }
        return true;
    }

    public byte[] bytes() {
        return Arrays.copyOfRange(buffer, start, end);
    }

    public String text() {
        return new String(buffer, start, end - start, UTF_8);
    }
}
