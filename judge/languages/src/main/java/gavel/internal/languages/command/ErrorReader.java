package gavel.internal.languages.command;

import gavel.internal.language.Language;
import gavel.internal.program.Crash;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Facts;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what a runtime wrote to standard error. A family that knows more than its languages' patterns say extends it. */
public class ErrorReader {
    public static final ErrorReader BY_PATTERNS = new ErrorReader();

    /** The exception in a run that ended by itself. */
    protected Optional<Crash> crash(Language language, Facts facts) {
        return facts.succeeded() ? Optional.empty() : find(language, facts.errors());
    }

    /** By the last matches of {@code crash-name} and {@code crash-place}. */
    protected static Optional<Crash> find(Language language, String errors) {
        String place = lastMatch(language.text(CommandKeys.CRASH_PLACE), errors)
                .map(found -> found.get(0) + ":" + found.get(1))
                .orElse("");
        return lastMatch(language.text(CommandKeys.CRASH_NAME), errors).map(found -> {
            String[] parts = found.get(0).split(": ", 2);
            return new Crash(parts[0], place, "", parts.length > 1 ? parts[1] : "", false);
        });
    }

    private static Optional<List<String>> lastMatch(String pattern, String text) {
        return pattern.isEmpty() ? Optional.empty() : BoundedSearch.last(Pattern.compile(pattern), text);
    }

    /** As {@link Program#shownErrors}. */
    protected String shown(String errors) {
        return Crash.withoutFolders(errors);
    }
}
