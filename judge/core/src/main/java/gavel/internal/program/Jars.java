package gavel.internal.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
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

    public static void write(Path jar, SortedMap<String, byte[]> files) throws IOException {
        Files.write(jar, bytes(files));
        // A JVM trusts a class-data archive only with a jar of the same age.
        Files.setLastModifiedTime(jar, FileTime.from(STAMP.toInstant(ZoneOffset.UTC)));
    }

    public static byte[] bytes(SortedMap<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                CRC32 checksum = new CRC32();
                checksum.update(file.getValue());
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(file.getValue().length);
                entry.setCrc(checksum.getValue());
                entry.setTimeLocal(STAMP);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
