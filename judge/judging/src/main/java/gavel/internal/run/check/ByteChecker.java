package gavel.internal.run.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.run.Ruling;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Compares every byte, except that CRLF is LF. */
public final class ByteChecker implements OutputChecker {
    private static final int END = -1;

    /** Enough bytes for what a message shows, in any script. */
    private static final int QUOTED = 4 * CheckerMessages.SHOWN;

    @Override
    public Ruling check(ByteSource input, ByteSource answer, ByteSource output) {
        return SideBySide.run(answer, output, (expected, actual) -> compare(new Bytes(expected), new Bytes(actual)));
    }

    private static Ruling compare(Bytes expected, Bytes actual) throws IOException {
        byte[] ring = new byte[256];
        long column = 0;
        for (long line = 1; ; ) {
            int want = expected.next();
            int got = actual.next();
            if (want != got) {
                byte[] shared = new byte[(int) Math.min(column, QUOTED)];
                for (int i = 0; i < shared.length; i++) {
                    shared[i] = ring[(int) (column - shared.length + i) & 0xff];
                }
                return CheckerMessages.wrong(line, difference(expected.line(shared, want), actual.line(shared, got)));
            }
            if (want == END) {
                return Ruling.ACCEPTED;
            }
            ring[(int) column & 0xff] = (byte) want;
            column = want == '\n' ? 0 : column + 1;
            line += want == '\n' ? 1 : 0;
        }
    }

    private static String difference(String expected, String actual) {
        if (expected.isEmpty() || actual.isEmpty()) {
            return expected.isEmpty()
                    ? "expected the end of the output, got " + CheckerMessages.of(actual)
                    : "expected " + CheckerMessages.of(expected) + ", but the output ends";
        }
        return CheckerMessages.difference(expected, actual, false);
    }

    private static final class Bytes {
        private final InputStream in;
        private final byte[] buffer = new byte[8192];
        private int at;
        private int limit;

        Bytes(InputStream in) {
            this.in = in;
        }

        int next() throws IOException {
            if (!hasMore()) {
                return END;
            }
            int value = buffer[at++] & 0xff;
            return value == '\r' && hasMore() && buffer[at] == '\n' ? buffer[at++] : value;
        }

        private boolean hasMore() throws IOException {
            if (at == limit) {
                at = 0;
                limit = in.readNBytes(buffer, 0, buffer.length);
            }
            return at < limit;
        }

        /** The line up to its end, which is quoted too, because it may be the difference. */
        String line(byte[] start, int current) throws IOException {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            line.writeBytes(start);
            for (int value = current; value != END && line.size() < start.length + QUOTED; value = next()) {
                line.write(value);
                if (value == '\n') {
                    break;
                }
            }
            return line.toString(UTF_8);
        }
    }
}
