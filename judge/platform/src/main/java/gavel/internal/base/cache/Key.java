package gavel.internal.base.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.CRC32;

/** A SHA-256 hash of a sequence of parts. Different sequences never run together into the same bytes. */
public final class Key {
    private final Hasher hasher = Hashing.sha256().newHasher();

    /** The hash of these parts' texts. */
    public static String of(Object... parts) {
        Key key = new Key();
        for (Object part : parts) {
            key.with(part.toString());
        }
        return key.done();
    }

    /** The plain SHA-256 of a file, as {@code sha256sum} gives it. */
    public static String ofContent(ByteSource file) throws IOException {
        return file.hash(Hashing.sha256()).toString();
    }

    public static String ofContent(byte[] file) {
        return Hashing.sha256().hashBytes(file).toString();
    }

    /**
     * Returns a checksum of one of Gavel's own files. In a JVM that has just started, this is much cheaper than
     * SHA-256.
     */
    public static String ofOwnFile(byte[] file) {
        CRC32 checksum = new CRC32();
        checksum.update(file);
        return Long.toHexString(checksum.getValue()) + "-" + file.length;
    }

    public Key with(String text) {
        return with(text.getBytes(UTF_8));
    }

    public Key with(byte[] bytes) {
        hasher.putInt(bytes.length).putBytes(bytes);
        return this;
    }

    public Key with(SortedMap<String, byte[]> files) {
        hasher.putInt(files.size());
        files.forEach((name, bytes) -> with(name).with(bytes));
        return this;
    }

    /** Adds files by name and content. They need not fit in memory. */
    public Key withFiles(SortedMap<String, ByteSource> files) {
        hasher.putInt(files.size());
        try {
            for (Map.Entry<String, ByteSource> file : files.entrySet()) {
                with(file.getKey());
                hasher.putInt((int) file.getValue().size());
                file.getValue().copyTo(com.google.common.hash.Funnels.asOutputStream(hasher));
            }
        } catch (IOException e) {
            throw new JudgeFailure("Reading a temporary file", e);
        }
        return this;
    }

    public String done() {
        return hasher.hash().toString();
    }
}
