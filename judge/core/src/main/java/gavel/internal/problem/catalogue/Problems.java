package gavel.internal.problem.catalogue;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Spelling;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.GavelYaml;
import gavel.internal.problem.Problem;
import gavel.internal.problem.Rules;
import gavel.internal.problem.TestFolder;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.kattis.PackageReader;
import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a problem by path or by name, and picks the reader for it. */
public final class Problems {
    private static final String BARE_DATASET = "tests";

    private final Path bundled;
    private final Path cache;

    /** {@code bundled} is the folder of the problems that can be named without a path. Zips are unpacked in the cache. */
    public Problems(Path bundled, Path cache) {
        this.bundled = bundled;
        this.cache = cache;
    }

    public Problem read(String pathOrName) {
        Path path = Path.of(pathOrName);
        Optional<Problem> found = at(ProblemZip.isOne(path) ? ProblemZip.unpack(path, cache) : path);
        if (found.isPresent()) {
            return found.get();
        }
        List<String> names = bundledNames();
        if (names.contains(pathOrName)) {
            return GavelYaml.read(bundled.resolve(pathOrName).resolve(GavelYaml.FILE));
        }
        if (Files.exists(path)) {
            throw new Mistake(
                    path
                            + " is not a problem. Name a folder or zip with a gavel.yaml, a problem.yaml, or tests as X.in and X.ans. The problem comes before the submission.");
        }
        throw new Mistake(
                "There is no folder or bundled problem \"" + pathOrName + "\". " + Spelling.hint(pathOrName, names));
    }

    private static Optional<Problem> at(Path path) {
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

    private List<String> bundledNames() {
        return list(bundled).stream()
                .filter(name -> Files.exists(bundled.resolve(name).resolve(GavelYaml.FILE)))
                .toList();
    }

    private static List<String> list(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted()
                .toList();
    }
}
