package gavel.internal.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.ByteStreams;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Walks through a zip, jar or tar file. */
public final class Archive {
    private static final int LONGEST_NAME = 1000;
    private static final int LONGEST_PART = 240;

    /** Takes one entry. A folder's name ends in a slash. */
    interface Visitor {
        void visit(String name, boolean link, InputStream content) throws IOException, Rejected;
    }

    private Archive() {}

    public static boolean isArchive(String path) {
        return isZip(path) || isTar(path);
    }

    private static boolean isZip(String path) {
        String extension = FileNames.extension(path);
        return extension.equals("zip") || extension.equals("jar");
    }

    private static boolean isTar(String path) {
        String name = path.toLowerCase(Locale.ROOT);
        return name.endsWith(".tar") || name.endsWith(".tar.gz") || name.endsWith(".tgz");
    }

    static void read(String path, byte[] archive, Visitor visitor) throws Rejected {
        try {
            if (isZip(path)) {
                readZip(path, archive, visitor);
            } else {
                readTar(path, archive, visitor);
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            boolean known = isTar(path) || (archive.length > 1 && archive[0] == 'P' && archive[1] == 'K');
            throw new Rejected(path
                    + (archive.length == 0
                            ? " is empty."
                            : known ? " is cut off or damaged." : " is not a zip file, whatever its name says.")
                    + " Pack it again, and check that it opens before handing it in.");
        }
    }

    private static void readZip(String path, byte[] archive, Visitor visitor) throws IOException, Rejected {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = open(path, zip, entry)) {
                    visitor.visit(safeName(path, ZipNames.of(entry)), entry.isUnixSymlink(), in);
                }
            }
        }
    }

    /** An entry's content. Reading it to its end checks its checksum, which the library leaves undone. */
    public static InputStream open(String path, ZipFile zip, ZipArchiveEntry entry) throws IOException, Rejected {
        if (!zip.canReadEntryData(entry) || !Set.of(0, 8, 9, 12).contains(entry.getMethod())) {
            throw new Rejected(path + " has a password or an unusual compression. Pack it again as a plain zip.");
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int start, int length) throws IOException {
                int read = super.read(into, start, length);
                if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new java.util.zip.ZipException(entry.getName() + " is damaged");
                }
                return read;
            }
        };
    }

    private static void readTar(String path, byte[] archive, Visitor visitor) throws IOException, Rejected {
        InputStream raw = new ByteArrayInputStream(archive);
        boolean packed = archive.length > 1 && archive[0] == 0x1f;
        // The library unpacks long headers by itself, so they are bounded here.
        InputStream bounded = ByteStreams.limit(packed ? new GZIPInputStream(raw) : raw, 192L << 20);
        try (TarArchiveInputStream tar = new TarArchiveInputStream(bounded, "UTF-8")) {
            for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
                visitor.visit(safeName(path, entry.getName()), entry.isLink() || entry.isSymbolicLink(), tar);
            }
        }
    }

    /** The name as a relative path with slashes. Refuses one that would lead out of the archive's folder. */
    public static String safeName(String archive, String written) throws Rejected {
        List<String> parts = new ArrayList<>();
        String name = written.replace('\\', '/');
        for (String part : Splitter.on('/').omitEmptyStrings().split(name)) {
            if (part.equals("..")) {
                throw new Rejected(archive + " holds \"" + Excerpt.line(written, 100)
                        + "\", which points outside the archive. Pack the project's own folder.");
            }
            if (name.length() > LONGEST_NAME || part.getBytes(UTF_8).length > LONGEST_PART || part.indexOf(0) >= 0) {
                throw new Rejected(archive + " holds \"" + Excerpt.line(written, 100)
                        + "\", which is too long or no file name. Rename it.");
            }
            if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts) + (name.endsWith("/") && !parts.isEmpty() ? "/" : "");
    }
}
