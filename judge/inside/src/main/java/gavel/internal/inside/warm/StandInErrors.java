package gavel.internal.inside.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** One warm test's standard error, of which the start and the end are kept. */
final class StandInErrors extends OutputStream {
    private static final int KEPT = 8192;

    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private byte[] tail = {};
    private long beyond;
    private boolean closed;

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int start, int length) throws IOException {
        StandInOutput.payForWriting(bytes, start, length);
        if (closed) {
            return;
        }
        int first = Math.min(length, KEPT - head.size());
        head.write(bytes, start, first);
        tail = first < length && tail.length == 0 ? new byte[KEPT] : tail;
        for (int i = first; i < length; i++) {
            tail[(int) (beyond++ % KEPT)] = bytes[start + i];
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
    }

    synchronized String text() {
        int split = (int) (beyond % KEPT);
        String older =
                beyond >= KEPT ? (beyond > KEPT ? "\n[...]\n" : "") + new String(tail, split, KEPT - split, UTF_8) : "";
        return head.toString(UTF_8) + older + new String(tail, 0, split, UTF_8);
    }
}
