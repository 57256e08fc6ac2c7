package gavel.internal.author.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.FileNames;
import gavel.internal.program.Jars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** The files of the package that is being written. */
final class PackageZip {
    private final PackageNames names = new PackageNames();
    private final SortedMap<String, ByteSource> files = new TreeMap<>();

    /** DOMjudge finds a submission of several files only by its folder's own entry. */
    private final Set<String> folders = new TreeSet<>();

    /** A path for this name within the folder, which ends in a slash. */
    String allowed(String folder, String name) {
        return names.allowed(folder, name);
    }

    void add(String path, ByteSource content) {
        files.put(path, content);
    }

    void add(String path, String text) {
        add(path, ByteSource.wrap(text.getBytes(UTF_8)));
    }

    void addAll(String folder, Map<String, ByteSource> contents) {
        contents.forEach((path, content) -> add(allowed(folder, path), content));
    }

    /**
     * Adds a program, and returns its path. It is a single file only if that can keep its name, on which a Java class
     * depends.
     */
    String addProgram(String folder, String name, SortedMap<String, ByteSource> contents) {
        boolean single = contents.size() == 1
                && !contents.firstKey().contains("/")
                && !files.containsKey(folder + contents.firstKey());
        String path = allowed(folder, single ? contents.firstKey() : FileNames.withoutExtension(name));
        if (single) {
            add(path, requireNonNull(contents.get(contents.firstKey())));
        } else {
            folders.add(path + "/");
            addAll(path + "/", contents);
        }
        return path;
    }

    /** Neither format allows a folder among the attachments, so one goes in as a zip. */
    void attach(String name, boolean isFolder, SortedMap<String, ByteSource> contents) {
        if (!isFolder && contents.size() == 1) {
            add(
                    allowed("attachments/", FileNames.last(contents.firstKey())),
                    requireNonNull(contents.get(contents.firstKey())));
        } else {
            addZipped(allowed("attachments/", FileNames.withoutExtension(name) + ".zip"), contents);
        }
    }

    void addZipped(String path, SortedMap<String, ByteSource> contents) {
        try {
            add(path, ByteSource.wrap(Jars.bytes(contents)));
        } catch (IOException e) {
            throw new JudgeFailure("Packing " + path, e);
        }
    }

    /** Returns the number of files. */
    int write(Path zip) {
        UserFiles.write(zip, out -> {
            try (ZipArchiveOutputStream archive = new ZipArchiveOutputStream(out)) {
                for (String folder : folders) {
                    put(archive, folder, 040755, ByteSource.empty());
                }
                for (Map.Entry<String, ByteSource> file : files.entrySet()) {
                    put(
                            archive,
                            file.getKey(),
                            file.getKey().matches("\\w+_validators?/(.*/)?(build|run)") ? 0100755 : 0100644,
                            file.getValue());
                }
            }
        });
        return files.size();
    }

    private static void put(ZipArchiveOutputStream archive, String path, int mode, ByteSource content)
            throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(path);
        entry.setUnixMode(mode);
        archive.putArchiveEntry(entry);
        content.copyTo(archive);
        archive.closeArchiveEntry();
    }
}
