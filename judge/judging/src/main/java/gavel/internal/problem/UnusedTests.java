package gavel.internal.problem;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.archive.Folder;
import gavel.internal.submission.archive.TreeEntry;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files in a problem's folder that look like tests and that no dataset has. */
public final class UnusedTests {
    private static final int MOST_ENTRIES = 50_000;
    private static final int DEEPEST = 16;

    private static final Pattern TEST_NAME = Pattern.compile(
            "(?i).*\\.(in|ans|args|status|inp|input|output|expected|sol)(\\.txt)?|.+\\.out\\.txt|(?!a\\.out$).+\\.out|(.*[-_ .])?(in|input|out|output|expected|ans|answer)[-_ .]?\\d*\\.txt|test[-_ ]?\\d+\\.txt");
    static final Pattern NO_TEST = Pattern.compile(
            "(?i)(readme|license|notes?)\\b.*|.*\\.(md|desc|hint|ya?ml|png|jpe?g|svg|pdf|sh|py|c|cpp|h|java|class|jar|interaction|statement|download)");

    /** The format's own folders, whose files serve other ends than judging. */
    private static final Pattern OTHER_ENDS =
            Pattern.compile("(?!(data|include)(/|$)).*|data/(invalid_\\w+|valid_\\w+|bad|fuzz|testing_tool_test)");

    private final Path folder;
    private final boolean packaged;
    /** Other files are then what the unit tests read. */
    private final boolean onlyUnits;

    private final List<? extends TestFinder> finders;
    private final Set<Path> used = new HashSet<>();
    private final List<String> unused = new ArrayList<>();
    private int entries;

    private UnusedTests(Problem problem, List<? extends TestFinder> finders) {
        folder = problem.folder();
        // Tests that take files gather their like by themselves, and elsewhere may be a reference's own or a package's
        // driver.
        boolean named = problem.rules().assignment().units().values().stream()
                .map(UnitTests::requireDeclared)
                .anyMatch(tests -> tests.named() && tests.script() == null);
        boolean commanded = problem.rules().assignment().units().values().stream()
                .anyMatch(tests -> tests.language().isEmpty());
        this.finders = finders.stream()
                .filter(finder -> !commanded
                        && (!finder.takesFiles() || (named && !finder.language().isEmpty())))
                .toList();
        packaged = problem.rules().packaged().scoring() != null;
        onlyUnits = commanded || (!problem.rules().assignment().units().isEmpty() && !problem.hasInputs());
        problem.rules().assignment().paths().stream().map(ProjectTree::absolute).forEach(used::add);
        problem.authoring().caseFolders().values().stream()
                .map(ProjectTree::absolute)
                .forEach(used::add);
        if (!problem.rules().assignment().units().isEmpty()) {
            // A project's build output, and the tests in a solution that is a whole project, are nobody's oversight.
            Stream.of("target", "build")
                    .map(folder::resolve)
                    .map(ProjectTree::absolute)
                    .forEach(used::add);
            Stream.concat(
                            Stream.ofNullable(problem.authoring().reference()),
                            problem.authoring().solutions().stream().map(Authoring.Solution::source))
                    .map(ProjectTree::absolute)
                    .forEach(used::add);
        }
        Stream.concat(problem.datasets().stream(), Stream.of(problem.samples()))
                .flatMap(dataset -> dataset.tests().stream())
                .forEach(test -> {
                    Optional.ofNullable(test.conditions().files())
                            .map(ProjectTree::absolute)
                            .ifPresent(used::add);
                    if (test instanceof TestSpec.Stored stored) {
                        stored.files().stream().map(ProjectTree::absolute).forEach(used::add);
                    } else if (test instanceof TestSpec.Packaged parts) {
                        Stream.concat(parts.input().stream(), parts.answer().stream())
                                .map(ProjectTree::absolute)
                                .forEach(used::add);
                    }
                });
    }

    /**
     * Their paths within the folder. A package with a unit test is refused: it is scored as its author wrote it, or not at all.
     */
    public static List<String> of(Problem problem, List<? extends TestFinder> finders) {
        UnusedTests search = new UnusedTests(problem, finders);
        try {
            Folder.walk(problem.folder().toAbsolutePath(), search::visit);
        } catch (IOException e) {
            search.unused.add(
                    "whatever is in " + (e instanceof FileSystemException inner ? inner.getFile() : problem.folder())
                            + ", which cannot be read");
        }
        search.unused.sort(FileNames.NATURAL);
        return search.unused;
    }

    private boolean visit(TreeEntry entry) {
        String path = entry.path();
        if (++entries > MOST_ENTRIES
                || (packaged && OTHER_ENDS.matcher(path).matches())
                || used.contains(ProjectTree.absolute(folder.resolve(path)))) {
            return false;
        }
        if (entry.kind() == TreeEntry.Kind.FOLDER) {
            return FileNames.depth(path) < DEEPEST;
        }
        String name = FileNames.last(path);
        for (TestFinder finder : finders) {
            if (entry.kind() == TreeEntry.Kind.FILE && finder.isTest(path, entry.content())) {
                if (packaged) {
                    throw new UserError(folder.resolve(path) + ": a " + finder.title()
                            + " test in a package is not supported, and leaving it out"
                            + " could give marks that were not earned. Remove it, or call it from an included driver without "
                            + finder.title() + ".");
                }
                unused.add(path);
                return false;
            }
        }
        if (onlyUnits ? path.matches("(?!(.*/)?src/).*\\.ans") : isTest(path, name)) {
            unused.add(path);
        }
        return false;
    }

    /** Where tests belong, anything is one that is not plainly something else. */
    private boolean isTest(String path, String name) {
        if (packaged) {
            // A sample's .out is shown to students, and a secret test's is for the judges.
            return path.startsWith("data/")
                    && !name.endsWith(".out")
                    && TEST_NAME.matcher(name).matches();
        }
        return TEST_NAME.matcher(name).matches()
                || (path.matches("(?i)(.*/)?(in|inputs?|outputs?|expected)/[^/]*")
                        && !NO_TEST.matcher(name).matches())
                || (path.matches("(?i)(tests?|samples?)/.*")
                        && !NO_TEST.matcher(name).matches());
    }

    /** The sentence that names them; empty if there are none. */
    public static Optional<String> warning(Problem problem) {
        List<String> paths = problem.authoring().unusedTests();
        return paths.isEmpty()
                ? Optional.empty()
                : Optional.of(problem.name() + " does not use " + Excerpt.names(paths)
                        + (problem.rules().packaged().scoring() != null
                                ? ". A test is an X.in with its X.ans, under data/sample or data/secret"
                                : ". A test is an input with its answer, such as X.in and X.ans or input1.txt and output1.txt. Where a gavel.yaml lists datasets, it lies in samples or in tests/DATASET, and a dataset of unit tests names them under its framework's key")
                        + ". Rename or move what should count, and remove the rest.");
    }
}
