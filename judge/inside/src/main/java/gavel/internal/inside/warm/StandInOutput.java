package gavel.internal.inside.warm;

import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Stands in for {@link FileOutputStream} on standard output. A real file leaves the test to a cold run. */
public final class StandInOutput extends OutputStream {
    private static final OutputStream NOWHERE = nowhere();

    private final TestRun test;

    StandInOutput(TestRun test) {
        this.test = test;
    }

    public StandInOutput(FileDescriptor descriptor) {
        this(TestRun.current());
        if (!descriptor.equals(FileDescriptor.out)) {
            throw test.unsure();
        }
    }

    public StandInOutput(String name) {
        throw TestRun.current().unsure();
    }

    private static OutputStream nowhere() {
        try {
            return new FileOutputStream("/dev/null");
        } catch (FileNotFoundException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        Objects.checkFromIndexSize(start, length, bytes.length);
        payForWriting(bytes, start, length);
        test.write(bytes, start, length);
    }

    /** Each flush is a system call in a cold run. Paying for one here keeps a program that flushes often as slow. */
    static void payForWriting(byte[] bytes, int start, int length) throws IOException {
        NOWHERE.write(bytes, start, length);
    }

    @Override
    public void close() {
        test.closeOutput();
    }
}
