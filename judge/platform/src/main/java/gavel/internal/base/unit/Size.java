package gavel.internal.base.unit;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An amount of memory or data. */
public record Size(long bytes) {
    private static final Pattern WRITTEN = Pattern.compile("(?i)(\\d{1,12}(?:\\.\\d{1,6})?) *(?:bytes|([kmg]?)i?b)");

    public static Size mib(long mebibytes) {
        return new Size(mebibytes << 20);
    }

    /** Reads a size with its unit. As on other judges, KB, MB and GB mean KiB, MiB and GiB. */
    public static Size parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        if (!written.matches()) {
            throw new IllegalArgumentException(
                    text.matches("[\\d.]+")
                            ? "\"" + text + "\" has no unit. Write \"" + text + " MiB\", or use B, KiB or GiB."
                            : "\"" + text + "\" is not a size. Write it like \"256 MiB\".");
        }
        String unit = Objects.requireNonNullElse(written.group(2), "").toLowerCase(Locale.ROOT);
        int power = unit.isEmpty() ? 0 : "kmg".indexOf(unit) + 1;
        return new Size((long) (Double.parseDouble(written.group(1)) * (1L << (10 * power))));
    }

    public Size plus(Size other) {
        return new Size(bytes + other.bytes);
    }

    public boolean exceeds(Size other) {
        return bytes > other.bytes;
    }

    /** Returns the size in MiB, to one decimal. */
    public BigDecimal mebibytes() {
        return BigDecimal.valueOf(Math.round(bytes * 10.0 / (1 << 20)), 1);
    }

    @Override
    public String toString() {
        if (bytes > 0 && bytes % (1 << 30) == 0) {
            return (bytes >> 30) + " GiB";
        }
        if (bytes >= 100_000 && bytes < 1 << 20) {
            return (bytes >> 10) + " KiB";
        }
        return bytes >= 1 << 20 ? mebibytes().stripTrailingZeros().toPlainString() + " MiB" : bytes + " bytes";
    }
}
