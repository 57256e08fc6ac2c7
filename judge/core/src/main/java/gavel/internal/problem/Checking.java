package gavel.internal.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.token.Decimal;
import gavel.internal.run.check.Ignored;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How an output is compared with the answer. */
public sealed interface Checking {
    record Exact() implements Checking {}

    /** Numbers may differ by this much, absolutely or relative to the answer's. */
    record Tolerance(BigDecimal epsilon) implements Checking {
        public static final Tolerance DEFAULT = new Tolerance(new BigDecimal("1e-6"));

        /** Refuses a tolerance that cannot have been meant, such as 1e6 for 1e-6. */
        public static Tolerance parse(String text) {
            double value = Decimal.parse(text.getBytes(UTF_8), 0, text.getBytes(UTF_8).length);
            if (!(value >= 1e-15 && value <= 0.1)) {
                throw new IllegalArgumentException("\"" + Excerpt.line(text, 40)
                        + "\" cannot be meant as a tolerance. Give a number from 1e-15 to 0.1, such as 1e-6.");
            }
            return new Tolerance(new BigDecimal(text));
        }
    }

    record Lines() implements Checking {}

    record Bytes() implements Checking {}

    /** Only the numbers; without a tolerance, their values must be equal. */
    record Numbers(@Nullable BigDecimal epsilon) implements Checking {}

    /** The text without these, which are distinct and sorted. */
    record Ignoring(List<Ignored> ignored) implements Checking {}

    /** What a regular expression finds. */
    record Matching(String pattern) implements Checking {}

    /** A program that speaks the package format's protocol. It may give a test a share of its points. */
    record Validator(Path source) implements Checking {}

    /** A class that implements the kit's checker. */
    record Own(Path source) implements Checking {}

    /** A checker written with testlib, and the header that it includes. */
    record Testlib(Path source, Path header) implements Checking {}

    /** The package format's default validator, with each test's own flags. */
    record Standard() implements Checking {}

    /** A package's output validators, all of which must accept. */
    record Validators(List<Path> programs, boolean interactive) implements Checking {}

    /** The files that it is made of. */
    default List<Path> sources() {
        if (this instanceof Own own) {
            return List.of(own.source());
        }
        if (this instanceof Validator validator) {
            return List.of(validator.source());
        }
        if (this instanceof Testlib testlib) {
            return List.of(testlib.source(), testlib.header());
        }
        return this instanceof Validators validators ? validators.programs() : List.of();
    }

    /** As gavel.yaml names its kind; a package's are "default" and "validator". */
    default String word() {
        return Map.<Class<?>, String>of(
                        Exact.class, "exact",
                        Tolerance.class, "tolerance",
                        Lines.class, "lines",
                        Bytes.class, "bytes",
                        Numbers.class, "numbers",
                        Ignoring.class, "ignore",
                        Matching.class, "pattern",
                        Own.class, "program",
                        Testlib.class, "testlib",
                        Standard.class, "default")
                .getOrDefault(getClass(), "validator");
    }

    default boolean interactive() {
        return false;
    }
}
