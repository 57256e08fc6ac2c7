package gavel.internal.judge.explain;

import com.google.common.base.Ascii;
import com.google.common.io.ByteSource;
import gavel.internal.inside.token.Tokenizer;
import gavel.internal.run.Ruling;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Moves a checker's place to where a reader should start comparing. */
final class DiffStart {
    /** A word of more than twice this is shown from this far before its difference. */
    private static final int REACH = 30;

    private DiffStart() {}

    /**
     * Returns the start of the word that differs, in each file. If the checker gave no place, it is the word at the
     * first byte that differs.
     */
    static Ruling.Place start(Ruling.@Nullable Place given, ByteSource answer, ByteSource output) throws IOException {
        Ruling.Place place = given == null ? firstDifference(answer, output) : given;
        int back = sharedStartOfWord(before(answer, place.answer()), before(output, place.output()));
        long inAnswer = place.answer() - back;
        long inOutput = place.output() - back;
        long alike = commonInAWord(answer.slice(inAnswer, Long.MAX_VALUE), output.slice(inOutput, Long.MAX_VALUE));
        long skipped = alike > 2 * REACH ? alike - REACH : 0;
        return new Ruling.Place(letterStart(answer, inAnswer + skipped), letterStart(output, inOutput + skipped));
    }

    private static byte[] before(ByteSource file, long place) throws IOException {
        return file.slice(Math.max(0, place - REACH), Math.min(place, REACH)).read();
    }

    /**
     * Counts back to the word's start, over bytes that both files have. Where one file has ended, its last word was
     * accepted.
     */
    private static int sharedStartOfWord(byte[] wanted, byte[] given) {
        int length = 0;
        while (length < Math.min(wanted.length, given.length)) {
            byte want = wanted[wanted.length - 1 - length];
            if (!isInWord(want)
                    || Ascii.toLowerCase((char) want) != Ascii.toLowerCase((char) given[given.length - 1 - length])) {
                break;
            }
            length++;
        }
        return length;
    }

    private static boolean isInWord(byte b) {
        return b < 0 || Character.isLetterOrDigit(b) || b == '.' || b == '-' || b == '\r';
    }

    /** Moves a place back until it is not within a UTF-8 character or a CRLF. */
    private static long letterStart(ByteSource file, long place) throws IOException {
        long from = Math.max(0, place - 3);
        byte[] bytes = file.slice(from, place - from + 1).read();
        int at = (int) (place - from);
        while (at > 0
                && at < bytes.length
                && ((bytes[at] & 0xc0) == 0x80 || (bytes[at] == '\n' && bytes[at - 1] == '\r'))) {
            at--;
        }
        return from + at;
    }

    private static long commonInAWord(ByteSource one, ByteSource other) throws IOException {
        try (InputStream first = one.openBufferedStream();
                InputStream second = other.openBufferedStream()) {
            long same = 0;
            for (int b; (b = first.read()) >= 0 && b == second.read() && !Tokenizer.isSpace((byte) b); ) {
                same++;
            }
            return same;
        }
    }

    /** A carriage return that only one of them has before a line's end is no difference. */
    private static Ruling.Place firstDifference(ByteSource answer, ByteSource output) throws IOException {
        try (InputStream wanted = answer.openBufferedStream();
                InputStream given = output.openBufferedStream()) {
            for (long inAnswer = 0, inOutput = 0; ; inAnswer++, inOutput++) {
                int want = wanted.read();
                int got = given.read();
                if (want == '\r' && got == '\n' && wanted.read() == '\n') {
                    inAnswer++;
                } else if (got == '\r' && want == '\n' && given.read() == '\n') {
                    inOutput++;
                } else if (want != got || want < 0) {
                    return new Ruling.Place(inAnswer, inOutput);
                }
            }
        }
    }
}
