package gavel.internal.cli;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.problem.CheckerYaml;
import gavel.internal.problem.Checking;
import gavel.internal.problem.Overrides;
import gavel.internal.program.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change how a problem is judged. */
final class JudgingOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "CPU time for each test, in place of the problem's.")
    private @Nullable String time;

    @Option(
            names = "--memory-limit",
            paramLabel = "MIB",
            description = "Memory for each test, in place of the problem's.")
    private @Nullable String memory;

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description = "Accept numbers within E, absolute or relative, such as 1e-6.")
    private @Nullable String tolerance;

    @Option(
            names = "--checker",
            paramLabel = "CHECKER",
            description = "How to compare: exact, lines, bytes, numbers, \"{ignore: [case, spacing, punctuation]}\","
                    + " \"{pattern: REGEX}\" or a validator's file.")
    private @Nullable String checker;

    @Option(
            names = "--use",
            paramLabel = "TOOLCHAIN",
            split = ",",
            description = "pypy, a standard such as c99 or c++17, or a release such as java11. May be repeated.")
    private List<String> use = new ArrayList<>();

    @Option(names = "--dataset", paramLabel = "NAME", description = "Only this dataset.")
    private @Nullable String dataset;

    Overrides overrides(boolean pointsByTest) {
        return new Overrides(
                parse("--time-limit", time, text -> Limits.checkedTime(Seconds.parse(withUnit(text, "s")))),
                parse("--memory-limit", memory, text -> Limits.checkedMemory(Size.parse(withUnit(text, "MiB")))),
                parse("--tolerance", tolerance, Checking.Tolerance::parse),
                dataset,
                pointsByTest,
                parse("--checker", checker, CheckerYaml::parse),
                use);
    }

    /** Checks the value of an option that says how long some work may go on. */
    static Duration seconds(String option, double seconds) {
        if (!(seconds > 0 && seconds <= 1_000_000)) {
            throw new UserError(option + " must be more than 0 and at most 1000000.");
        }
        return Seconds.of(seconds);
    }

    private static String withUnit(String text, String unit) {
        return text.matches("\\d*\\.?\\d+") ? (text.startsWith(".") ? "0" : "") + text + " " + unit : text;
    }

    /** Parses an option's value, if it was given, and names the option in the message if that fails. */
    static <T> @Nullable T parse(String option, @Nullable String text, Function<String, T> parser) {
        try {
            return text == null ? null : parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new UserError(option + ": " + e.getMessage());
        }
    }
}
