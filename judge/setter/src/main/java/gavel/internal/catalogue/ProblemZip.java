package gavel.internal.catalogue;

import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.archive.BadArchive;
import gavel.internal.submission.archive.TreeEntry;
import gavel.internal.submission.archive.Zip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A problem in a zip file, which is unpacked into the cache once. */
final class ProblemZip {
    private static final long MOST_BYTES = 8L << 30;
    private static final int MOST_FILES = 100_000;

    private ProblemZip() {}

    static boolean isOne(Path path) {
        return Files.isRegularFile(path) && Set.of("zip", "kpp").contains(FileNames.extension(path.toString()));
    }

    /** Returns the unpacked folder, which is named as the zip is. A single top folder in the zip is left out. */
    static Path unpack(Path file, Path cacheFolder) {
        String name = FileNames.withoutExtension(FileNames.of(file));
        try (Cache cache = new Cache(cacheFolder);
                Zip zip = Zip.openProject(file)) {
            return cache.get(
                            "problem",
                            Key.of(name, Key.ofContent(MoreFiles.asByteSource(file))),
                            draft -> extract(file, zip, draft.resolve(name)))
                    .resolve(name);
        } catch (IOException e) {
            throw damaged(file);
        }
    }

    private static UserError damaged(Path file) {
        return new UserError(file + " is not a whole zip file. Download or pack it again.");
    }

    private static void extract(Path file, Zip zip, Path folder) throws IOException {
        try {
            extract(file, zip.entries(), folder);
        } catch (BadArchive e) {
            throw new UserError(String.valueOf(e.getMessage()));
        } catch (java.util.zip.ZipException e) {
            throw damaged(file);
        }
    }

    private static void extract(Path file, List<TreeEntry> all, Path folder) throws IOException {
        SortedMap<String, TreeEntry> entries = new TreeMap<>();
        all.stream()
                .filter(entry -> entry.kind() != TreeEntry.Kind.FOLDER)
                .forEach(entry -> entries.put(entry.path(), entry));
        if (entries.isEmpty()
                || entries.size() > MOST_FILES
                || entries.values().stream().mapToDouble(TreeEntry::size).sum() > MOST_BYTES) {
            throw new UserError(file + " must hold 1 to " + MOST_FILES
                    + " files and at most 8 GiB. Unpack it, and name the folder.");
        }
        String wrapper = Bundle.commonFolder(entries.keySet()).replaceFirst("(^|(?<=/))\\.github/.*", "");
        Map<String, TreeEntry> files = ZipLinks.followed(file, entries, MOST_FILES);
        if (files.values().stream().mapToDouble(TreeEntry::size).sum() > MOST_BYTES) {
            throw new UserError(
                    file + " holds more than 8 GiB once its links are copies. Unpack it, and name the folder.");
        }
        for (Map.Entry<String, TreeEntry> entry : files.entrySet()) {
            Path target = folder.resolve(entry.getKey().substring(wrapper.length()));
            Files.createDirectories(target.getParent());
            entry.getValue().content().copyTo(MoreFiles.asByteSink(target));
        }
    }
}
