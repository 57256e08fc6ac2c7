package gavel.internal.grade.download;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.Archive;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.ZipNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The files of a folder or a zip, listed now and read when they are needed. */
public final class Download implements AutoCloseable {
    private static final int MOST_FILES = 500_000;
    private static final int DEEPEST = 64;

    private final Path source;
    private final List<Item> items = new ArrayList<>();
    private final List<String> refused = new ArrayList<>();
    private @Nullable ZipFile zip;

    /** {@code except} is a folder to pass over: the grades may be written inside the download. */
    public Download(Path source, Path except) {
        this.source = source;
        try {
            if (Files.isDirectory(source)) {
                walk(source.toRealPath(), except.toFile().getCanonicalFile().toPath());
            } else {
                list();
            }
        } catch (IOException e) {
            close();
            throw Mistake.of(e instanceof FileSystemException inner ? String.valueOf(inner.getFile()) : source, e);
        }
        items.sort(Comparator.comparing(Item::path));
    }

    private void walk(Path root, Path except) throws IOException {
        Files.walkFileTree(root, Set.of(), DEEPEST, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                if (folder.equals(root)) {
                    return FileVisitResult.CONTINUE;
                }
                if (folder.equals(except) || FileNames.isLitter(FileNames.of(folder))) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                add(root.relativize(folder) + "/", null);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                add(root.relativize(file).toString(), attributes.isRegularFile() ? MoreFiles.asByteSource(file) : null);
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private void list() throws IOException {
        ZipFile opened;
        try {
            opened = ZipFile.builder().setPath(source).get();
        } catch (IOException e) {
            if (!Files.isReadable(source)) {
                throw Files.exists(source)
                        ? new AccessDeniedException(source.toString())
                        : new NoSuchFileException(source.toString());
            }
            throw new Mistake(
                    source + " is not a whole zip file. Download it again, or unpack it and name the folder.");
        }
        zip = opened;
        for (ZipArchiveEntry entry : Collections.list(opened.getEntries())) {
            try {
                add(
                        Archive.safeName(FileNames.of(source), ZipNames.of(entry)),
                        entry.isDirectory() || entry.isUnixSymlink() ? null : content(opened, entry));
            } catch (Rejected e) {
                refused.add(String.valueOf(e.getMessage()));
            }
        }
    }

    private ByteSource content(ZipFile opened, ZipArchiveEntry entry) {
        return new ByteSource() {
            @Override
            public InputStream openStream() throws IOException {
                try {
                    return Archive.open(source.toString(), opened, entry);
                } catch (Rejected e) {
                    throw new Mistake(String.valueOf(e.getMessage()));
                }
            }
        };
    }

    private void add(String path, @Nullable ByteSource content) {
        if (items.size() == MOST_FILES) {
            throw new Mistake(
                    source + " holds more than " + MOST_FILES + " files, which is the limit. Grade it in parts.");
        }
        if (!path.isEmpty() && !FileNames.isLitter(path)) {
            items.add(new Item(Normalizer.normalize(path, Normalizer.Form.NFC), content));
        }
    }

    /** Why some entries were left out. */
    public List<String> refused() {
        return refused;
    }

    /** Who handed in what. */
    public Roster roster() {
        Roster roster = Roster.of(items, zip != null);
        if (roster.students().isEmpty()) {
            throw new Mistake(
                    source
                            + " holds no submission. Name the course site's download, or a folder with one file, zip or folder for each student.");
        }
        return roster;
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}
