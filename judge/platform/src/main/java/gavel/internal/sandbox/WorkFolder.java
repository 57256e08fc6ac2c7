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
 * @param handedIn the folder of a submission's files, for tests that lay them over their own project; it is not copied
 */
public record WorkFolder(
        List<Path> data,
        @Nullable String inputFile,
        @Nullable String outputFile,
        @Nullable Path handedIn) {
    public static final WorkFolder EMPTY = of(List.of());

    /** A data file of this name only holds its folder, and is not copied. */
    public static final String EMPTY_FOLDER = "gavel-empty-folder";

    public static WorkFolder of(List<Path> data) {
        return new WorkFolder(data, null, null, null);
    }

    public WorkFolder withHandedIn(Path files) {
        return new WorkFolder(data, inputFile, outputFile, files);
    }

    public WorkFolder plus(List<Path> more) {
        return new WorkFolder(Stream.concat(data.stream(), more.stream()).toList(), inputFile, outputFile, handedIn);
    }

    public boolean replacesAStream() {
        return inputFile != null || outputFile != null;
    }
}
