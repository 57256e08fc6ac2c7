package gavel.internal.submission.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import gavel.internal.base.text.Excerpt;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** The names of an archive's entries. */
final class EntryNames {
    private static final int LONGEST_NAME = 1000;
    private static final int LONGEST_PART = 240;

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
        boolean unicode =
                entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD || Utf8.isWellFormed(raw);
        return Normalizer.normalize(unicode ? entry.getName() : legacy(raw), Normalizer.Form.NFC);
    }

    /**
     * A zip does not say which code page it uses. Windows writes the DOS one and some libraries write cp1252; in the
     * wrong one, accented letters come out as symbols or as capitals within words.
     */
    private static String legacy(byte[] raw) {
        return Stream.of("IBM437", "windows-1252", "IBM850")
                .map(charset -> new String(raw, Charset.forName(charset)))
                .min(Comparator.comparingInt(EntryNames::oddities))
                .orElseThrow();
    }

    private static int oddities(String name) {
        int oddities = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > '~' && (c < '\u00c0' || c > '\u017f' || !Character.isLetter(c))) {
                oddities += 2;
            } else if (c > '~' && Character.isUpperCase(c) && i > 0 && Character.isLowerCase(name.charAt(i - 1))) {
                oddities++;
            }
        }
        return oddities;
    }
}
