package gavel.internal.judge.prepare;

import com.google.common.collect.Lists;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.UserError;
import gavel.internal.judge.compile.Builder;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.given.TeacherFiles;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.UnitDatasets;
import gavel.internal.problem.Problem;
import gavel.internal.problem.ProjectTree;
import gavel.internal.problem.UnitTests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Gives a problem its unit tests: gathered from the teacher's project into one folder, listed and tried. This is cached. */
public record UnitPreparation(
        List<TestFramework> frameworks, Builder builder, Machine machine, Consumer<Event> events) {
    private static final String WORLD = "world";

    /** A larger file is known by its size and its age. */
    private static final long LONGEST_HASHED = 1 << 20;

    /** A problem without unit tests, or one that is prepared already, stays as it is. */
    public Problem of(Problem original) {
        Problem problem = original;
        for (TestFramework framework : frameworks) {
            SortedMap<String, UnitTests.Declared> declared = new TreeMap<>();
            problem.rules().assignment().units().forEach((dataset, tests) -> {
                if (tests.framework().equals(framework.name()) && tests.prepared() == null) {
                    declared.put(dataset, tests.requireDeclared());
                }
            });
            problem = declared.isEmpty() ? problem : prepared(workshop(problem, framework, declared));
        }
        return problem;
    }

    private ProblemWorkshop workshop(
            Problem problem, TestFramework framework, SortedMap<String, UnitTests.Declared> declared) {
        UnitTests.Declared first = declared.values().iterator().next();
        Path project =
                declared.values().stream().allMatch(each -> each.project().equals(first.project()))
                        ? first.project()
                        : ProjectTree.absolute(problem.folder());
        ProjectTree files = ProjectTree.read(project, first.confined(), List.of());
        if (!files.complete()) {
            throw new UserError(project + " holds more than " + ProjectTree.MOST_ENTRIES
                    + " files, which is the limit for a project. Move out what its tests do not need.");
        }
        return new ProblemWorkshop(problem, framework, declared, project, files, builder, machine, events);
    }

    private Problem prepared(ProblemWorkshop workshop) {
        String key = key(workshop);
        Path entry = entry(workshop, key);
        StoredFindings findings = StoredFindings.read(entry);
        String outside = hashOutside(findings.outside());
        if (!outside.equals(findings.outsideHash())) {
            entry = entry(workshop, Key.of(key, outside));
            findings = StoredFindings.read(entry);
        }
        Problem problem = workshop.problem();
        findings.warnings().forEach(warning -> events.accept(new Event.Warning(problem.name() + ": " + warning)));
        return ListedDatasets.into(
                problem.withUnits(workshop.prepared(entry.resolve(WORLD), findings.hash())), findings.listings());
    }

    private Path entry(ProblemWorkshop workshop, String key) {
        return machine.cache().get("data", key, draft -> {
            Path world = Files.createDirectory(draft.resolve(WORLD));
            TestFramework.Findings found = workshop.framework().prepare(workshop, world);
            Scratch.copy(draft.resolve(UnitDatasets.SOLUTION), found.solution());
            List<String> outside = Lists.transform(found.outside(), Path::toString);
            new StoredFindings(
                            found.listings(),
                            found.warnings(),
                            ProblemWorkshop.hashOf(world),
                            outside,
                            hashOutside(outside))
                    .write(draft);
        });
    }

    private String key(ProblemWorkshop workshop) {
        Problem problem = workshop.problem();
        boolean confined = workshop.declared().values().iterator().next().confined();
        Key key = new Key()
                .with(workshop.framework().hash(workshop.project(), confined, builder.toolchains()))
                .with(new TeacherFiles(problem, builder.toolchains().languages(), machine.cache()).hash())
                .withFiles(workshop.referenceFiles())
                .with(Key.of(
                        confined,
                        problem.hasInputs(),
                        problem.rules().assignment().files()))
                .with(hashOf(workshop.files()))
                .withFiles(GivenFiles.apart(problem.rules().assignment().starter()));
        problem.secrets()
                .forEach(path -> key.with(workshop.project()
                        .relativize(ProjectTree.absolute(path))
                        .toString()));
        workshop.othersTests()
                .forEach(path -> key.with("other " + workshop.project().relativize(path)));
        workshop.declared().forEach((dataset, tests) -> {
            key.with(Key.of(
                    dataset,
                    workshop.limits(dataset),
                    new TreeMap<>(tests.weights()),
                    tests.named(),
                    String.valueOf(tests.script())));
            tests.sources()
                    .forEach(source ->
                            key.with(workshop.project().relativize(source).toString()));
            key.withFiles(GivenFiles.apart(tests.sources().stream()
                    .filter(source -> !source.startsWith(workshop.project()))
                    .toList()));
        });
        return key.done();
    }

    private static String hashOutside(List<String> folders) {
        return Key.of(folders.stream()
                .map(folder -> hashOf(ProjectTree.read(Path.of(folder), false, List.of())))
                .toList());
    }

    private static String hashOf(ProjectTree project) {
        Key key = new Key().with(project.folders().toString());
        project.files().forEach((path, file) -> {
            try {
                long size = Files.size(file);
                key.with(path)
                        .with(
                                size > LONGEST_HASHED || !Files.isReadable(file)
                                        ? size + " " + Files.getLastModifiedTime(file)
                                        : Key.ofContent(Files.readAllBytes(file)));
            } catch (IOException e) {
                throw UserError.of(file, e);
            }
        });
        return key.done();
    }
}
