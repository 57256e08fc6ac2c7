package gavel.internal.problem.kattis;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.CheckCase;
import gavel.internal.problem.TestSpec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a package's {@code invalid_input}, {@code invalid_output} and {@code valid_output}. Judging never needs them. */
public final class PackageCases {

    private final PackageFolder files;
    private final ProblemYaml metadata;
    private final CheckCase.Kind kind;
    private final List<CheckCase> cases = new ArrayList<>();

    private PackageCases(Path folder, CheckCase.Kind kind) {
        files = new PackageFolder(folder);
        metadata = new ProblemYaml(folder);
        this.kind = kind;
    }

    public static List<CheckCase> read(Path folder, CheckCase.Kind kind) {
        if (!PackageReader.isPackage(folder)) {
            return List.of();
        }
        PackageCases reader = new PackageCases(folder, kind);
        GroupSettings top = GroupSettings.top(folder, reader.metadata);
        // The format's drafts had the plural.
        reader.collect(kind.folder(), top);
        reader.collect(kind.folder() + "s", top);
        return reader.cases;
    }

    private void collect(String path, GroupSettings above) {
        Path folder = files.resolve("data/" + path);
        if (!Files.isDirectory(folder)) {
            return;
        }
        GroupSettings settings = above.within(files.inside(folder));
        for (Path child : files.data(path)) {
            String name = FileNames.of(child);

            if (Files.isDirectory(child) && !name.endsWith(".files")) {
                collect(path + "/" + name, settings);
            } else if (name.endsWith(".in")) {
                add(child, path, settings);
            } else if (name.endsWith(".out")) {
                beside(child, ".in");
            }
        }
    }

    private void add(Path input, String path, GroupSettings settings) {
        String name = FileNames.withoutExtension(FileNames.of(input));
        boolean isInput = kind == CheckCase.Kind.INVALID_INPUT;
        cases.add(new CheckCase(
                kind,
                new TestSpec.Packaged(
                        name,
                        path + "/" + name,
                        List.of(files.inside(input)),
                        isInput ? List.of() : List.of(beside(input, ".ans")),
                        settings.with(input.resolveSibling(name + ".yaml")).conditions(metadata.validatorFlags())),
                isInput ? null : beside(input, ".out"),
                null));
    }

    @CanIgnoreReturnValue
    private Path beside(Path file, String ending) {
        Path other = file.resolveSibling(FileNames.withoutExtension(FileNames.of(file)) + ending);
        if (!Files.isRegularFile(other)) {
            throw new UserError(file + " has no " + FileNames.of(other) + ". Add it, or remove this file.");
        }
        return files.inside(other);
    }
}
