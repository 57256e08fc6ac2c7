package gavel.internal.problem;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Streams;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds unit tests in a problem's folder, and the project that they belong to.
 *
 * @param confined whether nothing outside the folder may be read
 */
record UnitSearch(Path folder, boolean confined, List<? extends TestFinder> finders) {
    private static final int LONGEST_READ = 1 << 20;

    /** Nothing at or below the other paths is looked at. */
    Optional<UnitTests> found(List<Path> others, String place) {
        SortedMap<String, Path> files =
                ProjectTree.read(folder, confined, others).files();
        for (TestFinder finder : finders) {
            Map<Path, List<Path>> byProject = files.entrySet().stream()
                    .filter(file -> finder.isTest(file.getKey(), MoreFiles.asByteSource(file.getValue())))
                    .map(Map.Entry::getValue)
                    .collect(groupingBy(test -> projectOf(test, finder), TreeMap::new, toList()));
            if (byProject.size() > 1 && !byProject.containsKey(top())) {
                throw new UserError(place + ": there are " + finder.title() + " tests in several projects: "
                        + Excerpt.names(byProject.keySet().stream()
                                .map(project -> top().relativize(project).toString())
                                .toList())
                        + ". Name one of these folders as the problem, or name the tests under \"" + finder.name()
                        + "\" in a gavel.yaml.");
            }
            if (!byProject.isEmpty()) {
                Path project = byProject.keySet().iterator().next();
                return Optional.of(tests(finder, project, requireNonNull(byProject.get(project)), false, null, place));
            }
        }
        return Optional.empty();
    }

    /** Refuses a folder whose tests are in a framework that no finder knows. */
    void refuseOthers(List<Path> others, String place) {
        refuseOthers(ProjectTree.read(folder, confined, others).contents(), place);
    }

    private void refuseOthers(Map<String, ByteSource> files, String place) {
        files.forEach((path, file) -> finders.stream()
                .flatMap(finder -> finder.otherFrameworkOf(path, file).stream())
                .findFirst()
                .ifPresent(framework -> {
                    throw new UserError(place + ": " + Excerpt.line(path, 200) + " has " + framework
                            + " tests, which Gavel does not run by itself. In a gavel.yaml, give the line that runs them under \"command\","
                            + " and their JUnit XML or TAP file under \"report\".");
                }));
    }

    /** Named tests, in the framework that their sources show. */
    UnitTests named(List<Path> sources, String place) {
        SortedMap<String, ByteSource> files = new TreeMap<>();
        for (Path source : sources) {
            if (Files.isDirectory(source)) {
                files.putAll(ProjectTree.read(source, confined, List.of()).contents());
            } else {
                files.put(FileNames.of(source), MoreFiles.asByteSource(source));
            }
        }
        for (TestFinder finder : finders) {
            if (files.entrySet().stream().anyMatch(file -> finder.isTest(file.getKey(), file.getValue()))) {
                return named(finder, sources, place);
            }
        }
        refuseOthers(files, place);
        throw new UserError(place + ": there are no unit tests here. Name those of "
                + finders.stream()
                        .filter(finder -> !finder.takesCommand())
                        .map(TestFinder::title)
                        .collect(joining(", "))
                + ", or give the line that runs them under \"command\".");
    }

    UnitTests commanded(TestFinder finder, UnitTests.Script script, String place) {
        return tests(finder, top(), List.of(), true, script, place);
    }

    UnitTests named(TestFinder finder, List<Path> sources, String place) {
        List<Path> absolute = sources.stream().map(ProjectTree::absolute).toList();
        List<Path> projects = absolute.stream()
                .map(source -> projectOf(source, finder))
                .distinct()
                .toList();
        return tests(finder, projects.size() == 1 ? projects.get(0) : top(), absolute, true, null, place);
    }

    private UnitTests tests(
            TestFinder finder,
            Path project,
            List<Path> sources,
            boolean named,
            UnitTests.@Nullable Script script,
            String place) {
        return new UnitTests(
                finder.name(),
                finder.language(),
                finder.takesFiles(),
                new UnitTests.Declared(
                        project, sources, named, confined, Map.of(), false, script, finder.usualLimits(), place),
                null);
    }

    private Path top() {
        return ProjectTree.absolute(folder);
    }

    private Path projectOf(Path test, TestFinder finder) {
        for (Path above = test; above != null && above.startsWith(top()); above = above.getParent()) {
            if (finder.isProject(above)) {
                return above;
            }
        }
        return top();
    }

    /** Whether the tests' code has a string with the file's name, its ending, or the name of a folder that it lies in. */
    Predicate<Path> readBy(UnitTests tests) {
        String code = tests.requireDeclared().sources().stream()
                .map(source -> Contents.text(MoreFiles.asByteSource(source), LONGEST_READ))
                .collect(joining("\n"));
        Predicate<String> named = Pattern.compile("[\"'/]([^\"'/\n]++)(?=[\"'/])")
                .matcher(code)
                .results()
                .map(found -> found.group(1))
                .collect(toSet())::contains;
        return file -> named.test("." + FileNames.extension(FileNames.of(file)))
                || Streams.stream(top().relativize(ProjectTree.absolute(file)))
                        .map(Path::toString)
                        .anyMatch(named);
    }
}
