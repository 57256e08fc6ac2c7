package gavel.internal.problem.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteStreams;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.Archive;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.ZipNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A problem in a zip file, which is unpacked into the cache once. */
final class ProblemZip {
    private static final long MOST_BYTES = 8L << 30;
    private static final int MOST_FILES = 100_000;

    private ProblemZip() {}

    static boolean isOne(Path path) {
        return Files.isRegularFile(path) && Set.of("zip", "kpp").contains(FileNames.extension(path.toString()));
    }

    /** The folder is named as the zip is, and holds what is in the zip's one top folder, if it has one. */
    static Path unpack(Path file, Path cacheFolder) {
        String name = FileNames.withoutExtension(FileNames.of(file));
        try (Cache cache = new Cache(cacheFolder);
                ZipFile zip = ZipFile.builder().setPath(file).get()) {
            return cache.get(
                            "problem",
                            Key.of(name, Key.ofContent(MoreFiles.asByteSource(file))),
                            draft -> extract(file, zip, draft.resolve(name)))
                    .resolve(name);
        } catch (IOException e) {
            throw damaged(file);
        } catch (Rejected e) {
            throw new Mistake(String.valueOf(e.getMessage()));
        }
    }

    private static Mistake damaged(Path file) {
        return new Mistake(file + " is not a whole zip file. Download or pack it again.");
    }

    private static void extract(Path file, ZipFile zip, Path folder) throws IOException, Rejected {
        Map<String, ZipArchiveEntry> entries = new TreeMap<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String path = Archive.safeName(file.toString(), ZipNames.of(entry));
            if (!entry.isDirectory()
                    && (!FileNames.isLitter(path) || FileNames.last(path).equals(".timelimit"))) {
                entries.put(path, entry);
            }
        }
        if (entries.isEmpty()
                || entries.size() > MOST_FILES
                || entries.values().stream()
                                .mapToDouble(ZipArchiveEntry::getSize)
                                .sum()
                        > MOST_BYTES) {
            throw new Mistake(file + " must hold 1 to " + MOST_FILES
                    + " files and at most 8 GiB. Unpack it, and name the folder.");
        }
        String wrapper = Bundle.commonFolder(entries.keySet());
        for (Map.Entry<String, ZipArchiveEntry> entry : entries.entrySet()) {
            Path target = folder.resolve(entry.getKey().substring(wrapper.length()));
            ZipArchiveEntry source = followed(file, zip, entries, entry.getKey());
            Files.createDirectories(target.getParent());
            // One byte more than it claims, so that reading reaches the end and its checksum.
            try (InputStream in = ByteStreams.limit(Archive.open(file.toString(), zip, source), source.getSize() + 1)) {
                if (Files.copy(in, target) != source.getSize()) {
                    throw damaged(file);
                }
            } catch (java.util.zip.ZipException e) {
                throw damaged(file);
            }
        }
    }

    /** Packages share tests between groups by links. A link becomes a copy, and must lead to a file in the same zip. */
    private static ZipArchiveEntry followed(Path file, ZipFile zip, Map<String, ZipArchiveEntry> entries, String start)
            throws IOException {
        String path = start;
        for (int hops = 0; hops < 10 && entries.containsKey(path); hops++) {
            ZipArchiveEntry entry = requireNonNull(entries.get(path));
            if (!entry.isUnixSymlink()) {
                return entry;
            }
            try (InputStream in = zip.getInputStream(entry)) {
                path = Path.of(path)
                        .resolveSibling(new String(in.readNBytes(1000), UTF_8))
                        .normalize()
                        .toString();
            }
        }
        throw new Mistake(file + ": the link " + start + " leads to no file in the zip. Pack the file itself.");
    }
}
