package gavel.internal.problem.kattis;

import gavel.internal.Fixtures;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty package to fill. */
abstract class WithPackage {
    static final String MODERN = "problem_format_version: 2025-09\n";

    @TempDir
    Path folder;

    Path root() {
        return folder.resolve("pack");
    }

    void write(String... pathsAndTexts) {
        Fixtures.write(root(), pathsAndTexts);
    }

    /** Each test's input and answer are its path. */
    void writeTests(String... paths) {
        for (String path : paths) {
            write("data/" + path + ".in", path + "\n", "data/" + path + ".ans", path + "\n");
        }
    }

    void link(String path, String target) throws IOException {
        Files.createDirectories(root().resolve(path).getParent());
        Files.createSymbolicLink(root().resolve(path), Path.of(target));
    }

    Problem read() {
        return Fixtures.problem(root());
    }

    static List<String> paths(Problem problem) {
        return problem.datasets().stream()
                .flatMap(dataset -> dataset.tests().stream())
                .map(test -> ((TestSpec.Packaged) test).path())
                .toList();
    }
}
