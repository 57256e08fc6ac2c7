package gavel.internal.languages.cfamily;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import gavel.internal.base.cache.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How a C or C++ program was built. It is kept beside the program, so that it can be built again in another way.
 *
 * @param languages by source file, the id of the language that it was compiled as
 */
record Recipe(Map<String, String> languages) {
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
                file(program), Joiner.on('\0').withKeyValueSeparator('\0').join(languages));
    }

    static Recipe of(Path program) throws IOException {
        Map<String, String> languages = new LinkedHashMap<>();
        for (Iterator<String> fields =
                        Splitter.on('\0').split(Files.readString(file(program))).iterator();
                fields.hasNext(); ) {
            languages.put(fields.next(), fields.next());
        }
        return new Recipe(languages);
    }

    private static Path file(Path program) {
        return program.resolveSibling(program.getFileName() + ".recipe");
    }
}
