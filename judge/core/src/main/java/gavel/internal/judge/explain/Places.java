package gavel.internal.judge.explain;

import com.google.common.io.ByteSource;
import gavel.internal.inside.token.Tokenizer;
import gavel.internal.run.Ruling;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Moves a checker's place to where a reader should start comparing. */
final class Places {
    /** A word of more than twice this is shown from this far before its difference. */
    private static final int REACH = 30;

    private Places() {}

    /** The start of the word in each file. Without a place from the checker, that of the first byte that differs. */
    static Ruling.Place start(Ruling.@Nullable Place given, ByteSource answer, ByteSource output) throws IOException {
        long same = given == null ? common(answer, output, false) : 0;
        long inAnswer = wordStart(answer, given == null ? same : given.answer());
        long inOutput = wordStart(output, given == null ? same : given.output());
        long alike = common(answer.slice(inAnswer, Long.MAX_VALUE), output.slice(inOutput, Long.MAX_VALUE), true);
        long skipped = alike > 2 * REACH ? alike - REACH : 0;
        return new Ruling.Place(letterStart(answer, inAnswer + skipped), letterStart(output, inOutput + skipped));
    }

    private static long wordStart(ByteSource file, long place) throws IOException {
        byte[] before =
                file.slice(Math.max(0, place - REACH), Math.min(place, REACH)).read();
        int start = before.length;
        while (start > 0 && isInWord(before[start - 1])) {
            start--;
        }
        return place - (before.length - start);
    }

    private static boolean isInWord(byte b) {
        return b < 0 || Character.isLetterOrDigit(b) || b == '.' || b == '-' || b == '\r';
    }

    /** Not within the bytes of one letter. */
    private static long letterStart(ByteSource file, long place) throws IOException {
        long from = Math.max(0, place - 3);
        byte[] bytes = file.slice(from, place - from + 1).read();
        int at = (int) (place - from);
        while (at > 0 && at < bytes.length && (bytes[at] & 0xc0) == 0x80) {
            at--;
        }
        return from + at;
    }

    private static long common(ByteSource one, ByteSource other, boolean withinAWord) throws IOException {
        try (InputStream first = one.openStream();
                InputStream second = other.openStream()) {
            for (long same = 0; ; ) {
                byte[] these = first.readNBytes(1 << 13);
                byte[] those = second.readNBytes(1 << 13);
                for (int i = 0; i < 1 << 13; i++, same++) {
                    if (i == these.length
                            || i == those.length
                            || these[i] != those[i]
                            || (withinAWord && Tokenizer.isSpace(these[i]))) {
                        return same;
                    }
                }
            }
        }
    }
}
