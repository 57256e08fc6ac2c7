package gavel.internal.languages.command;

import com.google.common.base.Splitter;
import gavel.internal.base.text.Excerpt;
import gavel.internal.language.Language;
import gavel.internal.sandbox.Facts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a compiler printed, with the files under the names that the student knows. */
public final class CompilerMessages {
    private static final int LONGEST = 6000;
    private static final int LONGEST_WARNING = 240;
    private static final int MOST_WARNINGS = 10;

    /** The end of the sources' folder, in the sandbox or without it. */
    private static final Pattern FOLDER = Pattern.compile("/(gavel|scratch/\\w++/\\d++)/" + Compilers.SOURCES + "/");

    /** Only at the start of a line, so a failed search costs one pass over the line. */
    private static final Pattern PLACED = Pattern.compile("([^:]++):(\\d++):(?:\\d++:)? (warning|note): ");

    /** One of a compiler's warnings. It is {@code unset} if it is about a variable that is read before it is set. */
    public record Warning(String place, String text, boolean unset) {}

    private CompilerMessages() {}

    static String of(Facts facts, Language language) {
        String text = relative(Excerpt.of(facts.output(), LONGEST) + facts.errors());
        for (Map.Entry<String, String> edit :
                language.pairs(CommandKeys.MESSAGE_EDITS).entrySet()) {
            text = text.replaceAll(edit.getKey(), edit.getValue());
        }
        return Excerpt.block(text.strip(), LONGEST);
    }

    public static String joined(List<String> messages) {
        return Excerpt.block(String.join("\n", messages), LONGEST);
    }

    static String relative(String text) {
        StringBuilder shown = new StringBuilder();
        int done = 0;
        for (Matcher folder = FOLDER.matcher(text); folder.find(); done = folder.end()) {
            int start = folder.start();
            if (!folder.group(1).equals("gavel")) {
                for (int i = start - 1; i >= done && !Character.isWhitespace(text.charAt(i)); i--) {
                    start = text.charAt(i) == '/' ? i : start;
                }
            }
            shown.append(text, done, start);
        }
        return shown.append(text, done, text.length()).toString();
    }

    /** The warnings about the submission's own files, in the form that gcc and clang share. */
    public static List<Warning> warnings(String errors) {
        List<Warning> warnings = new ArrayList<>();
        String elsewhere = "";
        for (String line : Splitter.on('\n').split(relative(errors))) {
            Matcher placed = PLACED.matcher(line);
            if (!placed.lookingAt() || line.startsWith(" ")) {
                continue;
            }
            boolean own = !line.startsWith("/");
            boolean warning = placed.group(3).equals("warning");
            String text = warning ? line.substring(placed.end()) : elsewhere;
            boolean unset = text.endsWith("uninitialized]");
            if (own && !text.isEmpty()) {
                int flag = text.lastIndexOf(" [-");
                warnings.add(new Warning(
                        Excerpt.line(placed.group(1), 100) + ":" + Excerpt.line(placed.group(2), 10),
                        Excerpt.line(flag < 0 ? text : text.substring(0, flag), LONGEST_WARNING),
                        unset));
            }
            // An unset variable is often read within a library's header. The note after that tells where it was
            // declared.
            elsewhere = !own && unset ? text : "";
        }
        return warnings;
    }

    /** A note for each of the first few warnings. Unset variables come first, because they work here and fail elsewhere. */
    public static List<String> notes(List<Warning> warnings) {
        List<String> all = warnings.stream()
                .sorted(Comparator.comparing(warning -> !warning.unset()))
                .map(warning -> warning.place() + ": warning: " + warning.text())
                .distinct()
                .toList();
        List<String> notes = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_WARNINGS)));
        if (all.size() > MOST_WARNINGS) {
            notes.add("The compiler gave more warnings than these " + MOST_WARNINGS + ".");
        }
        return notes;
    }
}
