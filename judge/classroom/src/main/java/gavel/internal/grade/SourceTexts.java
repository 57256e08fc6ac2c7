package gavel.internal.grade;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.language.Languages;
import java.util.LinkedHashMap;
import java.util.Map;

/** A submission's source files, cut to what a page can hold. */
public final class SourceTexts {
    private static final int MOST_FILES = 20;
    private static final int MOST_CHARACTERS = 60_000;

    private SourceTexts() {}

    /** Returns the texts by file name. */
    public static Map<String, String> of(Bundle bundle, Languages languages) {
        Map<String, String> sources = new LinkedHashMap<>();
        Languages counting = languages.among(bundle.files().keySet());
        int left = MOST_CHARACTERS;
        for (Map.Entry<String, ByteSource> file : bundle.files().entrySet()) {
            String extension = FileNames.extension(file.getKey());
            boolean source = counting.all().stream()
                    .anyMatch(language -> language.extensions().contains(extension)
                            || language.companions().contains(extension));
            if (source && sources.size() < MOST_FILES) {
                String text = Excerpt.block(Contents.text(file.getValue(), 1 << 20), Math.max(left, 200));
                sources.put(Excerpt.line(file.getKey(), 200), text);
                left -= text.length();
            }
        }
        return sources;
    }
}
