package gavel.internal.languages.jvm.runtime;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import gavel.internal.program.Crash;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A JVM's standard error as the program's author would have seen it: without Gavel's and JUnit's frames, and without the sandbox's folders. */
public final class Traces {
    private static final Pattern OWN_JAVA_FRAME = Pattern.compile("\\s+at (?:[^\\s(]{0,80}/)?gavel\\.internal\\.");
    private static final Pattern JUNIT_FRAME = Pattern.compile(
            "\\s+at org\\.junit\\.(?:platform|jupiter\\.engine|vintage|runners?|internal\\.runners|rules)\\.");
    private static final String JDK_FRAME = "\tat java.base/";

    private static final Pattern CALLING_JAVA_FRAME = Pattern.compile(
            "\\s+at java\\.base/(?:jdk\\.internal\\.reflect\\.|java\\.lang\\.(?:reflect\\.|invoke\\.|Class\\.forName|Thread\\.run))");
    private static final String FRAME = "\tat ";

    /** Where the middle of a long trace was not kept, with the two frames that this cut in half. */
    private static final Pattern CUT_IN_TRACE = Pattern.compile("(?m)^(\tat .*+\n).*+\n\\[\\.\\.\\.]\n.*+\n(?=\tat )");

    private Traces() {}

    public static String clean(String errors) {
        if (errors.isEmpty()) {
            return errors;
        }
        List<String> kept = new ArrayList<>();
        boolean afterJava = false;
        boolean afterJunit = false;
        for (String line : Splitter.on('\n')
                .split(CUT_IN_TRACE.matcher(Crash.withoutFolders(errors)).replaceAll("$1"))) {
            boolean junit = JUNIT_FRAME.matcher(line).lookingAt();
            boolean ownJava = junit || OWN_JAVA_FRAME.matcher(line).lookingAt();
            while (ownJava && !kept.isEmpty() && isCalling(kept.get(kept.size() - 1))) {
                kept.remove(kept.size() - 1);
            }
            afterJava = ownJava || (afterJava && isCalling(line));
            afterJunit = junit || (afterJunit && (ownJava || line.startsWith(JDK_FRAME)));
            if (!afterJava && !afterJunit) {
                kept.add(line);
            }
        }
        return String.join("\n", withoutRepeats(kept));
    }

    private static boolean isCalling(String line) {
        return CALLING_JAVA_FRAME.matcher(line).lookingAt();
    }

    /** An endless recursion leaves a thousand frames, of which few differ. */
    private static List<String> withoutRepeats(List<String> lines) {
        String again = "\t... more of the same calls";
        Multiset<String> frames = HashMultiset.create();
        List<String> kept = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith(FRAME)) {
                frames.add(line);
            } else {
                frames.clear();
            }
            if (frames.count(line) <= 2) {
                kept.add(line);
            } else if (!kept.get(kept.size() - 1).equals(again)) {
                kept.add(again);
            }
        }
        return kept;
    }
}
