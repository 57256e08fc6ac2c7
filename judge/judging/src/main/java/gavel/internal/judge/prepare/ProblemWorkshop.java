package gavel.internal.judge.prepare;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.compile.Assembler;
import gavel.internal.judge.compile.Builder;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.given.TeacherFiles;
import gavel.internal.judge.tools.ProblemSources;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.problem.ProjectTree;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Lets a framework try a problem with a folder that is not finished yet. */
record ProblemWorkshop(
        Problem problem,
        TestFramework framework,
        SortedMap<String, UnitTests.Declared> declared,
        Path project,
        ProjectTree files,
        Builder builder,
        Machine machine,
        Consumer<Event> events)
        implements TestFramework.Workshop {
    /** A dataset that the command line leaves out still tells what the project's own code is. It gets the limits of the one that is left. */
    @Override
    public Limits limits(String dataset) {
        Dataset limited = problem.datasets().stream()
                .filter(each -> each.name().equals(dataset))
                .findFirst()
                .orElse(problem.datasets().get(0));
        return framework.language().isEmpty()
                ? limited.limits()
                : problem.rules().limits(limited, toolchains().languages().get(framework.language()));
    }

    @Override
    public Toolchains toolchains() {
        return builder.toolchains();
    }

    @Override
    public TestFramework.Setting setting(Path folder) {
        try {
            Scratch.share(requireNonNull(folder.getParent()));
        } catch (IOException e) {
            throw new JudgeFailure("Writing to the cache", e);
        }
        Problem tried = problem.withUnits(prepared(folder, hashOf(folder)));
        Assembler assembler = new Assembler(
                tried, builder, new TeacherFiles(tried, builder.toolchains().languages(), machine.cache()));
        return new TestFramework.Setting(tried, assembler, builder.toolchains(), machine);
    }

    static String hashOf(Path folder) {
        return new Key().withFiles(GivenFiles.whole(folder)).done();
    }

    /** All the problem's unit tests, with these datasets' in the folder. */
    Map<String, UnitTests> prepared(Path folder, String hash) {
        Map<String, UnitTests> units =
                new TreeMap<>(problem.rules().assignment().units());
        for (String dataset : declared.keySet()) {

            units.put(
                    dataset,
                    requireNonNull(units.get(dataset)).with(new UnitTests.Prepared(folder, hash, part(dataset), "")));
        }
        return units;
    }

    @Override
    public SortedMap<String, ByteSource> referenceFiles() {
        return referenceBundle().map(Bundle::files).orElseGet(TreeMap::new);
    }

    private Optional<Bundle> referenceBundle() {
        return Optional.ofNullable(problem.authoring().reference())
                .map(new ProblemSources(problem, builder.toolchains().languages())::bundle);
    }

    @Override
    public Optional<Program> reference(TestFramework.Setting setting) {
        return referenceBundle().map(files -> {
            try {
                return setting.assembler().own(files);
            } catch (Rejected e) {
                throw ProblemSources.faulty(requireNonNull(problem.authoring().reference()), e);
            }
        });
    }

    @Override
    public void progress(String text) {
        events.accept(new Event.Progress(text));
    }
}
