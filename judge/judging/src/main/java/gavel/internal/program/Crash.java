package gavel.internal.program;

import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.launch.Launch;
import gavel.internal.language.Language;
import gavel.internal.languages.command.BoundedSearch;
import gavel.internal.languages.jvm.runtime.Traces;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An exception that ended a program or one of its threads. It names an RTE, and never causes one by itself.
 *
 * @param place the file and line in the program's own code; may be empty
 * @param thrower the class that threw it, for Java
 */
public record Crash(String name, String place, String thrower, String message) {
    private static final Pattern WINDOW_MODULE =
            Pattern.compile("named '(_?tkinter|turtle|pygame|PyQt\\d|PySide\\d|wx)'");

    /** From the record that {@link Launch} writes. */
    public static Optional<Crash> ofJava(String record) {
        String[] field = record.split("\n", 4);
        return field.length < 4 ? Optional.empty() : Optional.of(new Crash(field[0], field[1], field[2], field[3]));
    }

    /** From standard error, by the language's patterns. */
    public static Optional<Crash> of(Language language, String errors) {
        String place = lastMatch(language.crashPlace(), errors)
                .map(found -> found.get(0) + ":" + found.get(1))
                .orElse("");
        return lastMatch(language.crashName(), errors).map(found -> {
            String[] parts = found.get(0).split(": ", 2);
            return new Crash(parts[0], place, "", parts.length > 1 ? parts[1] : "");
        });
    }

    private static Optional<List<String>> lastMatch(@Nullable Pattern pattern, String text) {
        return pattern == null ? Optional.empty() : BoundedSearch.last(pattern, text);
    }

    /** Whether the JDK refused a direct buffer because such buffers had reached the memory limit. */
    public boolean isDirectMemory() {
        return name.equals("java.lang.OutOfMemoryError") && thrower.equals("java.nio.Bits");
    }

    /** Whether it comes of a toolkit that found no screen, or that is not installed. */
    public boolean wantedWindow() {
        return name.equals("java.awt.HeadlessException")
                || name.equals("_tkinter.TclError")
                || (name.endsWith("Error") && (thrower.startsWith("javax.swing.") || thrower.startsWith("java.awt.")))
                || (name.matches("(ModuleNotFound|Import)Error")
                        && WINDOW_MODULE.matcher(message).find());
    }

    @Override
    public String toString() {
        return Excerpt.line(name, 100)
                + (place.isEmpty() ? "" : " at " + Excerpt.line(place, 100))
                + (message.isEmpty() ? "" : ": " + Excerpt.line(Traces.withoutFolders(message), 200));
    }
}
