package gavel.internal.submission;

import com.google.common.base.Splitter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The folders of installed packages and of build tools' own trials in one submission. None holds the student's code, and they can be huge. */
final class ToolFolders {
    private static final Set<String> BY_NAME =
            Set.of("node_modules", "venv", "site-packages", "dist-packages", "CMakeFiles", "conda-meta");

    /** Each makes the folder that holds it a Python environment, whatever that is called. */
    static final Set<String> MARKS = Set.of("pyvenv.cfg", "conda-meta");

    private final Set<String> environments = new HashSet<>();

    /** Learns from a path of the submission. */
    void see(String path) {
        int start = 0;
        for (String part : Splitter.on('/').split(path)) {
            if (MARKS.contains(part)) {
                environments.add(path.substring(0, start));
            }
            start += part.length() + 1;
        }
    }

    /**
     * Whether the path lies in one of them. People make an environment in their project's own folder too, so of an
     * environment only the subfolders that its tool makes count.
     */
    boolean hold(String path) {
        int start = 0;
        for (String part : Splitter.on('/').split(path)) {
            if (BY_NAME.contains(part)
                    || (!environments.isEmpty()
                            && isOfEnvironment(part)
                            && environments.contains(path.substring(0, start)))) {
                return true;
            }
            start += part.length() + 1;
        }
        return false;
    }

    private static boolean isOfEnvironment(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "bin", "scripts", "lib", "lib64", "include", "share", "library", "dlls", "etc", "pyvenv.cfg" -> true;
            default -> false;
        };
    }
}
