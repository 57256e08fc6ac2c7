package gavel.internal.submission.archive;

import com.google.common.base.Throwables;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** An open zip or jar. Its entries can be read in any order, and from several threads, until it is closed. */
public final class Zip implements AutoCloseable {
    /** Stored, deflated, deflated with a larger window, and bzip2. */
    private static final Set<Integer> METHODS = Set.of(0, 8, 9, 12);

    private static final Size LONGEST_TABLE = Size.mib(10);

    private final String name;
    private final ZipFile zip;
    private final List<TreeEntry> entries = new ArrayList<>();
    private final List<BadArchive> refused = new ArrayList<>();

    private Zip(String name, ZipFile zip, Predicate<String> isLitter) {
        this.name = name;
        this.zip = zip;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try {
                String written = EntryNames.of(entry);
                String path = EntryNames.safe(name, written);
                TreeEntry.Kind kind = written.endsWith("/") || written.endsWith("\\")
                        ? TreeEntry.Kind.FOLDER
                        : entry.isUnixSymlink() ? TreeEntry.Kind.LINK : TreeEntry.Kind.FILE;
                if (!path.isEmpty() && !isLitter.test(path)) {
                    entries.add(new TreeEntry(path, kind, entry.getSize(), new Content(entry)));
                }
            } catch (BadArchive e) {
                refused.add(e);
            }
        }
    }

    /** {@code name} is what messages call it. */
    public static Zip open(String name, Path file) throws IOException {
        return new Zip(name, ZipFile.builder().setPath(file).get(), FileNames::isLitter);
    }

    /** Opens a teacher's project, with its hidden settings. */
    public static Zip openProject(Path file) throws IOException {
        return new Zip(file.toString(), ZipFile.builder().setPath(file).get(), FileNames::isLitterInProject);
    }

    /** Opens a student's zip. The library holds the whole table of contents in memory, so its size is bounded. */
    public static Zip open(String name, ByteSource file) throws IOException {
        SourceChannel channel = new SourceChannel(file, LONGEST_TABLE.bytes());
        try {
            ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
            channel.allowAll();
            return new Zip(name, zip, FileNames::isLitter);
        } catch (IOException e) {
            if (Throwables.getRootCause(e) instanceof SourceChannel.Exhausted) {
                throw new BadArchive(name + " lists its files in more than " + LONGEST_TABLE
                        + ", which is the limit. Hand in the sources alone.");
            }
            throw e;
        }
    }

    /** Returns the entries. Throws if any has a name that is refused. */
    public List<TreeEntry> entries() throws BadArchive {
        if (!refused.isEmpty()) {
            throw refused.get(0);
        }
        return entries;
    }

    /** Returns the entries whose names are safe, and gives {@code reasons} a message for each other one. */
    public List<TreeEntry> entries(Consumer<String> reasons) {
        refused.forEach(reason -> reasons.accept(String.valueOf(reason.getMessage())));
        return entries;
    }

    /** An entry's content. Reading it to its end checks its size and its checksum, which the library does not do. */
    private final class Content extends ByteSource {
        private final ZipArchiveEntry entry;

        Content(ZipArchiveEntry entry) {
            this.entry = entry;
        }

        @Override
        public InputStream openStream() throws IOException {
            if (!zip.canReadEntryData(entry) || !METHODS.contains(entry.getMethod())) {
                throw new BadArchive(
                        name + " has a password or an unusual compression. Pack it again as a plain zip.", true);
            }
            return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
                private long left = entry.getSize();

                @Override
                public int read() throws IOException {
                    byte[] one = new byte[1];
                    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
                }

                @Override
                public int read(byte[] into, int start, int length) throws IOException {
                    int read = super.read(into, start, length);
                    left -= Math.max(read, 0);
                    if (left < 0 || (read < 0 && (left > 0 || getChecksum().getValue() != entry.getCrc()))) {
                        throw new java.util.zip.ZipException(entry.getName() + " is damaged");
                    }
                    return read;
                }
            };
        }
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}
