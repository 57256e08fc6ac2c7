package gavel.internal.inside.junit;

import gavel.internal.inside.wire.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Sends events to the judge, and waits for its leave to go on. So the judge's clock is always on the right test. */
final class Reporter {
    private final Wire in;
    private final OutputStream out;
    private final long mark;

    Reporter(Wire in, OutputStream out, long mark) {
        this.in = in;
        this.out = out;
        this.mark = mark;
    }

    synchronized void send(JunitEvent.Kind kind, String key, List<String> texts) {
        try {
            sendLast(kind, key, texts);
            in.flag();
        } catch (IOException e) {
            Runtime.getRuntime().halt(1);
        }
    }

    /** In one write, and without waiting. */
    void sendLast(JunitEvent.Kind kind, String key, List<String> texts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new JunitEvent(kind, key, texts).write(new Wire(InputStream.nullInputStream(), bytes), mark);
        bytes.writeTo(out);
    }
}
