package gavel.internal.server.course;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.language.Languages;
import gavel.internal.submission.Bundle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sources for the editor, each whole.
 *
 * @param texts by name
 * @param leftOut the files beside them that the editor does not take
 */
public record SourceFiles(Map<String, String> texts, List<String> leftOut) {
    public static final SourceFiles NONE = new SourceFiles(Map.of(), List.of());

    private static final int MOST_FILES = 20;
    private static final long MOST_BYTES = 512 << 10;

    /** Takes the sources among these files, without the folder that holds them all. It takes none if they are too many or too long. */
    static SourceFiles of(Map<String, ByteSource> files, Languages languages) {
        Map<String, ByteSource> sources = Maps.filterKeys(files, languages::isOwnOfAny);
        if (sources.size() > MOST_FILES || Contents.size(sources.values()) > MOST_BYTES) {
            return new SourceFiles(Map.of(), List.copyOf(files.keySet()));
        }
        int wrapper = Bundle.commonFolder(sources.keySet()).length();
        Map<String, String> texts = new LinkedHashMap<>();
        sources.forEach((path, file) -> texts.put(
                path.substring(wrapper), Contents.text(file, MOST_BYTES).replaceAll("\r\n?", "\n")));
        return new SourceFiles(
                texts,
                files.keySet().stream()
                        .filter(path -> !sources.containsKey(path))
                        .toList());
    }

    public static SourceFiles starter(Exercise exercise, Languages languages) {
        return of(exercise.starterFiles(), languages);
    }
}
