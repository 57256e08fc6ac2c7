package gavel.internal.languages.cfamily;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import gavel.internal.base.cache.Scratch;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How a C or C++ program was built. It is kept beside the program, so that it can be built again with the sanitizers.
 *
 * @param languages by source file, the language that it was compiled as
 */
record Recipe(Map<String, Language> languages) {
    private static final String SOURCES = "sources";

    /** Keeps the files of all the programs in a cache entry. */
    static void keepSources(Path entry, Map<String, byte[]> files) throws IOException {
        Scratch.write(entry.resolve(SOURCES), files);
    }

    static Path sourcesOf(Path program) {
        return program.resolveSibling(SOURCES);
    }

    void keepFor(Path program) throws IOException {
        Files.writeString(
                file(program),
                Joiner.on('\0').withKeyValueSeparator('\0').join(Maps.transformValues(languages, Language::id)));
    }

    static Recipe of(Path program, Languages known) throws IOException {
        Map<String, Language> languages = new LinkedHashMap<>();
        Lists.partition(Splitter.on('\0').splitToList(Files.readString(file(program))), 2)
                .forEach(pair -> languages.put(pair.get(0), known.get(pair.get(1))));
        return new Recipe(languages);
    }

    private static Path file(Path program) {
        return program.resolveSibling(program.getFileName() + ".recipe");
    }
}
