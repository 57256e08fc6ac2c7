package gavel.internal.program.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.Bundle;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Source files, made the same whichever editor saved them. */
final class Sources {
    private Sources() {}

    /** As UTF-8 with LF line ends, and without the folder that wraps them all. */
    static SortedMap<String, byte[]> clean(SortedMap<String, byte[]> files, List<String> notes) {
        String wrapper = Bundle.commonFolder(files.keySet());
        SortedMap<String, byte[]> clean = new TreeMap<>();
        files.forEach((path, bytes) -> {
            Encoding encoding = Encoding.of(bytes);
            if (!encoding.equals(Encoding.PLAIN)) {
                notes.add(FileNames.last(path) + " was read as " + encoding + ".");
            }
            String name = path.substring(wrapper.length());
            String extension = FileNames.extension(name);
            clean.put(
                    extension.matches("h|hh|hpp|") ? name : FileNames.withoutExtension(name) + "." + extension,
                    encoding.decode(bytes)
                            .replace("\r\n", "\n")
                            .replace('\r', '\n')
                            .getBytes(UTF_8));
        });
        return clean;
    }
}
