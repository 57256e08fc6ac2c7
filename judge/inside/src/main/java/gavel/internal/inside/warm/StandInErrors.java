package gavel.internal.inside.warm;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The warm JVM's standard error, which no test may close. */
final class StandInErrors extends OutputStream {
    private static final OutputStream REAL = new FileOutputStream(FileDescriptor.err);

    @Override
    public void write(int b) throws IOException {
        REAL.write(b);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        REAL.write(bytes, start, length);
    }
}
