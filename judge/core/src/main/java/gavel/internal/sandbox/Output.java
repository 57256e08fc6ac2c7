package gavel.internal.sandbox;

import com.google.common.io.ByteSource;
import com.google.common.io.ByteStreams;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** What a program printed: in memory if it is small, else in a nameless file until it is closed. */
public final class Output extends ByteSource implements AutoCloseable {
    public static final Output NONE = of(new byte[0]);

    private static final int IN_MEMORY = 1 << 20;

    private final byte[] bytes;
    private final @Nullable FileChannel file;
    private final long size;

    private Output(byte[] bytes, @Nullable FileChannel file, long size) {
        this.bytes = bytes;
        this.file = file;
        this.size = size;
    }

    public static Output of(byte[] bytes) {
        return new Output(bytes, null, bytes.length);
    }

    static Output read(InputStream in, long size, Scratch scratch) throws IOException {
        if (size <= IN_MEMORY) {
            return of(in.readNBytes((int) size));
        }
        FileChannel file = scratch.namelessFile();
        try {
            ByteStreams.limit(in, size).transferTo(Channels.newOutputStream(file));
            return new Output(new byte[0], file, size);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public InputStream openStream() {
        FileChannel channel = file;
        if (channel == null) {
            return new ByteArrayInputStream(bytes);
        }
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] into, int start, int length) throws IOException {
                int read = channel.read(ByteBuffer.wrap(into, start, length), position);
                position += Math.max(read, 0);
                return read;
            }
        };
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new JudgeFailure("Dropping an output", e);
        }
    }
}
