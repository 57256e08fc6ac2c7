package gavel.internal.submission.archive;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Lets the zip library jump about in a file that is in memory or in a spool. */
final class SourceChannel implements SeekableByteChannel {
    private final ByteSource source;
    private final long size;
    private long position;
    private long allowance;
    private boolean open = true;

    /** Reading more than {@code allowance} bytes throws {@link Exhausted}. */
    SourceChannel(ByteSource source, long allowance) throws IOException {
        this.source = source;
        this.allowance = allowance;
        size = source.size();
    }

    /** The allowance is used up. */
    static final class Exhausted extends IOException {
        private static final long serialVersionUID = 1;
    }

    void allowAll() {
        allowance = Long.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (position >= size) {
            return -1;
        }
        byte[] bytes = source.slice(position, into.remaining()).read();
        allowance -= bytes.length;
        if (allowance < 0) {
            throw new Exhausted();
        }
        position += bytes.length;
        into.put(bytes);
        return bytes.length;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long other) throws IOException {
        if (other < 0) {
            throw new IOException("a place before the file's start");
        }
        position = other;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new java.nio.channels.NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long other) {
        throw new java.nio.channels.NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
    }
}
