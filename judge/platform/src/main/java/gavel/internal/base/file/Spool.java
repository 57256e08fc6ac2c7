package gavel.internal.base.file;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Keeps files that a submission or a program chose the size of: the first mebibyte in memory, and the rest in one temporary file
 * without a name. They can be read from any thread until it is closed. One that is never closed is freed by the collector.
 */
public final class Spool implements AutoCloseable {
    private static final int IN_MEMORY = 1 << 20;

    /** A FileChannel would be closed for all readers as soon as one of them is interrupted. */
    private @Nullable RandomAccessFile file;

    private int memoryLeft = IN_MEMORY;
    private long end;

    /** Stores the stream, or its first {@code most} bytes. Only one thread may add at a time. */
    public ByteSource add(InputStream in, long most) throws IOException {
        byte[] head = in.readNBytes((int) Math.min(most, memoryLeft + 1L));
        if (head.length <= memoryLeft) {
            memoryLeft -= head.length;
            return ByteSource.wrap(head);
        }
        long start = end;
        append(head, head.length);
        byte[] chunk = new byte[1 << 16];
        for (int length; (length = in.readNBytes(chunk, 0, (int) Math.min(chunk.length, most - (end - start)))) > 0; ) {
            append(chunk, length);
        }
        return new Part(start, end - start);
    }

    /** Throws a {@link JudgeFailure}: callers blame an {@link IOException} on the file that they were reading. */
    private synchronized void append(byte[] bytes, int length) {
        try {
            if (file == null) {
                Path path = Files.createTempFile("gavel-", "");
                file = new RandomAccessFile(path.toFile(), "rw");
                Files.delete(path);
            }
            file.seek(end);
            file.write(bytes, 0, length);
            end += length;
        } catch (IOException e) {
            throw new JudgeFailure("Writing a temporary file in " + System.getProperty("java.io.tmpdir"), e);
        }
    }

    private synchronized int read(long position, byte[] into, int start, int length) throws IOException {
        RandomAccessFile open = requireNonNull(file);
        open.seek(position);
        return open.read(into, start, length);
    }

    private final class Part extends ByteSource {
        private final long start;
        private final long size;

        Part(long start, long size) {
            this.start = start;
            this.size = size;
        }

        @Override
        public com.google.common.base.Optional<Long> sizeIfKnown() {
            return com.google.common.base.Optional.of(size);
        }

        @Override
        public ByteSource slice(long offset, long length) {
            long from = Math.min(offset, size);
            return new Part(start + from, Math.min(length, size - from));
        }

        @Override
        public InputStream openStream() {
            return new BlockStream() {
                private long position;

                @Override
                public int read(byte[] into, int at, int length) throws IOException {
                    int read = position == size
                            ? -1
                            : Spool.this.read(start + position, into, at, (int) Math.min(length, size - position));
                    position += Math.max(read, 0);
                    return read;
                }
            };
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new JudgeFailure("Dropping a temporary file", e);
        }
    }
}
