package gavel.internal.program;

import com.google.common.io.ByteSource;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes jars that are quick to load and the same every time. */
public final class Jars {
    private static final LocalDateTime STAMP = LocalDateTime.of(2020, 1, 1, 0, 0);

    private Jars() {}

    public static void write(Path jar, SortedMap<String, ByteSource> files) throws IOException {
        write(new BufferedOutputStream(Files.newOutputStream(jar)), files);
        stamp(jar);
    }

    /** A JVM trusts a class-data archive only with a jar of the same age. */
    public static void stamp(Path jar) throws IOException {
        Files.setLastModifiedTime(jar, FileTime.from(STAMP.toInstant(ZoneOffset.UTC)));
    }

    public static byte[] bytes(SortedMap<String, ByteSource> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(bytes, files);
        return bytes.toByteArray();
    }

    private static void write(OutputStream out, SortedMap<String, ByteSource> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, ByteSource> file : files.entrySet()) {
                CRC32 checksum = new CRC32();
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(file.getValue()
                        .copyTo(new java.util.zip.CheckedOutputStream(OutputStream.nullOutputStream(), checksum)));
                entry.setCrc(checksum.getValue());
                entry.setTimeLocal(STAMP);
                zip.putNextEntry(entry);
                file.getValue().copyTo(zip);
            }
        }
    }
}
