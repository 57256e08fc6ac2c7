package gavel.internal.server.web;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.run.Verdict;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.store.Policy;
import gavel.internal.server.store.Submission;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Named values from a query, a form or a JSON object. One that was not given is empty, or null once it has a type. */
public record Fields(UnaryOperator<String> source) {
    public String text(String name) {
        return source.apply(name).strip();
    }

    public @Nullable String optional(String name) {
        return text(name).isEmpty() ? null : text(name);
    }

    public String required(String name) {
        if (text(name).isEmpty()) {
            throw Refusal.Kind.MALFORMED.because("\"" + name + "\" is missing.");
        }
        return text(name);
    }

    public @Nullable Long number(String name) {
        return matching(name, "(\\d{1,18})?", "a whole number").isEmpty() ? null : Long.valueOf(text(name));
    }

    /** Reads a number of points, with a decimal point or a decimal comma. */
    public @Nullable BigDecimal points(String name) {
        String written =
                matching(name, "(\\d{1,9}([.,]\\d{1,18})?|[.,]\\d{1,18})?", "a number of points, such as 7 or 7.5");
        return written.isEmpty() ? null : new BigDecimal(written.replace(',', '.'));
    }

    /** Reads the fields "latePenalty", "lateUntil", "counts", "attempts" and "examples". A field that is left out takes its default. */
    public Policy policy(ZoneId zone) {
        return new Policy(
                optional("latePenalty"),
                time("lateUntil", zone),
                matching("counts", "(best|last)?", "best or last").equals("last")
                        ? Policy.Counts.LAST
                        : Policy.Counts.BEST,
                number("attempts"),
                !text("examples").isEmpty() && flag("examples"));
    }

    /** Reads the fields "student", "problem", "verdict" and "submission", which choose what to rejudge. */
    public Submission.Filter submissions() {
        return new Submission.Filter(number("student"), optional("problem"), verdict(), number("submission"));
    }

    public boolean flag(String name) {
        return Boolean.parseBoolean(matching(name, "true|false", "true or false"));
    }

    public @Nullable Verdict verdict() {
        String all = Stream.of(Verdict.values()).map(Verdict::name).collect(joining("|"));
        return matching("verdict", "(" + all + ")?", "one of " + all.replace("|", ", "))
                        .isEmpty()
                ? null
                : Verdict.valueOf(text("verdict"));
    }

    /** Reads a time. One without an offset is taken to be in {@code zone}. */
    public @Nullable Instant time(String name, ZoneId zone) {
        String expected = "a time such as 2030-01-31T23:59 or 2030-01-31T23:59:00+01:00";
        if (matching(name, "(\\d{4}-.*)?", expected).isEmpty()) {
            return null;
        }
        try {
            return DateTimeFormatter.ISO_DATE_TIME
                    .withZone(zone)
                    .parse(text(name).replace(' ', 'T'), Instant::from);
        } catch (DateTimeException e) {
            throw wrong(name, expected);
        }
    }

    public Instant requiredTime(String name, ZoneId zone) {
        return Optional.ofNullable(time(name, zone)).orElseThrow(() -> wrong(name, "a time"));
    }

    private String matching(String name, String pattern, String expected) {
        if (!text(name).matches(pattern)) {
            throw wrong(name, expected);
        }
        return text(name);
    }

    private Refusal wrong(String name, String expected) {
        return Refusal.Kind.MALFORMED.because(
                "\"" + name + "\" must be " + expected + ", not \"" + Excerpt.line(text(name), 40) + "\".");
    }
}
