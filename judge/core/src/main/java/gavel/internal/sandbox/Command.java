package gavel.internal.sandbox;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A program to start, and all that it may see.
 *
 * @param arguments the first is an absolute path
 * @param mounts read-only files and folders, each seen at {@link #path} of its name
 * @param toolchain read-only folders that are seen where they are, besides the system's programs and libraries
 * @param children whether it may start processes
 */
public record Command(List<String> arguments, Map<String, Path> mounts, List<Path> toolchain, boolean children) {
    /** The writable folder whose files come back in {@link Facts#results}. */
    public static final String RESULTS = path("out");

    /** The writable folder in which the program starts. */
    static final String WORK = path("work");

    /** For one of a problem's own programs, which may start processes and see more files. */
    public Command asHelper(Map<String, Path> more) {
        Map<String, Path> all = new HashMap<>(mounts);
        all.putAll(more);
        return new Command(arguments, all, toolchain, true);
    }

    /** With the files in these folders copied into the one in which it starts. Later ones replace namesakes. */
    public Command withData(List<Path> folders) {
        Map<String, Path> all = new HashMap<>(mounts);
        for (int i = 0; i < folders.size(); i++) {
            all.put("data" + i, folders.get(i));
        }
        return new Command(arguments, all, toolchain, children);
    }

    /** Where a mount is seen. */
    public static String path(String mount) {
        return "/gavel/" + mount;
    }
}
