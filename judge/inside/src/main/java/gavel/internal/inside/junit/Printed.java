package gavel.internal.inside.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/** Keeps the start of what one test prints. */
final class Printed extends OutputStream {
    private static final int KEPT = 1000;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

    @Override
    public void write(int one) {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int start, int length) {
        kept.write(bytes, start, Math.min(length, KEPT - kept.size()));
    }

    /** In whole lines, since a trace may follow. */
    synchronized String take() {
        String text = kept.toString(UTF_8);
        if (kept.size() == KEPT) {
            int lines = text.lastIndexOf('\n') + 1;
            text = (lines == 0 ? text : text.substring(0, lines)) + "...";
        }
        kept.reset();
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    }
}
