package gavel.internal.grade;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.language.Languages;
import gavel.internal.submission.Bundle;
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
        int left = MOST_CHARACTERS;
        for (Map.Entry<String, ByteSource> file : bundle.files().entrySet()) {
            if (languages.isOwnOfAny(file.getKey()) && sources.size() < MOST_FILES) {
                String text = Excerpt.block(Contents.text(file.getValue(), 1 << 20), Math.max(left, 200));
                sources.put(Excerpt.line(file.getKey(), 200), text);
                left -= text.length();
            }
        }
        return sources;
    }
}
