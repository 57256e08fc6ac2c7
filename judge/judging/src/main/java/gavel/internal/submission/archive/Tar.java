package gavel.internal.submission.archive;

import com.google.common.io.ByteSource;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.base.file.BlockStream;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/** Walks through a tar file, packed with gzip or not. */
public final class Tar {
    /** The library keeps a long name or an extended header in memory, and follows one to the next by recursion. */
    private static final int LONGEST_HEADER = 64 << 10;

    /** Takes one entry, whose content can be read once, and only during the call. */
    public interface Visitor<E extends Exception> {
        void visit(TreeEntry entry) throws IOException, E;
    }

    private Tar() {}

    public static boolean isNamed(String path) {
        String name = path.toLowerCase(Locale.ROOT);
        return name.endsWith(".tar") || name.endsWith(".tar.gz") || name.endsWith(".tgz");
    }

    /** {@code name} is what messages call it. Returns its unpacked size, which may be at most {@code most}. */
    @CanIgnoreReturnValue
    public static <E extends Exception> long walk(String name, ByteSource file, long most, Visitor<E> visitor)
            throws IOException, E {
        boolean packed = Arrays.equals(file.slice(0, 1).read(), new byte[] {0x1f});
        try (InputStream raw = file.openBufferedStream();
                Bounded bounded = new Bounded(name, packed ? new GZIPInputStream(raw, 1 << 16) : raw, most);
                TarArchiveInputStream tar = new TarArchiveInputStream(bounded, "UTF-8")) {
            ByteSource content = new ByteSource() {
                @Override
                public InputStream openStream() {
                    return CloseShieldInputStream.wrap(tar);
                }
            };
            for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
                bounded.expectContent(entry.getSize());
                String path = EntryNames.safe(name, entry.getName());
                TreeEntry.Kind kind = entry.isDirectory()
                        ? TreeEntry.Kind.FOLDER
                        : entry.isLink() || entry.isSymbolicLink() ? TreeEntry.Kind.LINK : TreeEntry.Kind.FILE;
                if (!path.isEmpty() && !FileNames.isLitter(path)) {
                    visitor.visit(new TreeEntry(path, kind, entry.getRealSize(), content));
                }
            }
            return bounded.count;
        }
    }

    /** Throws when the unpacked archive, or one entry's header, is too long. */
    private static final class Bounded extends BlockStream {
        private final String name;
        private final InputStream in;
        private final long most;
        private long count;
        private long headerEnd = LONGEST_HEADER;

        Bounded(String name, InputStream in, long most) {
            this.name = name;
            this.in = in;
            this.most = most;
        }

        void expectContent(long size) throws BadArchive {
            requireRoom(size);
            headerEnd = count + size + LONGEST_HEADER;
        }

        private void requireRoom(long size) throws BadArchive {
            if (size > most - count) {
                throw new BadArchive(
                        name + " is far more than a submission may be when unpacked. Hand in the sources alone.");
            }
        }

        @Override
        public int read(byte[] into, int start, int length) throws IOException {
            int read = in.read(into, start, length);
            requireRoom(read);
            count += Math.max(read, 0);
            if (count > headerEnd) {
                throw new IOException("a header is too long");
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
