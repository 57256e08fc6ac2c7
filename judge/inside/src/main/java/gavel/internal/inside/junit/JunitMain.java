package gavel.internal.inside.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.inside.wire.Wire;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lists or runs tests. The request is a secret mark, whether to list, and the classes to list or the keys of the tests to run.
 * The reply is one {@link JunitEvent} after another, each of which the judge answers with a flag.
 */
public final class JunitMain {
    public static final String TESTS_JAR = "tests.jar";

    private JunitMain() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Wire wire = Wire.overStandardStreams();
        Reporter reporter = new Reporter(wire, new FileOutputStream(FileDescriptor.out), wire.number());
        Printed errors = new Printed();
        PrintStream own = System.err;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), true, UTF_8));
        System.setErr(new PrintStream(errors, true, UTF_8));
        Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> {
            thrown.printStackTrace(own);
            Runtime.getRuntime().halt(1);
        });
        Runtime.getRuntime().addShutdownHook(new Thread(() -> reportExit(reporter)));
        if (wire.flag()) {
            new Listing(reporter).list(wire.texts());
        } else {
            new Running(reporter, errors).run(wire.texts());
        }
        reporter.sendLast(JunitEvent.Kind.END, "", List.of());
        Runtime.getRuntime().halt(0);
    }

    private static void reportExit(Reporter reporter) {
        try {
            for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
                if (Stream.of(stack)
                        .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                                && frame.getMethodName().equals("exit"))) {
                    reporter.sendLast(
                            JunitEvent.Kind.EXITED,
                            "",
                            List.of(JunitEvent.EXIT + new Failures().place(Arrays.asList(stack))));
                }
            }
        } catch (IOException e) {
            // The judge sees the exit anyway.
        }
    }
}
