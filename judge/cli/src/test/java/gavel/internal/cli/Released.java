package gavel.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The frozen files of the releases. The README in each release's folder says what they are. */
final class Released {
    static final Path ALL_RELEASES = Cli.HOME.resolve("judge/cli/src/test/released");
    static final Path FOLDER = ALL_RELEASES.resolve("e800b99");
    static final Path B23A208 = ALL_RELEASES.resolve("b23a208");

    private Released() {}

    static JsonNode json(String file) throws IOException {
        return json(FOLDER.resolve(file));
    }

    static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    static void copyTo(Path folder) throws IOException {
        copy(FOLDER, folder);
    }

    /** Commands get a copy, so that none can change the originals. */
    static void copy(Path release, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(release)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(release.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** Each row as an object, so that columns may be added. */
    static JsonNode rows(String csv) throws IOException {
        try (MappingIterator<JsonNode> rows = new CsvMapper()
                .readerFor(JsonNode.class)
                .with(CsvSchema.emptySchema().withHeader())
                .readValues(csv)) {
            return new ObjectMapper().createArrayNode().addAll(rows.readAll());
        }
    }
}
