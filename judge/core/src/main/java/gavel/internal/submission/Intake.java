package gavel.internal.submission;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.submission.archive.BadArchive;
import gavel.internal.submission.archive.Folder;
import gavel.internal.submission.archive.Tar;
import gavel.internal.submission.archive.TreeEntry;
import gavel.internal.submission.archive.Zip;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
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
                Folder.walk(path, intake::addFromFolder);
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

    private boolean addFromFolder(TreeEntry entry) throws IOException, Rejected {
        if (isNeverSource(entry.path())) {
            return false;
        }
        switch (entry.kind()) {
            case FILE -> add(entry.path(), entry.content());
            case LINK -> addLink(entry.path());
            case FOLDER -> {
                count();
                if (FileNames.depth(entry.path()) >= DEEPEST_FOLDER) {
                    throw new Rejected(
                            name + " has folders more than " + DEEPEST_FOLDER + " deep. Hand in the sources alone.");
                }
            }
        }
        return true;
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
        if (!Tar.isNamed(path) && !FileNames.extension(path).matches("zip|jar")) {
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
        try {
            if (Tar.isNamed(path)) {
                Tar.walk(path, ByteSource.wrap(content), entry -> addFromArchive(path, entry, depth + 1));
                return;
            }
            try (Zip zip = Zip.open(path, content)) {
                for (TreeEntry entry : zip.entries()) {
                    addFromArchive(path, entry, depth + 1);
                }
            }
        } catch (BadArchive e) {
            throw new Rejected(String.valueOf(e.getMessage()));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            boolean known = Tar.isNamed(path) || (content.length > 1 && content[0] == 'P' && content[1] == 'K');
            throw new Rejected(path
                    + (content.length == 0
                            ? " is empty."
                            : known ? " is cut off or damaged." : " is not a zip file, whatever its name says.")
                    + " Pack it again, and check that it opens before handing it in.");
        }
    }

    private void addFromArchive(String archive, TreeEntry entry, int depth) throws IOException, Rejected {
        count();
        if (entry.kind() == TreeEntry.Kind.LINK) {
            links.add(entry.path());
        } else if (entry.kind() == TreeEntry.Kind.FILE) {
            try (InputStream in = entry.content().openStream()) {
                add(archive + "/" + entry.path(), take(in), depth);
            }
        }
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
