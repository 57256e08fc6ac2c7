package gavel.internal.inside.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The main class of a cold Java run. It records the first exception that ends a thread, so that the judge need not
 * look for one in what the program printed.
 */
public final class Launch implements Thread.UncaughtExceptionHandler {
    /** The result file: the exception's class, its place in the program, the class that threw it, and its message. */
    public static final String RECORD = "uncaught";

    private boolean recorded;

    private Launch() {}

    /** Takes the program's main class, then the program's arguments. */
    public static void main(String[] args) {
        Launch handler = new Launch();
        Thread.setDefaultUncaughtExceptionHandler(handler);
        try {
            Class<?> main = Class.forName(args[0], false, ClassLoader.getSystemClassLoader());
            MainMethod.call(main, Arrays.copyOfRange(args, 1, args.length));
        } catch (Throwable thrown) {
            handler.uncaughtException(Thread.currentThread(), thrown);
            // The exit status is settled. Waiting for other threads could only turn the crash into a time-out.
            Runtime.getRuntime().halt(1);
        }
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable thrown) {
        if (!recorded) {
            recorded = true;
            try (OutputStream file = new FileOutputStream("../out/" + RECORD)) {
                file.write(describe(thrown).getBytes(UTF_8));
            } catch (IOException e) {
                System.err.println("The exception could not be recorded: " + e);
            }
        }
        print(thread, thrown);
    }

    /** As the JVM would, without Gavel's own frames. */
    public static void print(Thread thread, Throwable thrown) {
        Throwable link = thrown;
        for (int causes = 0; link != null && causes < 20; causes++, link = link.getCause()) {
            StackTraceElement[] frames = link.getStackTrace();
            int kept = frames.length;
            while (kept > 0 && isBelowProgram(frames[kept - 1].getClassName())) {
                kept--;
            }
            List<StackTraceElement> shown = new ArrayList<>();
            for (int i = 0; i < kept; i++) {
                if (!frames[i].getClassName().startsWith("gavel.internal.")) {
                    shown.add(frames[i]);
                }
            }
            link.setStackTrace(shown.toArray(new StackTraceElement[0]));
        }
        System.err.print("Exception in thread \"" + thread.getName() + "\" ");
        thrown.printStackTrace();
    }

    private static boolean isBelowProgram(String type) {
        return type.startsWith("gavel.internal.")
                || type.contains(".reflect.")
                || type.equals("java.lang.Thread")
                || type.equals("java.lang.Class");
    }

    /** The text of {@link #RECORD}. */
    public static String describe(Throwable thrown) {
        if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
            return describe(thrown.getCause());
        }
        StackTraceElement[] frames = thrown.getStackTrace();
        String place = "";
        String thrower = frames.length == 0 ? "" : frames[0].getClassName();
        for (StackTraceElement frame : frames) {
            // What a window toolkit trips over without a screen says less than that it was one.
            thrower = "java.desktop".equals(frame.getModuleName()) ? frame.getClassName() : thrower;
            // Kotlin's library lies in the program's jar.
            if (frame.getModuleName() == null
                    && !frame.getClassName().startsWith("gavel.internal.")
                    && !frame.getClassName().startsWith("kotlin.")) {
                place = frame.getLineNumber() > 0 && frame.getFileName() != null
                        ? frame.getFileName() + ":" + frame.getLineNumber()
                        : frame.getClassName() + "." + frame.getMethodName();
                break;
            }
        }
        String message = thrown.getMessage() == null ? "" : thrown.getMessage();
        return String.join(
                "\n",
                thrown.getClass().getName(),
                place,
                thrower,
                message.substring(0, Math.min(message.length(), 1000)));
    }
}
