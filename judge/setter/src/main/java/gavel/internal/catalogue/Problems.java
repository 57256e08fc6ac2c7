package gavel.internal.catalogue;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Spelling;
import gavel.internal.problem.GavelYaml;
import gavel.internal.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds a problem by its path, or by its name among the bundled ones. */
public final class Problems {
    private final Path bundled;
    private final ProblemReader reader;

    /** {@code bundled} is the folder of the problems that can be named without a path. Zips are unpacked in the cache. */
    public Problems(Path bundled, Path cache) {
        this.bundled = bundled;
        reader = new ProblemReader(cache);
    }

    public Problem read(String pathOrName) {
        return reader.read(locate(pathOrName));
    }

    /** Like {@link #read}, but the inputs in a bare folder need no answers. */
    public Problem readForInputs(String pathOrName) {
        return reader.readForInputs(locate(pathOrName));
    }

    /** A problem at that path comes before a bundled one of that name. */
    public Path locate(String pathOrName) {
        Path path = Path.of(pathOrName);
        List<String> names = UserFiles.list(bundled).stream()
                .filter(folder -> Files.exists(folder.resolve(GavelYaml.FILE)))
                .map(FileNames::of)
                .toList();
        if (names.contains(pathOrName) && reader.find(path, true).isEmpty()) {
            return bundled.resolve(pathOrName);
        }
        if (!Files.exists(path)) {
            throw new UserError("There is no folder or bundled problem \"" + pathOrName + "\". "
                    + Spelling.hint(pathOrName, names));
        }
        return path;
    }
}
