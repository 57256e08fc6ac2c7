package gavel.internal.inside.launch;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Standard input for one reader, a line at a time. A reader that has taken many lines is plainly the only one, and gets the rest in bulk. */
public final class Terminal extends InputStream {
    private static final int MOST_LINES = 1000;

    private static final int MOST_LONG_READS = 1000;

    private final InputStream in;
    private int lines;
    private int longReads;

    private Terminal(InputStream in) {
        this.in = in;
    }

    /** Rewritten class files call this. Any other stream than a buffered {@code System.in} stays as it is. */
    @SuppressWarnings("ReferenceEquality")
    public static InputStream byLine(InputStream in) {
        return in == System.in && in instanceof BufferedInputStream ? new Terminal(in) : in;
    }

    @Override
    public int read() throws IOException {
        return in.read();
    }

    @Override
    public int read(byte[] into, int start, int length) throws IOException {
        if (lines == MOST_LINES || length == 0) {
            return in.read(into, start, length);
        }
        // A short look ahead, since most lines are short and the rest is put back.
        int wanted = Math.min(length, 1024);
        in.mark(wanted);
        int read = in.read(into, start, wanted);
        for (int i = 0; i < read; i++) {
            if (into[start + i] == '\n') {
                lines++;
                in.reset();
                return in.read(into, start, i + 1);
            }
        }
        // A mebibyte in long lines was not typed either.
        lines = read == wanted && ++longReads == MOST_LONG_READS ? MOST_LINES : lines;
        return read;
    }

    /** A reader goes on reading while more is available. */
    @Override
    public int available() throws IOException {
        return lines == MOST_LINES ? in.available() : 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
