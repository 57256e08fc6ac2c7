package gavel.internal.base.unit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations in seconds. */
public final class Seconds {
    private static final Pattern WRITTEN = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d{1,9})?) *(ms|s|sec|seconds?)");

    private Seconds() {}

    public static Duration of(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    /** Reads a time with its unit. */
    public static Duration parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        if (!written.matches()) {
            throw new IllegalArgumentException(
                    text.matches("[\\d.]+")
                            ? "\"" + text + "\" has no unit. Write \"" + text + " s\" or \"" + text + " ms\"."
                            : "\"" + text + "\" is not a time. Write it like \"2 s\", \"1.5 s\" or \"500 ms\".");
        }
        return of(Double.parseDouble(written.group(1)) / (written.group(2).equalsIgnoreCase("ms") ? 1000 : 1));
    }

    public static Duration times(Duration duration, double factor) {
        return Duration.ofNanos(Math.round((double) duration.toNanos() * factor));
    }

    public static boolean exceeds(Duration duration, Duration limit) {
        return duration.compareTo(limit) > 0;
    }

    /** Returns the number of seconds, to the millisecond. */
    public static BigDecimal number(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3);
    }

    /** A limit, such as {@code 1.5 s}. */
    public static String limit(Duration duration) {
        return number(duration).stripTrailingZeros().toPlainString() + " s";
    }

    /** A measurement, such as {@code 0.20 s}. */
    public static String measured(Duration duration) {
        return number(duration).setScale(2, RoundingMode.UP).toPlainString() + " s";
    }
}
