package gavel.internal.problem.catalogue;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.GavelYaml;
import gavel.internal.problem.Problem;
import gavel.internal.problem.Rules;
import gavel.internal.problem.TestFolder;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnusedTests;
import gavel.internal.problem.kattis.PackageReader;
import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks the reader for a problem's folder, zip or file. */
public final class ProblemReader {
    private static final String BARE_DATASET = "tests";

    private final Path cache;

    /** Zips are unpacked in the cache that is in this folder. */
    public ProblemReader(Path cache) {
        this.cache = cache;
    }

    public Problem read(Path path) {
        return find(path)
                .map(problem -> problem.withUnusedTests(UnusedTests.of(problem)))
                .orElseThrow(() -> new Mistake(
                        Files.exists(path)
                                ? path
                                        + " is not a problem. Name a folder or zip with a gavel.yaml, a problem.yaml, or tests as X.in and X.ans. The problem comes before the submission."
                                : path + ": no such file or folder."));
    }

    Optional<Problem> find(Path given) {
        Path path = ProblemZip.isOne(given) ? ProblemZip.unpack(given, cache) : given;
        if (!Files.isDirectory(path)) {
            return isGavelYaml(FileNames.of(path)) && Files.exists(path)
                    ? Optional.of(GavelYaml.read(path))
                    : Optional.empty();
        }
        for (String name : list(path)) {
            if (isGavelYaml(name)) {
                return Optional.of(GavelYaml.read(path.resolve(name)));
            }
        }
        if (PackageReader.isPackage(path)) {
            return Optional.of(PackageReader.read(path));
        }
        List<TestSpec> tests = TestFolder.read(path, true);
        return tests.isEmpty() ? Optional.empty() : Optional.of(bare(FileNames.of(path), path, tests));
    }

    /** One dataset of 100 points, with the exact checker and the default limits. */
    public static Problem bare(String name, Path folder, List<TestSpec> tests) {
        Dataset dataset = new Dataset(BARE_DATASET, BigDecimal.valueOf(100), Limits.DEFAULT, false, false, tests);
        return new Problem(
                name,
                name,
                folder,
                null,
                Dataset.samples(Limits.DEFAULT, List.of()),
                List.of(dataset),
                Rules.DEFAULT,
                Authoring.NONE);
    }

    private static boolean isGavelYaml(String name) {
        return name.equalsIgnoreCase(GavelYaml.FILE) || name.equalsIgnoreCase("gavel.yml");
    }

    static List<String> list(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted()
                .toList();
    }
}
