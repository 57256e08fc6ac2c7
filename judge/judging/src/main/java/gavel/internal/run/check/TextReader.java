package gavel.internal.run.check;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;

/**
 * A stream's characters, in constant memory, with a short view to either side. It reads UTF-8, and takes any byte that is not
 * part of that as cp1252. Every line end is {@code \n}, a no-break space is a space, an accent is one with its letter, and there is no BOM.
 */
final class TextReader {
    static final int END = -1;

    /** How far {@link #peek} sees to either side. */
    static final int SIGHT = 64;

    private final InputStream in;
    private final byte[] bytes = new byte[4096];
    private final int[] text = new int[1024];
    private final long[] offsets = new long[text.length];
    private long droppedBytes;
    private int byteAt;
    private int byteLimit;
    private int at;
    private int limit;
    private boolean drained;
    private boolean decoded;
    private boolean afterReturn;
    private long line = 1;

    TextReader(InputStream in) throws IOException {
        this.in = in;
        fill();
    }

    static boolean isSpace(int character) {
        return character <= ' '
                ? character == ' ' || (character >= '\t' && character <= '\r')
                : character > 0x7f && Character.isSpaceChar(character);
    }

    static boolean isNoBreakSpace(int character) {
        return character == 0xa0 || character == 0x2007 || character == 0x202f;
    }

    int current() {
        return at < limit ? text[at] : END;
    }

    /** The character so many places after the current one, or before it; {@link #END} outside the text. */
    int peek(int offset) {
        int index = at + offset;
        return index >= 0 && index < limit ? text[index] : END;
    }

    boolean atLineEnd() {
        return at == limit || text[at] == '\n';
    }

    long line() {
        return line;
    }

    /** How many bytes lie before the current character; at the end, all. */
    long offset() {
        return at < limit ? offsets[at] : droppedBytes + byteAt;
    }

    /** Does nothing at the end. */
    void advance() throws IOException {
        if (at < limit && text[at++] == '\n') {
            line++;
        }
        if (limit - at <= SIGHT && !decoded) {
            fill();
        }
    }

    private void fill() throws IOException {
        int dropped = Math.max(0, at - SIGHT);
        System.arraycopy(text, dropped, text, 0, limit - dropped);
        System.arraycopy(offsets, dropped, offsets, 0, limit - dropped);
        at -= dropped;
        limit -= dropped;
        while (limit < text.length) {
            if (byteLimit - byteAt < 4 && !drained) {
                read();
            }
            if (byteAt == byteLimit) {
                decoded = true;
                return;
            }
            offsets[limit] = droppedBytes + byteAt;
            int character = bytes[byteAt] >= 0 ? bytes[byteAt++] : decode();
            if (character != 0xfeff && !(character == '\n' && afterReturn) && !joinsTheLast(character)) {
                text[limit++] = character == '\r' ? '\n' : isNoBreakSpace(character) ? ' ' : character;
            }
            afterReturn = character == '\r';
        }
    }

    /** A Mac may save an accent apart from its letter, and a Korean syllable in parts. */
    private boolean joinsTheLast(int character) {
        if (character < 0x300
                || limit == 0
                || !(Character.getType(character) == Character.NON_SPACING_MARK
                        || (character >= 0x1161 && character <= 0x11c2))) {
            return false;
        }
        String joined = Normalizer.normalize(
                Character.toString(text[limit - 1]) + Character.toString(character), Normalizer.Form.NFC);
        if (joined.codePointCount(0, joined.length()) > 1) {
            return false;
        }
        text[limit - 1] = joined.codePointAt(0);
        return true;
    }

    private void read() throws IOException {
        int kept = byteLimit - byteAt;
        System.arraycopy(bytes, byteAt, bytes, 0, kept);
        droppedBytes += byteAt;
        byteAt = 0;
        byteLimit = kept + in.readNBytes(bytes, kept, bytes.length - kept);
        drained = byteLimit < bytes.length;
    }

    private int decode() {
        int first = bytes[byteAt] & 0xff;
        int length = first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : 2;
        if (byteAt + length > byteLimit || !com.google.common.base.Utf8.isWellFormed(bytes, byteAt, length)) {
            byteAt++;
            return Windows.character(first);
        }
        int character = first & (0xff >> (length + 1));
        for (int i = 1; i < length; i++) {
            character = character << 6 | (bytes[byteAt + i] & 0x3f);
        }
        byteAt += length;
        return character;
    }

    /** Loaded only for text that needs it. */
    private static final class Windows {
        private static final String UPPER_HALF = upperHalf();

        private static String upperHalf() {
            byte[] all = new byte[128];
            for (int i = 0; i < all.length; i++) {
                all[i] = (byte) (128 + i);
            }
            return new String(all, java.nio.charset.Charset.forName("windows-1252"));
        }

        /** The five bytes that cp1252 leaves undefined map to themselves, so that they do not compare as equal. */
        static int character(int value) {
            char known = UPPER_HALF.charAt(value - 128);
            return known == 0xfffd ? value : known;
        }
    }
}
