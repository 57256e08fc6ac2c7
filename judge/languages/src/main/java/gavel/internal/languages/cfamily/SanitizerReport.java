package gavel.internal.languages.cfamily;

import gavel.internal.base.text.Excerpt;
import gavel.internal.run.CrashSite;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what AddressSanitizer or UndefinedBehaviorSanitizer wrote when it stopped a program. */
final class SanitizerReport {
    private static final Pattern START =
            Pattern.compile("ERROR: AddressSanitizer: (?:attempting )?([\\w-]{1,40})|: runtime error: (.{1,120})");
    private static final Pattern LIBRARY_ASSERTION =
            Pattern.compile("(?m)^/usr/.{0,2000}: Assertion '(.{1,80})' failed");
    private static final Pattern FRAME = Pattern.compile(" +#\\d+ 0x");
    private static final Pattern PLACE = Pattern.compile("/source/(.{1,300}?):(\\d{1,9})(?::\\d{1,9})?$");
    private static final int LONGEST_LINE = 4000;

    private SanitizerReport() {}

    /** The innermost frame that lies in one of these files. Later traces tell of other things, such as where memory was freed. */
    static Optional<CrashSite> read(String report, Set<String> files) {
        Matcher start = START.matcher(report);
        if (!start.find()) {
            return Optional.empty();
        }
        String fault = fault(start);
        return report.substring(start.end())
                .lines()
                .dropWhile(line -> !FRAME.matcher(line).lookingAt())
                .takeWhile(line -> FRAME.matcher(line).lookingAt())
                .map(line -> PLACE.matcher(line.substring(Math.max(0, line.length() - LONGEST_LINE))))
                .filter(Matcher::find)
                .flatMap(place -> files.stream()
                        .filter(file -> Path.of(file).equals(normal(place.group(1))))
                        .map(file -> new CrashSite(
                                Excerpt.line(file, 100), Integer.parseInt(place.group(2)), Excerpt.line(fault, 120))))
                .findFirst();
    }

    /** Empty if this is no report. */
    static Optional<String> fault(String report) {
        return Optional.of(START.matcher(report)).filter(Matcher::find).map(start -> Excerpt.line(fault(start), 120));
    }

    /** What an assertion of libstdc++ in this standard error means. The report tells only that the program aborted. */
    static Optional<String> libraryFault(String errors) {
        return LIBRARY_ASSERTION
                .matcher(errors)
                .results()
                .findFirst()
                .map(found -> found.group(1))
                .map(rule -> rule.endsWith("< this->size()")
                        ? "it used an index beyond the end of a container"
                        : rule.equals("!this->empty()")
                                ? "it took from an empty container"
                                : "it broke a rule of the C++ library: " + rule);
    }

    private static String fault(Matcher start) {
        return start.group(1) != null ? inWords(start.group(1)) : withoutAddresses(start.group(2));
    }

    private static Path normal(String path) {
        return Path.of(path.replace('\0', '?')).normalize();
    }

    private static String withoutAddresses(String text) {
        return text.replaceAll(" 0x\\p{XDigit}+", "");
    }

    private static String inWords(String kind) {
        return switch (kind) {
            case "SEGV", "BUS" ->
                "it used an address that is not the program's, as with a null or unset pointer or an index far out of range";
            case "stack-overflow" ->
                "the stack overflowed, as with a recursion that does not end or a huge local array";
            case "heap-buffer-overflow" -> "it went outside a block of allocated memory";
            case "stack-buffer-overflow", "stack-buffer-underflow", "dynamic-stack-buffer-overflow" ->
                "it went outside a local array or variable";
            case "global-buffer-overflow" -> "it went outside a global array or variable";
            case "heap-use-after-free" -> "it used memory that had been freed";
            case "stack-use-after-scope", "stack-use-after-return" -> "it used a local variable that no longer exists";
            case "double-free" -> "it freed the same memory twice";
            case "free" -> "it freed an address that it had not allocated";
            case "ABRT" -> "it aborted, as after a failed assertion or an exception that is not caught";
            case "FPE" -> "an arithmetic error, such as a division by zero";
            default -> kind;
        };
    }
}
