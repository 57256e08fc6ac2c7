package gavel.internal.languages.junit;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.unit.ProjectData;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.jvm.project.BuildSettings;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.project.JavaPlace;
import gavel.internal.problem.GavelYaml;
import gavel.internal.problem.UnitTests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the project's files among which one dataset's tests run. Students' code runs there too, so much is left out. */
final class WorkFiles {
    private static final Pattern CODE = Pattern.compile("(?i).*\\.(java|class|kt|jar)");

    /** Where resources are put that have no folder in the project. */
    private static final String ELSEWHERE = "gavel-resources/";

    private final ProjectFolders folders;
    private final ProjectLayout layout;
    private final UnitTests.Declared declared;
    private final SortedMap<String, ByteSource> files;
    private final String code;
    private final Mentions mentions = new Mentions();

    /** {@code sources} are those of the tests and of the project. */
    WorkFiles(
            ProjectFolders folders,
            ProjectLayout layout,
            UnitTests.Declared declared,
            SortedMap<String, ByteSource> files,
            Iterable<ByteSource> sources) {
        this.folders = folders;
        this.layout = layout;
        this.declared = declared;
        this.files = new TreeMap<>(files);
        Iterable<ByteSource> statements = Maps.filterKeys(
                        files, path -> path.matches("(?i)(readme|statement)\\.(md|txt|html)"))
                .values();
        code = Streams.stream(Iterables.concat(sources, statements))
                .map(file -> Contents.text(file, Junit.LONGEST_READ))
                .collect(joining("\n"));
        mentions.add(code);
    }

    /** The files of the starter's folders lie as they do for a student who has unpacked them. {@code tests} are the paths of the dataset's sources. */
    void writeTo(World part, List<Path> starter, Collection<String> tests) throws IOException {
        starter.stream()
                .filter(Files::isDirectory)
                .forEach(folder -> withoutCode(folder).forEach((path, file) -> files.putIfAbsent(path, file)));
        narrow();
        // Libraries such as ApprovalTests find their files by the test's source, so its place is marked.
        tests.forEach(path -> files.putIfAbsent(path, ByteSource.empty()));
        BuildSettings build = folders.build();
        List<Path> named = declared.named() ? declared.sources() : List.of();
        part.write(
                JavaNote.TEST_RESOURCES,
                onClassPath(Iterables.concat(
                        named, folders.testResources(), build.tests().isEmpty() ? roots(layout.tests()) : List.of())));
        List<Path> main = folders.resources().isEmpty()
                ? List.of(folders.project().resolve("src/main/resources"))
                : folders.resources();
        part.write(
                JavaNote.RESOURCES,
                onClassPath(Iterables.concat(
                        main, build.sources().isEmpty() ? roots(layout.own()) : List.of(), build.moduleResources())));
        part.put(JavaPlace.FILES, files);
    }

    private static SortedMap<String, ByteSource> withoutCode(Path place) {
        return Maps.filterKeys(
                GivenFiles.within(List.of(place)), path -> !CODE.matcher(path).matches());
    }

    private static String top(String path) {
        return path.substring(0, (path + "/").indexOf('/'));
    }

    private void narrow() {
        Set<String> foreignSources =
                layout.foreign().stream().map(ProjectLayout.Source::path).collect(toSet());
        // A folder with other code holds a solution or students' work, unless the code opens it.
        Set<String> foreign = foreignSources.stream()
                .map(WorkFiles::top)
                .filter(name ->
                        !name.equals("src") && !code.contains('"' + name + '/') && !code.contains('"' + name + '"'))
                .collect(toCollection(HashSet::new));
        Stream.concat(layout.own().stream(), layout.tests().stream())
                .forEach(source -> foreign.remove(top(source.path())));
        Predicate<String> isResource = folders.isResource();
        Predicate<String> isNeeded = isResource.or(
                path -> mentions.has(FileNames.last(path)) || code.contains("\"." + FileNames.extension(path) + '"'));
        files.keySet()
                .removeIf(path -> CODE.matcher(path).matches()
                        ? !isResource.test(path) && !(foreignSources.contains(path) && code.contains('"' + path + '"'))
                        : GavelYaml.isNamed(path)
                                || foreign.contains(top(path))
                                || (!isNeeded.test(path) && ProjectData.isPrivate(path)));
        if (ProjectData.isTooMuch(files)) {
            files.keySet().removeIf(path -> !isNeeded.test(path) && !mentions.has(top(path)));
        }
        ProjectData.requireRoom(files, declared.place());
    }

    private List<Path> roots(List<ProjectLayout.Source> sources) {
        return sources.stream()
                .map(ProjectLayout.Source::root)
                .distinct()
                .map(folders.project()::resolve)
                .toList();
    }

    /** Returns the folders among the files in which these places' resources lie. Those of a place that is no such folder are added. */
    private List<String> onClassPath(Iterable<Path> places) {
        List<String> prefixes = new ArrayList<>(List.of(ELSEWHERE));
        for (Path place : places) {
            if (place.startsWith(folders.project()) && !Files.isRegularFile(place)) {
                prefixes.addAll(folders.prefixes(List.of(place)));
            } else {
                withoutCode(place).forEach((path, file) -> files.putIfAbsent(ELSEWHERE + path, file));
            }
        }
        return prefixes;
    }
}
