package gavel.internal.run;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Standard error as the program's author would have seen it: without Gavel's frames, and without the sandbox's folders. */
public final class Traces {
    /** The second form is that of a run without the sandbox. */
    private static final Pattern FOLDER = Pattern.compile(
            "(?<![\\w./])(?:/gavel|/[^\\s\"']{0,200}?/v1/scratch/\\p{XDigit}{1,16}/\\d{1,9})/(?:program|source|work)/");

    private static final Pattern OWN_JAVA_FRAME = Pattern.compile("\\s+at (?:[^\\s(]{0,80}/)?gavel\\.internal\\.");
    private static final Pattern CALLING_JAVA_FRAME = Pattern.compile(
            "\\s+at java\\.base/(?:jdk\\.internal\\.reflect\\.|java\\.lang\\.(?:reflect\\.|invoke\\.|Class\\.forName|Thread\\.run))");
    private static final String OWN_PYTHON_FRAME = "  File \".gavel/";
    private static final int MOST_REPEATS = 3;

    private Traces() {}

    public static String clean(String errors) {
        if (errors.isEmpty()) {
            return errors;
        }
        List<String> kept = new ArrayList<>();
        boolean afterJava = false;
        boolean afterPython = false;
        for (String line : Splitter.on('\n').split(withoutFolders(errors))) {
            boolean ownJava = OWN_JAVA_FRAME.matcher(line).lookingAt();
            while (ownJava && !kept.isEmpty() && isCalling(kept.get(kept.size() - 1))) {
                kept.remove(kept.size() - 1);
            }
            afterJava = ownJava || (afterJava && isCalling(line));
            afterPython = line.startsWith(OWN_PYTHON_FRAME) || (afterPython && line.startsWith("    "));
            if (!afterJava && !afterPython) {
                kept.add(line);
            }
        }
        return String.join("\n", withoutRepeats(kept));
    }

    public static String withoutFolders(String text) {
        return FOLDER.matcher(text).replaceAll("");
    }

    private static boolean isCalling(String line) {
        return CALLING_JAVA_FRAME.matcher(line).lookingAt();
    }

    /** An endless recursion leaves a thousand equal frames. */
    private static List<String> withoutRepeats(List<String> lines) {
        List<String> kept = new ArrayList<>();
        for (int start = 0, end; start < lines.size(); start = end) {
            String line = lines.get(start);
            end = start + 1;
            while (line.startsWith("\tat ")
                    && end < lines.size()
                    && lines.get(end).equals(line)) {
                end++;
            }
            if (end - start > MOST_REPEATS) {
                kept.addAll(List.of(line, "\t... the same call " + (end - start - 1) + " more times"));
            } else {
                kept.addAll(lines.subList(start, end));
            }
        }
        return kept;
    }
}
