package gavel.internal.inside.warm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gavel.internal.inside.launch.Launch;
import gavel.internal.inside.wire.Wire;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One warm test's streams and threads. The first thing that ends the test settles its result. */
public final class TestStreams {
    private static final Locale LOCALE = Locale.getDefault();
    private static volatile @Nullable TestStreams current;

    /** Unwinds a thread whose test is over. */
    private static final class Over extends Error {
        private static final long serialVersionUID = 1;

        Over() {
            super(null, null, false, false);
        }
    }

    /** As System.out in a JVM of its own, which is not flushed at exit. */
    private static final class Buffer extends BufferedOutputStream {
        Buffer(OutputStream out) {
            super(out);
        }

        boolean holdsBytes() {
            return count > 0;
        }
    }

    /** As the file behind System.in, which cannot be read once it is closed. */
    private final class Input extends java.io.FilterInputStream {
        Input(byte[] bytes) {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        public void close() {
            in = new InputStream() {
                @Override
                public int read() {
                    throw unsure();
                }

                @Override
                public int read(byte[] into, int start, int length) {
                    throw unsure();
                }
            };
        }
    }

    private final InputStream input;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Buffer buffer = new Buffer(new StandInOutput(this));
    private final long outputLimit;
    private final List<Thread> threads = new ArrayList<>();
    private WarmServer.@Nullable Ending ending;
    private String detail = "";
    private boolean outputClosed;

    TestStreams(byte[] bytes, long outputLimit) {
        this.outputLimit = outputLimit;
        input = new Input(bytes);
        System.setIn(new BufferedInputStream(input));
        System.setOut(new PrintStream(buffer, true, UTF_8));
        // Standard error costs a cold run real time, so it is written for real here too.
        System.setErr(new PrintStream(new BufferedOutputStream(new StandInErrors()), true, UTF_8));
        Locale.setDefault(LOCALE);
        current = this;
    }

    static TestStreams current() {
        return requireNonNull(current);
    }

    /** Stands in for {@link System#exit}. What the program prints while it unwinds is dropped. */
    @SuppressWarnings("DoNotCallSuggester") // Only rewritten class files call it.
    public static void exit(int status) {
        throw current().end(WarmServer.Ending.EXITED, Integer.toString(status));
    }

    /** Gives the test up, for a cold run to decide. */
    Error unsure() {
        return end(WarmServer.Ending.UNSURE, "");
    }

    private synchronized Error end(WarmServer.Ending how, String text) {
        if (ending == null) {
            ending = buffer.holdsBytes() ? WarmServer.Ending.UNSURE : how;
            detail = text;
        }
        return new Over();
    }

    /** An error may come of this JVM's smaller stack, and may have left a JDK class half initialised. */
    void threw(Throwable thrown) {
        boolean ordinary = thrown instanceof Exception || thrown instanceof AssertionError;
        if (!(thrown instanceof Over)) {
            Error unused = ordinary ? end(WarmServer.Ending.THREW, Launch.describe(thrown)) : unsure();
        }
    }

    void threwInThread(Throwable thrown) {
        if (!(thrown instanceof Over)) {
            Error unused = unsure();
        }
    }

    InputStream input() {
        return input;
    }

    synchronized void closeOutput() {
        outputClosed = true;
    }

    synchronized void write(byte[] bytes, int start, int length) {
        if ((outputClosed && length > 0) || output.size() + (long) length > outputLimit) {
            throw unsure();
        }
        if (ending == null) {
            output.write(bytes, start, length);
        }
    }

    synchronized void start(Thread thread) {
        if (threads.size() == 32) {
            throw unsure();
        }
        thread.start();
        threads.add(thread);
    }

    private synchronized @Nullable Thread thread(int index) {
        return index < threads.size() ? threads.get(index) : null;
    }

    /** Waits for every thread, even after an exit, so that none reaches the next test. The judge bounds the wait. */
    void report(Wire wire) throws IOException {
        Thread thread;
        for (int i = 0; (thread = thread(i)) != null; i++) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
        }
        Error unused = end(WarmServer.Ending.EXITED, "0");
        wire.write(requireNonNull(ending))
                .write(detail)
                .write(output.toByteArray())
                .send();
    }
}
