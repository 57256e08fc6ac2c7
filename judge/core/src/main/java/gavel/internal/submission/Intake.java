package gavel.internal.submission;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gathers one program's files into a {@link Bundle}. It follows no link but the one that the user named. */
public final class Intake {
    private static final Size MOST_BYTES = Size.mib(128);
    private static final int MOST_FILES = 20_000;
    private static final int DEEPEST_ARCHIVE = 3;
    private static final int DEEPEST_FOLDER = 40;
    private static final Set<String> NEVER_SOURCE = Set.of("node_modules", "venv");

    private final String name;
    private final Size most;
    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final Set<String> links = new TreeSet<>();
    private final List<String> notes = new ArrayList<>();
    private long bytes;
    private int entries;

    public Intake(String name) {
        this(name, MOST_BYTES);
    }

    private Intake(String name, Size most) {
        this.name = name;
        this.most = most;
    }

    /** One uploaded file or archive. */
    public static Bundle read(String name, byte[] file) throws Rejected {
        return read(name, file, MOST_BYTES);
    }

    /** The same, if it unpacks to no more than this. */
    public static Bundle read(String name, byte[] file, Size most) throws Rejected {
        Intake intake = new Intake(name, most);
        intake.add(name, file, 0);
        return intake.bundle();
    }

    /** A file, an archive or a folder. A path that cannot be read is the caller's mistake, not the student's. */
    public static Bundle read(Path path) throws Rejected {
        Intake intake = new Intake(FileNames.of(path));
        try {
            if (Files.isDirectory(path)) {
                intake.addFolder("", path, 0);
            } else {
                intake.add(FileNames.of(path), MoreFiles.asByteSource(path));
            }
        } catch (IOException e) {
            throw Mistake.of(e instanceof FileSystemException inner ? String.valueOf(inner.getFile()) : path, e);
        }
        return intake.bundle();
    }

    /** Whether the path lies in a folder of installed packages, which can be huge. */
    public static boolean isNeverSource(String path) {
        return Splitter.on('/').splitToStream(path).anyMatch(NEVER_SOURCE::contains);
    }

    private void addFolder(String prefix, Path folder, int depth) throws IOException, Rejected {
        if (depth > DEEPEST_FOLDER) {
            throw new Rejected(name + " has folders more than " + DEEPEST_FOLDER + " deep. Hand in the sources alone.");
        }
        try (java.nio.file.DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                String path = prefix + FileNames.of(child);
                if (FileNames.isLitter(FileNames.of(child)) || isNeverSource(path)) {
                    continue;
                }
                if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                    count();
                    addFolder(path + "/", child, depth + 1);
                } else if (Files.isRegularFile(child, LinkOption.NOFOLLOW_LINKS)) {
                    add(path, MoreFiles.asByteSource(child));
                } else {
                    addLink(path);
                }
            }
        }
    }

    /** Adds a file, or what is in it if it is an archive. */
    public void add(String path, ByteSource content) throws IOException, Rejected {
        count();
        try (InputStream in = content.openStream()) {
            add(path, take(in), 0);
        }
    }

    /** Notes a link, which is never followed. */
    public void addLink(String path) throws Rejected {
        count();
        links.add(path);
    }

    private void add(String path, byte[] content, int depth) throws Rejected {
        if (!Archive.isArchive(path)) {
            String inner = FileNames.withoutExtension(path);
            boolean disguised = FileNames.extension(path).equals("txt")
                    && FileNames.extension(inner).matches("java|py|c|cpp");
            if (disguised) {
                notes.add(FileNames.last(path) + " was read as " + FileNames.last(inner) + ".");
            }
            files.put(disguised ? inner : path, content);
            return;
        }
        if (depth == DEEPEST_ARCHIVE) {
            throw new Rejected(path + " lies within " + DEEPEST_ARCHIVE
                    + " other archives, which is the limit. Pack the sources once.");
        }
        Archive.read(path, content, (entry, link, in) -> {
            count();
            if (!FileNames.isLitter(entry) && !entry.isEmpty() && !entry.endsWith("/")) {
                if (link) {
                    links.add(entry);
                } else {
                    add(path + "/" + entry, take(in), depth + 1);
                }
            } else {
                // Skipping an entry of a tar.gz still unpacks it.
                take(in);
            }
        });
    }

    private void count() throws Rejected {
        if (++entries > MOST_FILES) {
            throw new Rejected(
                    name + " has more than " + MOST_FILES + " files, which is the limit. Hand in the sources alone.");
        }
    }

    private byte[] take(InputStream in) throws IOException, Rejected {
        byte[] content = in.readNBytes((int) (most.bytes() - bytes + 1));
        bytes += content.length;
        if (bytes > most.bytes()) {
            throw new Rejected(
                    name + " is more than " + most + " when unpacked, which is the limit. Hand in the sources alone.");
        }
        return content;
    }

    public Bundle bundle() {
        List<String> all = new ArrayList<>(notes);
        Collections.sort(all);
        if (!links.isEmpty()) {
            all.add("Links are not followed, so these were left out: " + Excerpt.names(links) + ".");
        }
        return new Bundle(name, files, all);
    }
}
