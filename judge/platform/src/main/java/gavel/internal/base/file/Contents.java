package gavel.internal.base.file;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Encoding;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads what Gavel itself holds, in a {@link Spool} or in memory. A failure to do so is the judge's. */
public final class Contents {
    private Contents() {}

    public static long size(ByteSource file) {
        try {
            return file.size();
        } catch (IOException e) {
            throw new JudgeFailure("Reading a temporary file", e);
        }
    }

    public static long size(Collection<ByteSource> files) {
        return files.stream().mapToLong(Contents::size).sum();
    }

    /** Reads a whole file into memory. The caller must have bounded its size. */
    public static byte[] read(ByteSource file) {
        try {
            return file.read();
        } catch (IOException e) {
            throw new JudgeFailure("Reading a temporary file", e);
        }
    }

    /** Returns the start of a file as text, in whatever encoding it was saved. */
    public static String text(ByteSource file, long mostBytes) {
        try {
            return Encoding.ofStart(file, Math.toIntExact(mostBytes))
                    .decode(file.slice(0, mostBytes).read());
        } catch (IOException e) {
            throw new JudgeFailure("Reading a temporary file", e);
        }
    }

    public static SortedMap<String, ByteSource> wrap(Map<String, byte[]> files) {
        SortedMap<String, ByteSource> wrapped = new TreeMap<>();
        files.forEach((path, bytes) -> wrapped.put(path, ByteSource.wrap(bytes)));
        return wrapped;
    }
}
