package gavel.internal.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a program finds in the folder in which it starts, and what is taken from there.
 *
 * @param data folders whose files are copied into it; later ones replace namesakes
 * @param inputFile gets the input, in place of standard input
 * @param outputFile is taken for the output, in place of standard output
 */
public record WorkFolder(
        List<Path> data,
        @Nullable String inputFile,
        @Nullable String outputFile) {
    public static final WorkFolder EMPTY = new WorkFolder(List.of(), null, null);

    public WorkFolder plus(List<Path> more) {
        return new WorkFolder(Stream.concat(data.stream(), more.stream()).toList(), inputFile, outputFile);
    }

    public boolean replacesAStream() {
        return inputFile != null || outputFile != null;
    }
}
