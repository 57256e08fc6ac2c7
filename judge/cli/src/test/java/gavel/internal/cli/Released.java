package gavel.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The frozen files of release e800b99. Their README says what each is. */
final class Released {
    static final Path ALL_RELEASES = Cli.HOME.resolve("judge/cli/src/test/released");
    static final Path FOLDER = ALL_RELEASES.resolve("e800b99");

    private Released() {}

    static JsonNode json(String file) throws IOException {
        return new ObjectMapper().readTree(FOLDER.resolve(file).toFile());
    }

    /** Commands get a copy, so that none can change the originals. */
    static void copyTo(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(FOLDER.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
