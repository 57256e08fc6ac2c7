package gavel.internal.problem.kattis;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.PackageFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists a package's folders as the format sees them, and remembers what that left out. */
final class PackageFolder {
    private final Path root;
    private final SortedSet<String> ignored = new TreeSet<>();

    PackageFolder(Path root) {
        this.root = root;
    }

    Path resolve(String path) {
        return root.resolve(path);
    }

    /** All that is in a folder, by name. One that does not exist has nothing. */
    static List<Path> list(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> !FileNames.isLitter(name) && !name.startsWith("."))
                .sorted()
                .map(folder::resolve)
                .toList();
    }

    /** The same, without the names that the format ignores. */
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

    /** The path, unless a link takes it out of the package. */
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
