package gavel.internal.problem;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The format's rules for a package's files: it ignores some names, and its links must stay within it. */
public final class PackageFiles {
    private static final int MOST_FILES = 20_000;
    private static final int DEEPEST = 40;

    /** The format's own list of languages has the ending {@code .c++}, which its rule for names forgets. */
    private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*(?:\\.c\\+\\+)?");

    private PackageFiles() {}

    public static boolean isIgnored(String name) {
        return FileNames.isLitter(name) || !NAME.matcher(name).matches();
    }

    /** Refuses a path in the package that leads out of it, or nowhere. */
    public static void requireInside(Path root, Path file) {
        try {
            if (!Files.exists(file) || !file.toRealPath().startsWith(root.toRealPath())) {
                throw new UserError(file + ": it is reached by a link that leads "
                        + (Files.exists(file) ? "out of the package" : "nowhere")
                        + ". Put the file or folder itself in the link's place.");
            }
        } catch (IOException e) {
            throw UserError.of(file, e);
        }
    }

    /** The files of one of a package's programs, by their paths within it. A program that is one file has that file's name. */
    public static SortedMap<String, Path> of(Path root, Path program) {
        SortedMap<String, Path> found = new TreeMap<>();
        // A worker has the programs apart from any package, and without links.
        Path home = program.startsWith(root) ? root : program;
        requireInside(home, program);
        if (Files.isDirectory(program)) {
            gather(home, program, "", found);
            found.values().removeIf(file -> !Files.isRegularFile(file));
        } else {
            found.put(FileNames.of(program), program);
        }
        return found;
    }

    private static void gather(Path root, Path folder, String prefix, SortedMap<String, Path> found) {
        try (DirectoryStream<Path> children =
                Files.newDirectoryStream(folder, child -> !isIgnored(FileNames.of(child)))) {
            for (Path child : children) {
                String path = prefix + FileNames.of(child);
                if (found.size() == MOST_FILES || FileNames.depth(path) > DEEPEST) {
                    throw new UserError(child + ": a program may have " + MOST_FILES + " files and " + DEEPEST
                            + " levels. Remove what it does not need, or a link that leads in a circle.");
                }
                requireInside(root, child);
                found.put(path, child);
                if (Files.isDirectory(child)) {
                    gather(root, child, path + "/", found);
                }
            }
        } catch (IOException e) {
            throw UserError.of(folder, e);
        }
    }
}
