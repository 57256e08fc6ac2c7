package gavel.internal.languages.cfamily;

import gavel.internal.language.Language;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether a program's unset variables are made zero. That makes a program which reads one repeatable. But an array is
 * then filled at each call of its function, however little of it is used, which can cost a right program its time or memory.
 */
public final class Zeroing {
    /** A frame up to this size is filled in about the time of the call itself. */
    private static final long FREE = 512;

    /** {@code main} is called once, but an array may be declared in a loop of it. */
    private static final long FREE_IN_MAIN = 4096;

    /** For a variable that the compiler saw read unset. It sees some that are not, so there is a bound here too. */
    private static final long AFFORDABLE = 1 << 20;

    /** A line of what {@code -fstack-usage} writes, from the end of the function's name. */
    private static final Pattern FRAME = Pattern.compile(
            "([: ](?:main|" + MainFunction.RENAMED + ")(?:\\([^)]{0,40}+\\))?)?\t(\\d{1,18}+)\t(dynamic(?!,))?");

    private Zeroing() {}

    /** The language's {@code compile} command without the flags for zeroing. */
    public static List<String> without(Language language) {
        return language.compile().stream()
                .filter(word -> !language.words(NativeSupport.ZEROING).contains(word))
                .toList();
    }

    static boolean isReport(String path) {
        return path.endsWith(".su");
    }

    static boolean isWorthIt(List<String> reports, boolean readsUnset) {
        for (String report : reports) {
            for (Matcher frame = FRAME.matcher(report); frame.find(); ) {
                boolean unbounded = frame.group(3) != null;
                long most = readsUnset ? AFFORDABLE : frame.group(1) != null ? FREE_IN_MAIN : FREE;
                if (Long.parseLong(frame.group(2)) > most || (unbounded && !readsUnset)) {
                    return false;
                }
            }
        }
        return true;
    }
}
