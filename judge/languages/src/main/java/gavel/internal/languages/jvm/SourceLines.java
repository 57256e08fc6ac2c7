package gavel.internal.languages.jvm;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The lines of the Java sources that a program was built from. */
final class SourceLines {
    private static final int LONGEST = 200;

    private final Map<String, List<String>> files = new TreeMap<>();

    SourceLines(Map<String, ByteSource> all) {
        all.forEach((path, content) -> {
            if (FileNames.last(path).matches("(?i).*\\.java(\\.txt)?")) {
                files.put(
                        "/" + path.replaceFirst("(?i)\\.txt$", ""),
                        Encoding.text(Contents.read(content)).lines().toList());
            }
        });
    }

    /** Returns the line that a mutation changed; "" if there is no source, or its file cannot be told. */
    String at(Mutation mutation) {
        String inPackage = "/" + mutation.file().substring(0, mutation.file().lastIndexOf('/') + 1) + mutation.source();
        // A file that is not named for its class is compiled under another name.
        return Stream.of(inPackage, "/" + mutation.source(), "")
                .map(end -> files.keySet().stream()
                        .filter(path -> path.endsWith(end))
                        .toList())
                .filter(paths -> paths.size() == 1)
                .findFirst()
                .map(paths -> files.getOrDefault(paths.get(0), List.of()))
                .filter(lines -> mutation.line() >= 1 && mutation.line() <= lines.size())
                .map(lines -> Excerpt.line(lines.get(mutation.line() - 1).strip(), LONGEST))
                .orElse("");
    }
}
