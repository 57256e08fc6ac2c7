package gavel.internal.judge.feedback;

import com.google.common.base.Splitter;
import gavel.internal.judge.compile.IncludedFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the lines of a teacher's sources out of a compiler's messages, because a driver may hold the secret cases. */
final class TeachersLines {
    private static final String STAND_IN = "    (your teacher's code, which uses yours here)";
    private static final Pattern PLACE = Pattern.compile(IncludedFiles.FOLDER + "([^:]++):\\d++:");
    private static final Pattern GUTTER = Pattern.compile(" *+[\\d+.]*+ *+\\|");
    /** The line that points at a column. In a long line, the caret itself may have been cut off. */
    private static final Pattern CARET = Pattern.compile("[\\s~^]++");

    private TeachersLines() {}

    static String hidden(String messages) {
        List<String> lines = Splitter.on('\n').splitToList(messages);
        List<String> shown = new ArrayList<>();
        for (int next = 0; next < lines.size(); ) {
            String line = lines.get(next++);
            shown.add(line);
            Matcher place = PLACE.matcher(line);
            int quoted = place.lookingAt() ? quoted(lines.subList(next, lines.size()), place.group(1)) : 0;
            if (quoted > 0) {
                shown.add(STAND_IN);
                next += quoted;
            }
        }
        return String.join("\n", shown);
    }

    /** Counts the lines at the start that quote the file: those behind line numbers, or one line and the caret under it. */
    private static int quoted(List<String> lines, String file) {
        boolean marked = lines.size() > 1 && CARET.matcher(lines.get(1)).matches();
        if (marked || file.endsWith(".java")) {
            return marked ? 2 : Math.min(1, lines.size());
        }
        return (int) lines.stream()
                .takeWhile(line -> GUTTER.matcher(line).lookingAt())
                .count();
    }
}
