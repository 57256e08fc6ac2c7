package gavel.internal.inside.warm;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;

/** Stands in for {@link FileInputStream} on standard input. A program that has data files is not run warm. */
public final class StandInInput extends java.io.FilterInputStream {
    public StandInInput(FileDescriptor descriptor) {
        super(TestRun.current().input());
        if (!descriptor.equals(FileDescriptor.in)) {
            throw TestRun.current().unsure();
        }
    }

    /** A cold run's working folder would be empty. A path that leads out of it leaves the test to one. */
    public StandInInput(String name) throws FileNotFoundException {
        super(null);
        if (name.isEmpty() || name.startsWith("/") || name.startsWith(".")) {
            throw TestRun.current().unsure();
        }
        throw new FileNotFoundException(name + " (No such file or directory)");
    }
}
