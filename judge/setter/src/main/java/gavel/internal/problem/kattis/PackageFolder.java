package gavel.internal.problem.kattis;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.PackageFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Lists a package's folders as the format sees them, and remembers what that left out. */
final class PackageFolder {
    private static final int DEEPEST = 16;
    private static final int MOST_DATA_FILES = 10 * Dataset.MOST_TESTS;

    private final Path root;
    private final SortedSet<String> ignored = new TreeSet<>();
    private int dataFiles;

    PackageFolder(Path root) {
        this.root = root;
    }

    Path resolve(String path) {
        return root.resolve(path);
    }

    /** Lists a folder by name, without hidden files. One that does not exist is empty. */
    static List<Path> list(Path folder) {
        return UserFiles.list(folder).stream()
                .filter(file -> !FileNames.isLitter(FileNames.of(file))
                        && !FileNames.of(file).startsWith("."))
                .toList();
    }

    /**
     * Like {@link #list}, but also leaves out the names that the format ignores, and remembers them for the warning.
     */
    List<Path> children(Path folder) {
        List<Path> kept = new ArrayList<>();
        for (Path child : list(folder)) {
            if (PackageFiles.isIgnored(FileNames.of(child))) {
                ignored.add(root.relativize(child).toString());
            } else {
                kept.add(child);
            }
        }
        return kept;
    }

    /** Returns the {@link #children} of a folder below {@code data}. It bounds a walk, which links could make endless. */
    List<Path> data(String path) {
        Path folder = resolve("data/" + path);
        List<Path> children = children(folder);
        dataFiles += children.size();
        if (dataFiles > MOST_DATA_FILES || (FileNames.depth(path) > DEEPEST && !children.isEmpty())) {
            throw new UserError(folder + ": the data has more than " + MOST_DATA_FILES + " files or " + DEEPEST
                    + " levels, which is the limit.");
        }
        return children;
    }

    /** Returns the path, or refuses it if a link takes it out of the package. */
    Path inside(Path file) {
        PackageFiles.requireInside(root, file);
        return file;
    }

    Optional<String> warning() {
        return ignored.isEmpty()
                ? Optional.empty()
                : Optional.of("the package format ignores " + Excerpt.names(ignored)
                        + ". To be used, a name may hold only A to Z, digits, _, . and -, and may not begin with -.");
    }
}
