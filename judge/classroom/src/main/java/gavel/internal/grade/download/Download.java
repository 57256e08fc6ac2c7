package gavel.internal.grade.download;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Spool;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.grade.site.Item;
import gavel.internal.submission.archive.BadArchive;
import gavel.internal.submission.archive.Folder;
import gavel.internal.submission.archive.SevenZip;
import gavel.internal.submission.archive.TreeEntry;
import gavel.internal.submission.archive.Zip;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The files of a folder, a zip or a 7z, listed now and read when they are needed. */
public final class Download implements AutoCloseable {
    private static final int MOST_FILES = 500_000;
    private static final int DEEPEST = 64;
    private static final Size MOST_UNPACKED = Size.mib(4096);

    private final Path source;
    private final List<Item> items = new ArrayList<>();
    private final List<String> refused = new ArrayList<>();
    private final Spool spool = new Spool();
    private @Nullable Zip zip;

    /** {@code except} is a folder to pass over: the grades may be written inside the download. */
    public Download(Path source, Path except) {
        this.source = source;
        try {
            if (Files.isDirectory(source)) {
                walk(source.toRealPath(), except.toFile().getCanonicalFile().toPath());
            } else if (SevenZip.isNamed(source.toString())) {
                unpack();
            } else {
                list();
            }
        } catch (BadArchive e) {
            close();
            throw new UserError(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            close();
            throw UserError.of(e instanceof FileSystemException inner ? String.valueOf(inner.getFile()) : source, e);
        }
        items.sort(Comparator.comparing(Item::path));
    }

    private void walk(Path root, Path except) throws IOException {
        Folder.walk(root, entry -> {
            boolean wanted = !root.resolve(entry.path()).equals(except);
            Path path = root.resolve(entry.path());
            if (wanted
                    && entry.kind() == TreeEntry.Kind.FOLDER
                    && !(Files.isReadable(path) && Files.isExecutable(path))) {
                // Reading this stand-in fails later, so only the folder's owner goes without a mark.
                add(new TreeEntry(entry.path() + "/*", TreeEntry.Kind.FILE, 0, closed(path)));
                return false;
            }
            if (wanted) {
                add(entry);
            }
            return wanted && FileNames.depth(entry.path()) < DEEPEST;
        });
    }

    private static ByteSource closed(Path folder) {
        return new ByteSource() {
            @Override
            public InputStream openStream() throws IOException {
                throw new AccessDeniedException(folder.toString());
            }
        };
    }

    /** A 7z archive can be read only from start to end, so all its files are copied now. */
    private void unpack() throws IOException {
        SevenZip.walk(
                FileNames.of(source),
                MoreFiles.asByteSource(source),
                MOST_UNPACKED.bytes(),
                entry -> add(new TreeEntry(
                        entry.path(),
                        entry.kind(),
                        entry.size(),
                        spool.add(entry.content().openStream(), entry.size()))));
    }

    private void list() throws IOException {
        Zip opened;
        try {
            opened = Zip.open(FileNames.of(source), source);
        } catch (IOException e) {
            if (!Files.isReadable(source)) {
                throw Files.exists(source)
                        ? new AccessDeniedException(source.toString())
                        : new NoSuchFileException(source.toString());
            }
            throw new UserError(
                    source
                            + (FileNames.extension(source.toString()).matches("zip|")
                                    ? " is not a whole zip file. Download it again, or unpack it and name the folder."
                                    : " is no zip, 7z or folder. Name the whole class's download; if this is an archive of it, unpack it and name the folder."));
        }
        zip = opened;
        opened.entries(refused::add).forEach(this::add);
        requireOneToOpen();
    }

    /** Refuses a download that has a password, which would otherwise fail every student. */
    private void requireOneToOpen() {
        String reason = "";
        for (Item item : items) {
            if (item.content() != null) {
                try {
                    item.content().openStream().close();
                    return;
                } catch (BadArchive e) {
                    reason = String.valueOf(e.getMessage());
                } catch (IOException e) {
                    // A damaged file is reported later, for its owner alone.
                    return;
                }
            }
        }
        if (!reason.isEmpty()) {
            close();
            throw new UserError(reason);
        }
    }

    private void add(TreeEntry entry) {
        if (items.size() == MOST_FILES) {
            throw new UserError(
                    source + " holds more than " + MOST_FILES + " files, which is the limit. Grade it in parts.");
        }
        String path = Normalizer.normalize(entry.path(), Normalizer.Form.NFC);
        items.add(Item.of(
                entry.kind() == TreeEntry.Kind.FOLDER ? path + "/" : path,
                entry.kind() == TreeEntry.Kind.FILE ? entry.content() : null));
    }

    /** Why some entries were left out. */
    public List<String> refused() {
        return refused;
    }

    /** Who handed in what. Without a {@code layout}, the names decide. */
    public Roster roster(@Nullable Site layout) {
        Roster roster = Roster.of(items, !Files.isDirectory(source), layout);
        if (roster.students().isEmpty()) {
            throw new UserError(
                    source
                            + " holds no submission. Name the course site's download, or a folder with one file, zip or folder for each student.");
        }
        return roster;
    }

    /** Whether any file's path is like this. Those within a student's archive are not looked at. */
    public boolean holds(Predicate<String> path) {
        return items.stream().map(Item::path).anyMatch(path);
    }

    @Override
    public void close() {
        spool.close();
        if (zip != null) {
            zip.close();
        }
    }
}
