package gavel.internal.submission.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.Excerpt;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** The names of an archive's entries. */
final class EntryNames {
    private static final int LONGEST_NAME = 1000;
    private static final int LONGEST_PART = 240;

    /** The code page in which Western Windows writes names. Its Latin letters include those of the zip standard's cp437. */
    private static final Charset DOS = Charset.forName("IBM850");

    private EntryNames() {}

    /** The name as a relative path with slashes. Refuses one that would lead out of the archive's folder. */
    static String safe(String archive, String written) throws BadArchive {
        List<String> parts = new ArrayList<>();
        for (String part : Splitter.on('/').omitEmptyStrings().split(written.replace('\\', '/'))) {
            if (part.equals("..")) {
                throw new BadArchive(archive + " holds \"" + Excerpt.line(written, 100)
                        + "\", which points outside the archive. Pack the project's own folder.");
            }
            if (written.length() > LONGEST_NAME || part.getBytes(UTF_8).length > LONGEST_PART || part.indexOf(0) >= 0) {
                throw new BadArchive(archive + " holds \"" + Excerpt.line(written, 100)
                        + "\", which is too long or no file name. Rename it.");
            }
            if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** Returns an entry's name in composed form, because a Mac stores a letter and its accent apart. */
    static String of(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        String name = entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
                ? entry.getName()
                : Encoding.of(raw, DOS).decode(raw);
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
