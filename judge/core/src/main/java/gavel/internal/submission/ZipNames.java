package gavel.internal.submission;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** The names in a zip file, whichever system wrote them. */
public final class ZipNames {
    private ZipNames() {}

    /** Composed, because a Mac stores a letter and its accent apart. */
    public static String of(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        boolean unicode = entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
                || com.google.common.base.Utf8.isWellFormed(raw);
        return Normalizer.normalize(unicode ? entry.getName() : legacy(raw), Normalizer.Form.NFC);
    }

    /**
     * A zip does not say which code page it uses. Windows writes the DOS one and some libraries write cp1252; in the
     * wrong one, accented letters come out as symbols or as capitals within words.
     */
    private static String legacy(byte[] raw) {
        return Stream.of("IBM437", "windows-1252", "IBM850")
                .map(charset -> new String(raw, Charset.forName(charset)))
                .min(Comparator.comparingInt(ZipNames::oddities))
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
