package gavel.internal.inside.warm;

import java.io.FileDescriptor;
import java.io.FileInputStream;

/** Stands in for {@link FileInputStream} on standard input. A real file leaves the test to a cold run. */
public final class StandInInput extends java.io.FilterInputStream {
    public StandInInput(FileDescriptor descriptor) {
        super(TestStreams.current().input());
        if (!descriptor.equals(FileDescriptor.in)) {
            throw TestStreams.current().unsure();
        }
    }

    public StandInInput(String name) {
        super(null);
        throw TestStreams.current().unsure();
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public synchronized void reset() {
        throw TestStreams.current().unsure();
    }
}
