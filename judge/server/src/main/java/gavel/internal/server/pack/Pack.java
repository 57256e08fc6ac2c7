package gavel.internal.server.pack;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestFile;
import gavel.internal.judge.data.TestSet;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.PackageFiles;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.submission.archive.Folder;
import gavel.internal.submission.archive.TreeEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A problem's files by hash.
 *
 * @param hash the manifest's, which changes with anything that could change a result
 */
public record Pack(String hash, Map<String, ByteSource> files) {
    public static Pack of(Suite suite) {
        Map<String, ByteSource> files = new HashMap<>();

        Manifest manifest = new Manifest(
                suite.problem().name(),
                suite.seed(),
                suite.problem().rules().forJudging(),
                suite.all().stream().map(set -> part(set, files)).toList());
        try {
            byte[] json = Manifest.json(path -> tree(suite.problem(), path, files), tree -> Path.of(""))
                    .writeValueAsBytes(manifest);
            return new Pack(add(json, files), Map.copyOf(files));
        } catch (IOException e) {
            throw UserError.of(suite.problem().folder(), e);
        }
    }

    private static Manifest.Part part(TestSet set, Map<String, ByteSource> files) {
        List<Manifest.Test> tests = new ArrayList<>();
        for (TestCase test : set.tests()) {
            TestCase saved = test.asSaved();
            String path = test.spec() instanceof TestSpec.Packaged packaged ? packaged.path() : "";
            TestSpec.Shared shared = test.spec() instanceof TestSpec.Shared taken ? taken : null;
            tests.add(new Manifest.Test(
                    shared == null ? test.name() : shared.test().name(),
                    path,
                    test.spec().conditions(),
                    add(test.input(), files),
                    add(test.answer(), files),
                    test.spec() instanceof TestSpec.Unit unit ? unit : null,
                    shared == null ? null : shared.dataset(),
                    saved == null
                            ? null
                            : new Manifest.AsSaved(add(saved.input(), files), add(saved.answer(), files))));
        }
        Dataset dataset = set.dataset();
        return new Manifest.Part(
                dataset.name(),
                dataset.points(),
                dataset.limits(),
                dataset.byTest(),
                dataset.hidden(),
                tests,
                dataset.depends());
    }

    /** Adds a file or folder as the judge itself reads it: without litter, and without links other than those within a package. */
    private static Manifest.Tree tree(Problem problem, Path root, Map<String, ByteSource> files) {
        SortedMap<String, String> hashes = new TreeMap<>();
        String name = FileNames.of(root);
        try {
            if (problem.rules().packaged().fromPackage()) {
                String prefix = Files.isDirectory(root) ? name + "/" : "";
                for (Map.Entry<String, Path> file :
                        PackageFiles.of(problem.folder(), root).entrySet()) {
                    hashes.put(prefix + file.getKey(), add(Files.readAllBytes(file.getValue()), files));
                }
            } else if (Files.isDirectory(root)) {
                Folder.walkProject(root, entry -> {
                    if (entry.kind() == TreeEntry.Kind.FILE) {
                        hashes.put(
                                name + "/" + entry.path(), add(entry.content().read(), files));
                    }
                    return true;
                });
            } else {
                hashes.put(name, add(Files.readAllBytes(root), files));
            }
        } catch (IOException e) {
            throw UserError.of(root, e);
        }
        return new Manifest.Tree(name, hashes);
    }

    private static String add(TestFile file, Map<String, ByteSource> files) {
        files.put(file.hash(), file.content());
        return file.hash();
    }

    private static String add(byte[] content, Map<String, ByteSource> files) {
        String hash = Key.ofContent(content);
        files.put(hash, ByteSource.wrap(content));
        return hash;
    }
}
