package gavel.internal.languages.junit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.jvm.project.BuildFiles;
import gavel.internal.languages.jvm.project.BuildSettings;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.project.JavaPlace;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.ProjectTree;
import gavel.internal.problem.UnitTests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Copies from a teacher's Java project into its world all that the tests need, and no code but theirs. */
final class Gathering {
    private final TestFramework.Workshop workshop;
    private final World world;
    private final Path project;
    private final Assignment assignment;
    private final BuildSettings build;
    private final ProjectFolders folders;
    private final SortedMap<String, ByteSource> files;
    private final ProjectLayout layout;

    Gathering(TestFramework.Workshop workshop, World world) {
        this.workshop = workshop;
        this.world = world;
        project = workshop.project();
        assignment = workshop.problem().rules().assignment();
        Machine machine = workshop.machine();
        boolean confined = workshop.declared().values().iterator().next().confined();
        build = BuildFiles.read(
                project,
                confined,
                machine.environment(),
                Cache.defaultFolder(machine.environment()).resolve("maven"),
                workshop::progress);
        folders = new ProjectFolders(project, build);
        files = folders.without(
                workshop.files().contents(),
                Stream.of(workshop.problem().secrets(), assignment.include(), workshop.othersTests())
                        .flatMap(List::stream));
        // A starter may also name a part of the project's own code.
        Stream<Path> starters = assignment.starter().stream()
                .filter(path ->
                        Files.isDirectory(path) && !folders.relative(path).matches("src(/.*)?"));
        SortedMap<String, ByteSource> code = folders.without(files, Stream.concat(named(), starters));
        code.keySet().removeIf(folders.isResource());
        Junit junit = new Junit();
        List<String> otherProjects = workshop.files().folders().stream()
                .filter(folder -> !folder.matches("src(/.*)?") && junit.isProject(project.resolve(folder)))
                .map(folder -> folder + "/")
                .toList();
        layout = new ProjectLayout(
                code,
                folders.prefixes(build.sources()),
                folders.prefixes(build.tests()),
                path -> otherProjects.stream().anyMatch(path::startsWith));
    }

    private Stream<Path> named() {
        return workshop.declared().values().stream()
                .filter(UnitTests.Declared::named)
                .flatMap(tests -> tests.sources().stream());
    }

    void gather() throws IOException {
        List<Path> listed = new ArrayList<>();
        for (Path library : assignment.libraries()) {
            listed.addAll(
                    Files.isDirectory(library)
                            ? Maps.filterKeys(
                                            ProjectTree.read(library, true, List.of())
                                                    .files(),
                                            path -> FileNames.extension(path).equals("jar"))
                                    .values()
                            : List.of(ProjectTree.absolute(library)));
        }
        Predicate<Path> isOpen = jar ->
                workshop.problem().secrets().stream().map(ProjectTree::absolute).noneMatch(jar::startsWith);
        ProjectJars.gather(
                Stream.concat(listed.stream(), build.jars().stream())
                        .filter(isOpen)
                        .toList(),
                build.testJars(),
                world);
        world.write(JavaNote.JAVA, List.of(Integer.toString(build.java())));
        world.write(JavaNote.COMPILER_OPTIONS, build.compilerOptions());
        world.write(JavaNote.JVM_OPTIONS, build.jvmOptions());
        world.write(JavaNote.FAULTS, build.faults());
        world.write(
                JavaNote.WORK_ROOTS,
                List.of(sourceRoot(), Iterables.getFirst(folders.prefixes(build.resources()), "src/main/resources/")));
        for (String dataset : workshop.declared().keySet()) {
            gather(dataset, world.part(workshop.part(dataset)));
        }
    }

    private String sourceRoot() {
        return Stream.concat(
                        folders.prefixes(build.sources()).stream(),
                        layout.own().stream().map(ProjectLayout.Source::root).filter(root -> root.matches("(src/.*)?")))
                .findFirst()
                .orElse(
                        Files.isDirectory(project.resolve("src/test/java"))
                                ? "src/main/java/"
                                : Files.isDirectory(project.resolve("src")) ? "src/" : "");
    }

    private void gather(String dataset, World part) throws IOException {
        UnitTests.Declared declared = requireNonNull(workshop.declared().get(dataset));
        if (build.doubt() != null && !declared.named()) {
            throw new UserError(
                    declared.place() + ": " + build.doubt() + " Or name the tests under \"junit\" in gavel.yaml.");
        }
        SortedMap<String, ByteSource> sources =
                declared.named() ? GivenFiles.within(declared.sources()) : contents(layout.tests());
        sources.keySet().removeIf(path -> !FileNames.extension(path).equals("java"));
        part.write(JavaNote.PASSED_OVER, declared.named() ? List.of() : passedOver());
        part.write(JavaNote.TAGS, declared.named() || build.tags().isEmpty() ? List.of() : List.of(build.tags()));
        Maps.filterValues(modules(build.moduleTests()), file -> !Junit.isTest(Contents.text(file, Junit.LONGEST_READ)))
                .forEach((path, file) -> sources.putIfAbsent(path, file));
        part.put(JavaPlace.TESTS, sources);

        Stream<Path> ofOthers = named().filter(other ->
                declared.sources().stream().noneMatch(own -> own.startsWith(other) || other.startsWith(own)));
        new WorkFiles(
                        folders,
                        layout,
                        declared,
                        folders.without(files, ofOthers),
                        Iterables.concat(sources.values(), ownCode().values()))
                .writeTo(part, assignment.starter(), placesOfTests(declared));
        part.write(JavaNote.FOLDERS, emptyFolders());
    }

    private List<String> placesOfTests(UnitTests.Declared declared) {
        return declared.named()
                ? files.keySet().stream()
                        .filter(path -> path.endsWith(".java")
                                && declared.sources().stream().anyMatch(project.resolve(path)::startsWith))
                        .toList()
                : Lists.transform(layout.tests(), ProjectLayout.Source::path);
    }

    private List<String> emptyFolders() {
        // A build tool has made its output folder before any test runs.
        Stream<String> output = Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
                .filter(file -> files.containsKey(file))
                .map(file -> file.equals("pom.xml") ? "target" : "build");
        SortedMap<String, Path> all = workshop.files().files();
        return Stream.concat(
                        output,
                        workshop.files().folders().stream()
                                .filter(folder ->
                                        all.subMap(folder + "/", folder + "0").isEmpty()))
                .limit(GivenFiles.MOST_FILES)
                .toList();
    }

    /** The build runs only classes with certain names. If it would run none, its author runs them in another way. */
    private List<String> passedOver() {
        Map<Boolean, List<String>> byRunning = layout.tests().stream()
                .filter(source -> Junit.isTest(source.outline().code()))
                .flatMap(source -> source.outline().fullNames())
                .collect(partitioningBy(build.runsClass()));
        return requireNonNull(byRunning.get(true)).isEmpty() ? List.of() : requireNonNull(byRunning.get(false));
    }

    private static SortedMap<String, ByteSource> contents(List<ProjectLayout.Source> sources) {
        SortedMap<String, ByteSource> contents = new TreeMap<>();
        sources.forEach(source -> contents.put(source.path(), source.content()));
        return contents;
    }

    private static SortedMap<String, ByteSource> modules(List<Path> roots) {
        SortedMap<String, ByteSource> sources = new TreeMap<>();
        for (int i = 0; i < roots.size(); i++) {
            String prefix = "module" + i + "/";
            ProjectTree.read(roots.get(i), true, List.of())
                    .contents()
                    .forEach((path, file) -> sources.put(prefix + path, file));
        }
        sources.keySet()
                .removeIf(path -> !FileNames.extension(path).equals("java") || path.endsWith("module-info.java"));
        return sources;
    }

    /** The project's main code, and that of the modules that it depends on. It may be a starter or a solution. */
    SortedMap<String, ByteSource> ownCode() {
        SortedMap<String, ByteSource> code = contents(layout.own());
        code.putAll(modules(Stream.concat(
                        build.moduleSources().stream(),
                        build.sources().stream().filter(folder -> !folder.startsWith(project)))
                .toList()));
        return code;
    }

    List<Path> outside() {
        return Stream.of(
                        build.sources(),
                        build.resources(),
                        build.testResources(),
                        build.moduleSources(),
                        build.moduleResources(),
                        build.moduleTests(),
                        build.awaited())
                .flatMap(List::stream)
                .filter(folder -> !folder.startsWith(project))
                .toList();
    }
}
