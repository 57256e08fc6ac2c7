package gavel.internal.problem;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/**
 * What lies in a teacher's project, but for build output and gradings. Paths are relative, with slashes.
 *
 * @param complete false if there was more than {@link #MOST_ENTRIES} to look at
 */
public record ProjectTree(SortedMap<String, Path> files, SortedSet<String> folders, boolean complete) {
    public static final int MOST_ENTRIES = 50_000;

    private static final int DEEPEST = 20;
    private static final Pattern OUTPUT = Pattern.compile("((?!src/)[^/]*+/)*+(target|build|node_modules|venv)");

    /** Links are followed, unless it is {@code confined}. Nothing at or below the other paths is looked at. */
    public static ProjectTree read(Path root, boolean confined, Collection<Path> others) {
        Set<Path> skipped = others.stream().map(ProjectTree::absolute).collect(toSet());
        SortedMap<String, Path> files = new TreeMap<>();
        SortedSet<String> folders = new TreeSet<>();
        AtomicInteger entries = new AtomicInteger();
        Path top = absolute(root);
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes about) {
                String path = top.relativize(folder).toString();
                if (path.isEmpty()) {
                    return FileVisitResult.CONTINUE;
                }
                if (FileNames.isLitterInProject(path)
                        || skipped.contains(folder)
                        || OUTPUT.matcher(path).matches()
                        || Files.exists(folder.resolve("results/written.txt"))) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                folders.add(path);
                return next();
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
                String path = top.relativize(file).toString();
                if (about.isRegularFile() && !FileNames.isLitterInProject(path) && !skipped.contains(file)) {
                    files.put(path, file);
                }
                return next();
            }

            /** A loop of links, or a folder that the author's tests could not read either. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
                return next();
            }

            private FileVisitResult next() {
                return entries.incrementAndGet() > MOST_ENTRIES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(top, confined ? Set.of() : Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, visitor);
        } catch (IOException e) {
            throw UserError.of(root, e);
        }
        return new ProjectTree(files, folders, entries.get() <= MOST_ENTRIES);
    }

    public static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    public SortedMap<String, ByteSource> contents() {
        return new TreeMap<>(Maps.transformValues(files, file -> MoreFiles.asByteSource(file)));
    }
}
