package gavel.internal.inside.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a {@code draw:} line, such as {@code T=max N=90..100 cell=ends}. {@code all} names every variable. */
public final class DrawSettings {
    /** How values spread over their range, or what a tree looks like. */
    public enum Style {
        RANDOM,
        MIN,
        MAX,
        ENDS,
        FEW,
        LOG,
        PATH,
        STAR,
        BINARY
    }

    private record Span(BigDecimal low, BigDecimal high) {}

    private static final String ALL = "all";
    private static final String NUMBER = "-?\\d{1,19}(?:\\.\\d{1,18})?";
    private static final Pattern SPAN = Pattern.compile("(" + NUMBER + ")(?:\\.\\.(" + NUMBER + "))?");

    private final Map<String, Span> spans = new LinkedHashMap<>();
    private final Map<String, Style> styles = new LinkedHashMap<>();

    /** Throws {@link IllegalArgumentException} with a message for the problem's author. */
    public DrawSettings(String settings) {
        for (String word : settings.isBlank() ? new String[0] : settings.strip().split("\\s+", -1)) {
            int equals = word.lastIndexOf('=');
            if (equals < 1) {
                throw new IllegalArgumentException("\"" + word + "\" is not a setting. Write NAME=VALUE, as in N=max.");
            }
            add(word.substring(0, equals), word.substring(equals + 1));
        }
    }

    /** Returns a copy in which the variable has this style, unless it has a setting already. */
    public DrawSettings withStyle(String name, Style style) {
        DrawSettings more = new DrawSettings("");
        more.spans.putAll(spans);
        more.styles.putAll(styles);
        if (!mention(name)) {
            more.styles.put(name, style);
        }
        return more;
    }

    private void add(String name, String value) {
        Matcher span = SPAN.matcher(value);
        if (span.matches()) {
            BigDecimal low = new BigDecimal(span.group(1));
            BigDecimal high = span.group(2) == null ? low : new BigDecimal(span.group(2));
            if (low.compareTo(high) > 0) {
                throw new IllegalArgumentException("the range " + value + " is empty. Put its lower end first.");
            }
            spans.put(name, new Span(low, high));
            return;
        }
        try {
            styles.put(name, Style.valueOf(value.toUpperCase(Locale.ROOT)));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    name + " cannot be \"" + value + "\". Use a number, a range like 1..5, or one of "
                            + Arrays.toString(Style.values()).toLowerCase(Locale.ROOT) + ".",
                    e);
        }
    }

    private Optional<String> unknown(Set<String> variables) {
        return Stream.concat(spans.keySet().stream(), styles.keySet().stream())
                .filter(name -> !name.equals(ALL)
                        && !variables.contains(name)
                        && variables.stream().map(BoundedSum::nameOfSum).noneMatch(name::equals))
                .findFirst();
    }

    boolean areAmong(Set<String> variables) {
        return unknown(variables).isEmpty();
    }

    /** Throws {@link Invalid} if a setting is for none of these variables, or for the sum of none. */
    public void requireAmong(Set<String> variables) {
        unknown(variables).ifPresent(name -> {
            throw new Invalid("there is no variable \"" + name + "\", only " + String.join(", ", variables));
        });
    }

    public @Nullable Style style(String name) {
        return styles.getOrDefault(name, spans.containsKey(name) ? null : styles.get(ALL));
    }

    private @Nullable Span span(String name) {
        return spans.getOrDefault(name, styles.containsKey(name) ? null : spans.get(ALL));
    }

    /** Whether any variable is set to a bound. */
    boolean haveAnEnd() {
        return !Collections.disjoint(styles.values(), Set.of(Style.MIN, Style.MAX, Style.ENDS));
    }

    /** Whether the variable is set to a number or a range. */
    boolean hasRange(String name) {
        return span(name) != null;
    }

    boolean mention(String name) {
        return span(name) != null || style(name) != null;
    }

    /** The lower end of the set range, moved into the bounds. */
    public long low(String name, long min, long max, int decimals) {
        Span span = span(name);
        return span == null ? min : within(span.low, min, max, decimals);
    }

    /** The upper end of the set range, moved into the bounds. */
    public long high(String name, long min, long max, int decimals) {
        Span span = span(name);
        return span == null ? max : within(span.high, min, max, decimals);
    }

    private static long within(BigDecimal value, long min, long max, int decimals) {
        return value.movePointRight(decimals)
                .max(BigDecimal.valueOf(min))
                .min(BigDecimal.valueOf(max))
                .longValue();
    }
}
