package gavel.internal.inside.junit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** Says what a throwable means for a test, with the lines of the submission and of the test at which it arose. */
final class Failures {
    private static final int LONGEST = 1200;
    private static final int MOST_CAUSES = 8;
    private static final int MOST_FRAMES = 8;
    private static final Pattern TIMEOUT =
            Pattern.compile("(?s)(.* ==> )?execution (timed out after|exceeded timeout of) \\d+ ms.*");

    private enum Origin {
        SUBMISSION,
        TESTS,
        OTHER
    }

    private final Map<String, Origin> origins = new HashMap<>();

    static JunitEvent.Kind kind(Throwable thrown) {
        String name = thrown.getClass().getName();
        if (name.equals("org.junit.runners.model.TestTimedOutException")
                || (thrown instanceof TimeoutException && message(thrown).contains(" timed out after "))
                || (thrown instanceof AssertionError
                        && TIMEOUT.matcher(message(thrown)).matches())) {
            return JunitEvent.Kind.TIMED_OUT;
        }
        return thrown instanceof AssertionError ? JunitEvent.Kind.FAILED : JunitEvent.Kind.THREW;
    }

    /** The submission's own exceptions can do anything when they are asked. */
    private static String message(Throwable thrown) {
        try {
            return cut(Objects.requireNonNullElse(thrown.getMessage(), "").strip());
        } catch (RuntimeException | StackOverflowError e) {
            return "";
        }
    }

    private static String cut(String text) {
        return text.length() <= LONGEST
                ? text
                : text.substring(0, LONGEST / 2) + "..." + text.substring(text.length() - LONGEST / 2);
    }

    private static List<Throwable> chain(Throwable thrown) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable each = thrown; each != null && chain.size() < MOST_CAUSES; each = each.getCause()) {
            chain.add(each);
        }
        return chain;
    }

    String summary(Throwable thrown) {
        Throwable shown =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() != null ? thrown.getCause() : thrown;
        String message = message(shown);
        boolean speaks = kind(shown) != JunitEvent.Kind.THREW && !message.isEmpty();
        String words = speaks
                ? message
                : shown instanceof AssertionError
                        ? "an assertion failed"
                        : shown.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
        List<StackTraceElement> frames = new ArrayList<>();
        for (Throwable each : chain(thrown)) {
            frames.addAll(0, Arrays.asList(each.getStackTrace()));
        }
        return words + place(frames);
    }

    /** The innermost line of the submission, or else of the test. */
    String place(List<StackTraceElement> frames) {
        for (Origin origin : List.of(Origin.SUBMISSION, Origin.TESTS)) {
            for (StackTraceElement frame : frames) {
                if (frame.getLineNumber() > 0 && origin(frame) == origin) {
                    return " at " + frame.getFileName() + ":" + frame.getLineNumber();
                }
            }
        }
        return "";
    }

    /** Without the frames of JUnit, Gavel and the JDK. Empty if the submission has no part in it. */
    String trace(Throwable thrown) {
        StringBuilder text = new StringBuilder();
        boolean own = false;
        for (Throwable each : chain(thrown)) {
            String message = message(each).lines().findFirst().orElse("");
            text.append(text.isEmpty() ? "" : "Caused by: ")
                    .append(each.getClass().getName())
                    .append(message.isEmpty() ? "" : ": " + message)
                    .append('\n');
            int shown = 0;
            for (StackTraceElement frame : each.getStackTrace()) {
                Origin origin = origin(frame);
                own |= origin == Origin.SUBMISSION;
                if (origin != Origin.OTHER && shown++ < MOST_FRAMES) {
                    text.append("\tat ").append(frame).append('\n');
                }
            }
        }
        return own ? cut(text.toString()) : "";
    }

    private Origin origin(StackTraceElement frame) {
        if (frame.getModuleName() != null || frame.getClassName().startsWith("org.junit.")) {
            return Origin.OTHER;
        }
        return origins.computeIfAbsent(frame.getClassName(), name -> {
            String url = String.valueOf(ClassLoader.getSystemResource(name.replace('.', '/') + ".class"));
            return url.contains("/program.jar!")
                    ? Origin.SUBMISSION
                    : url.contains("/" + JunitMain.TESTS_JAR + "!") ? Origin.TESTS : Origin.OTHER;
        });
    }
}
