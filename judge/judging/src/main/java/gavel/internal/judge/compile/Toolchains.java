package gavel.internal.judge.compile;

import com.google.common.io.ByteSource;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What this machine can build and run programs with. */
public record Toolchains(Languages languages, List<LanguageSupport> families) {
    public LanguageSupport supportOf(Language language) {
        return families.stream()
                .filter(family -> family.name().equals(language.family()))
                .findFirst()
                .orElseThrow();
    }

    /** The files on the disk that a source of the user's own needs from its folder. None for a folder or an archive. */
    public Map<String, ByteSource> filesBeside(Path source) {
        return languages
                .of(source.toString())
                .map(language -> supportOf(language).filesBeside(source, language))
                .orElse(Map.of());
    }
}
