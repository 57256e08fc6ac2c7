package gavel.internal.submission.archive;

import com.google.common.io.ByteSource;
import com.google.common.io.ByteStreams;
import gavel.internal.base.text.FileNames;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Walks through a tar file, packed with gzip or not. */
public final class Tar {
    /** Passing over an entry still unpacks it, and the library unpacks long headers by itself, so all of it is bounded. */
    private static final long MOST_BYTES = 192L << 20;

    /** Takes one entry, whose content can be read once, and only during the call. */
    public interface Visitor<E extends Exception> {
        void visit(TreeEntry entry) throws IOException, E;
    }

    private Tar() {}

    public static boolean isNamed(String path) {
        String name = path.toLowerCase(Locale.ROOT);
        return name.endsWith(".tar") || name.endsWith(".tar.gz") || name.endsWith(".tgz");
    }

    /** {@code name} is what messages call it. */
    public static <E extends Exception> void walk(String name, ByteSource file, Visitor<E> visitor)
            throws IOException, E {
        boolean packed = Arrays.equals(file.slice(0, 1).read(), new byte[] {0x1f});
        try (InputStream raw = file.openBufferedStream();
                TarArchiveInputStream tar = new TarArchiveInputStream(
                        ByteStreams.limit(packed ? new GZIPInputStream(raw) : raw, MOST_BYTES), "UTF-8")) {
            ByteSource content = new ByteSource() {
                @Override
                public InputStream openStream() {
                    return new FilterInputStream(tar) {
                        @Override
                        public void close() {}
                    };
                }
            };
            for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
                String path = EntryNames.safe(name, entry.getName());
                TreeEntry.Kind kind = entry.isDirectory()
                        ? TreeEntry.Kind.FOLDER
                        : entry.isLink() || entry.isSymbolicLink() ? TreeEntry.Kind.LINK : TreeEntry.Kind.FILE;
                if (!path.isEmpty() && !FileNames.isLitter(path)) {
                    visitor.visit(new TreeEntry(path, kind, entry.getRealSize(), content));
                }
            }
        }
    }
}
