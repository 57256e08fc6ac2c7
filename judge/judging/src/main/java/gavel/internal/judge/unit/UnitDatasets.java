package gavel.internal.judge.unit;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.cache.Key;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.inside.wire.Wire;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Group;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** One problem's datasets of unit tests, in whatever frameworks. Safe to use from several threads. */
public final class UnitDatasets {
    private static final String LISTED = "listed";

    private final Problem problem;
    private final List<TestFramework> frameworks;
    private final TestFramework.Setting setting;
    private final Consumer<Event> events;
    private final Map<String, TestFramework.Tests> opened = new ConcurrentHashMap<>();

    public UnitDatasets(List<TestFramework> frameworks, TestFramework.Setting setting, Consumer<Event> events) {
        this.frameworks = frameworks;
        this.setting = setting;
        this.events = events;
        problem = setting.problem();
    }

    public boolean has(Dataset dataset) {
        return problem.rules().assignment().units().containsKey(dataset.name());
    }

    private UnitTests declared(Dataset dataset) {
        return requireNonNull(problem.rules().assignment().units().get(dataset.name()));
    }

    private TestFramework.Tests tests(Dataset dataset) {
        return opened.computeIfAbsent(
                dataset.name(),
                any -> frameworks.stream()
                        .filter(framework ->
                                framework.name().equals(declared(dataset).framework()))
                        .findFirst()
                        .orElseThrow()
                        .open(declared(dataset), setting));
    }

    /** With its tests. {@code programs} builds one of the problem's own solutions. */
    public Dataset listed(Dataset dataset, Function<Path, Program> programs) {
        UnitTests declared = declared(dataset);
        Limits limits =
                problem.rules().limits(dataset, setting.toolchains().languages().get(declared.language()));
        String key = Key.of(
                "listing",
                tests(dataset).listingHash(),
                setting.assembler().teacherFiles().hash(),
                dataset.name(),
                limits,
                new TreeMap<>(declared.weights()));
        Path entry = setting.machine().cache().get("data", key, draft -> {
            events.accept(new Event.Progress("Listing the unit tests of " + dataset.name()));
            write(tests(dataset).list(limits, programs), draft.resolve(LISTED));
        });
        TestFramework.Listed listed = read(entry.resolve(LISTED));
        listed.warnings()
                .forEach(warning ->
                        events.accept(new Event.Warning(problem.name() + ", " + dataset.name() + ": " + warning)));
        return dataset.with(dataset.limits(), dataset.byTest(), List.copyOf(listed.tests()));
    }

    private static void write(TestFramework.Listed listed, Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Wire wire = new Wire(InputStream.nullInputStream(), bytes)
                .write(listed.tests().size());
        for (TestSpec.Unit test : listed.tests()) {
            wire.write(test.name())
                    .write(test.plainName())
                    .write(test.id())
                    .write(test.weight().toString())
                    .write(test.needs());
        }
        wire.write(listed.warnings());
        Files.write(file, bytes.toByteArray());
    }

    private static TestFramework.Listed read(Path file) {
        try {
            Wire wire = new Wire(new ByteArrayInputStream(Files.readAllBytes(file)), OutputStream.nullOutputStream());
            List<TestSpec.Unit> tests = new ArrayList<>();
            for (long left = wire.number(); left > 0; left--) {
                tests.add(new TestSpec.Unit(
                        wire.text(), wire.text(), wire.text(), new BigDecimal(wire.text()), wire.texts()));
            }
            return new TestFramework.Listed(tests, wire.texts());
        } catch (IOException e) {
            throw new JudgeFailure("Reading the cache", e);
        }
    }

    private static List<TestSpec.Unit> unitsOf(Dataset dataset) {
        return dataset.tests().stream().map(TestSpec.Unit.class::cast).toList();
    }

    /** For a search, in which it only matters whether a program fails. */
    public Optional<Ruling> firstFailure(Dataset dataset, Program program, Limits limits) {
        return tests(dataset).firstFailure(unitsOf(dataset), program, limits).map(UnitRun::ruling);
    }

    /** A result for each test of a listed dataset, in order. */
    public List<TestResult> judge(Dataset dataset, Program program, Limits limits) {
        List<TestSpec.Unit> tests = unitsOf(dataset);
        List<UnitRun> runs;
        try {
            runs = tests(dataset).run(tests, program, limits);
        } catch (JudgeFailure e) {
            runs = Collections.nCopies(
                    tests.size(), UnitRun.unrun(UnitRun.Kind.PLAIN, Verdict.JE, String.valueOf(e.getMessage())));
        }
        List<BigDecimal> shares = dataset.shares();
        List<TestResult> results = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            results.add(UnitResults.of(
                    tests.get(i), runs.get(i), dataset.byTest() ? Group.rounded(shares.get(i)) : BigDecimal.ZERO));
        }
        return results;
    }
}
