package gavel.internal.judge.given;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.CleanText;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.submission.archive.Folder;
import gavel.internal.submission.archive.TreeEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Reads the files and folders that a problem names, as they are. */
public final class GivenFiles {
    public static final int MOST_FILES = 5000;
    private static final int DEEPEST = 20;
    public static final Size MOST_BYTES = Size.mib(32);

    private GivenFiles() {}

    /** Each file by its name, and those in a folder by their paths within it. */
    public static SortedMap<String, ByteSource> within(List<Path> roots) {
        return read(roots, false);
    }

    /** The same, with a folder's own name before those paths. */
    public static SortedMap<String, ByteSource> named(List<Path> roots) {
        return read(roots, true);
    }

    /** The same where two of the roots may hold files of one name: each root gets a numbered folder. */
    public static SortedMap<String, ByteSource> apart(List<Path> roots) {
        SortedMap<String, ByteSource> files = new TreeMap<>();
        for (int i = 0; i < roots.size(); i++) {
            String folder = i + "/";
            within(List.of(roots.get(i))).forEach((path, file) -> files.put(folder + path, file));
        }
        return files;
    }

    /** All the files in a folder that Gavel itself has filled. */
    public static SortedMap<String, ByteSource> whole(Path folder) {
        try (Stream<Path> walk = Files.walk(folder)) {
            SortedMap<String, ByteSource> files = new TreeMap<>();
            walk.filter(Files::isRegularFile)
                    .forEach(file -> files.put(folder.relativize(file).toString(), MoreFiles.asByteSource(file)));
            return files;
        } catch (IOException e) {
            throw new JudgeFailure("Reading the cache", e);
        }
    }

    private static SortedMap<String, ByteSource> read(List<Path> roots, boolean named) {
        SortedMap<String, ByteSource> files = new TreeMap<>();
        AtomicLong bytes = new AtomicLong();
        AtomicInteger entries = new AtomicInteger();
        for (Path root : roots) {
            String prefix = named && Files.isDirectory(root) ? FileNames.of(root) + "/" : "";
            Folder.Visitor<RuntimeException> visitor = entry -> {
                Path place = Files.isDirectory(root) ? root.resolve(entry.path()) : root;
                if (entry.kind() == TreeEntry.Kind.LINK) {
                    throw new UserError(
                            place + " is a link, which is not followed here. Put the file itself in its place.");
                }
                if (entries.incrementAndGet() > MOST_FILES
                        || FileNames.depth(entry.path()) >= DEEPEST
                        || (entry.kind() == TreeEntry.Kind.FILE
                                && bytes.addAndGet(entry.size()) > MOST_BYTES.bytes())) {
                    throw new UserError(place + ": such files may be " + MOST_FILES + " in all, with " + MOST_BYTES
                            + " and " + DEEPEST + " levels. Leave some out.");
                }
                if (entry.kind() == TreeEntry.Kind.FILE && files.put(prefix + entry.path(), entry.content()) != null) {
                    throw new UserError(
                            place
                                    + ": another file of this name is listed too. Rename one, or name the folder that holds both.");
                }
                return true;
            };
            try {
                if (Files.isDirectory(root)) {
                    Folder.walk(root, visitor);
                } else {
                    visitor.visit(new TreeEntry(
                            FileNames.of(root), TreeEntry.Kind.FILE, Files.size(root), MoreFiles.asByteSource(root)));
                }
            } catch (IOException e) {
                throw UserError.of(root, e);
            }
        }
        return files;
    }

    /** Whether a data file of this name is taken for text. */
    public static boolean isText(String path) {
        return FileNames.extension(path).matches("txt|csv|tsv|in");
    }

    /** A folder in the cache with these files. With {@code cleaning}, text is as if it had been saved in UTF-8 with LF. */
    public static Path staged(SortedMap<String, ByteSource> files, boolean cleaning, Cache cache) {
        return cache.get(
                        "data",
                        new Key().withFiles(files).with("given " + cleaning).done(),
                        draft -> {
                            // An entry of the cache cannot be empty.
                            Files.writeString(draft.resolve("given"), "given");
                            Path folder = Files.createDirectory(draft.resolve("files"));
                            Scratch.copy(folder, files);
                            for (Map.Entry<String, ByteSource> file : files.entrySet()) {
                                Optional<Encoding> saved = cleaning && isText(file.getKey())
                                        ? CleanText.needed(file.getValue())
                                        : Optional.empty();
                                if (saved.isPresent()) {
                                    CleanText.copy(file.getValue(), saved.get(), folder.resolve(file.getKey()));
                                }
                            }
                        })
                .resolve("files");
    }
}
