package gavel.internal.problem;

import gavel.internal.base.cache.Key;
import gavel.internal.base.file.UserFiles;
import java.nio.file.Path;

/** Adds a test to a problem without touching its gavel.yaml: each file in {@code tests/<dataset>} is one. */
public final class SavedTests {
    private SavedTests() {}

    static Path folder(Path problem, String dataset) {
        return problem.resolve("tests").resolve(dataset);
    }

    /** Named by its content, so that saving it twice adds it once. The reference gives its answer. */
    public static Path add(Problem problem, Dataset dataset, byte[] input) {
        Path file = folder(problem.folder(), dataset.name())
                .resolve("stress-" + new Key().with(input).done().substring(0, 8) + ".in");
        UserFiles.write(file, input);
        return file;
    }
}
