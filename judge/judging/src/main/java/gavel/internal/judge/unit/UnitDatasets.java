package gavel.internal.judge.unit;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.wire.Wire;
import gavel.internal.judge.given.Assembler;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.given.Provisions;
import gavel.internal.judge.result.TestResult;
import gavel.internal.language.Language;
import gavel.internal.language.Toolchains;
import gavel.internal.languages.junit.JunitRunner;
import gavel.internal.languages.junit.Models;
import gavel.internal.languages.junit.TestBuilder;
import gavel.internal.languages.junit.TestSources;
import gavel.internal.languages.junit.UnitBench;
import gavel.internal.languages.junit.UnitListing;
import gavel.internal.languages.jvm.runtime.Jdks;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Group;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.WorkFolder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One problem's datasets of JUnit tests. Safe to use from several threads. */
public final class UnitDatasets {
    private static final String LISTED = "listed";

    /** The parts of this machine that they need. */
    public record Tools(Toolchains toolchains, TestBuilder builder, JunitRunner runner, Cache cache) {}

    private final Problem problem;
    private final Assembler assembler;
    private final Provisions provisions;
    private final Tools tools;
    private final Consumer<Event> events;
    private final Map<String, UnitBench> benches = new ConcurrentHashMap<>();

    public UnitDatasets(Problem problem, Assembler assembler, Tools tools, Consumer<Event> events) {
        this.problem = problem;
        this.assembler = assembler;
        provisions = assembler.provisions();
        this.tools = tools;
        this.events = events;
    }

    public boolean has(Dataset dataset) {
        return problem.rules().assignment().junit().containsKey(dataset.name());
    }

    private UnitTests declared(Dataset dataset) {
        return requireNonNull(problem.rules().assignment().junit().get(dataset.name()));
    }

    private UnitBench bench(Dataset dataset) {
        return benches.computeIfAbsent(dataset.name(), name -> {
            SortedMap<String, ByteSource> files = provisions.tests(name);
            return new UnitBench(
                    TestSources.of(Provisions.javaOf(files), files),
                    resourcesAsFiles(declared(dataset)),
                    tools.toolchains().jdks(),
                    tools.builder(),
                    tools.runner());
        });
    }

    /** A build tool runs tests in the project's folder, so many open their resources by that path. */
    private List<Path> resourcesAsFiles(UnitTests tests) {
        SortedMap<String, ByteSource> files = new TreeMap<>();
        GivenFiles.within(Stream.ofNullable(tests.resources()).toList())
                .forEach((path, file) -> files.put("src/test/resources/" + path, file));
        return files.isEmpty() ? List.of() : List.of(provisions.staged(files, false));
    }

    /** With its tests. {@code programs} builds one of the problem's own solutions. */
    public Dataset listed(Dataset dataset, Function<Path, Program> programs) {
        UnitTests declared = declared(dataset);
        Jdks jdks = tools.toolchains().jdks();
        Language java = tools.toolchains().languages().get(Language.JAVA);
        Models models = new Models(
                assembler,
                tools.builder().nothing(java, jdks.usual(), provisions.java()).in(provisions.work(WorkFolder.EMPTY)),
                problem,
                declared,
                programs);
        String key = Key.of(
                "listing",
                tools.builder().hash(),
                provisions.hash(),
                dataset.name(),
                dataset.limits(),
                new TreeMap<>(declared.weights()),
                models.hash(),
                jdks.all());
        Path entry = tools.cache().get("data", key, draft -> {
            events.accept(new Event.Progress("Listing the JUnit tests of " + dataset.name()));
            write(
                    new UnitListing(bench(dataset), declared, problem.rules().limits(dataset, java), models).list(),
                    draft.resolve(LISTED));
        });
        UnitListing.Listed listed = read(entry.resolve(LISTED));
        listed.warnings()
                .forEach(warning ->
                        events.accept(new Event.Warning(problem.name() + ", " + dataset.name() + ": " + warning)));
        return dataset.with(dataset.limits(), dataset.byTest(), List.copyOf(listed.tests()));
    }

    private static void write(UnitListing.Listed listed, Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TestSpec.Unit first = listed.tests().get(0);
        Wire wire = new Wire(InputStream.nullInputStream(), bytes)
                .write(first.java())
                .write(first.hidden())
                .write(listed.tests().size());
        for (TestSpec.Unit test : listed.tests()) {
            wire.write(test.name())
                    .write(test.plainName())
                    .write(test.id())
                    .write(test.weight().toString());
        }
        wire.write(listed.warnings());
        Files.write(file, bytes.toByteArray());
    }

    private static UnitListing.Listed read(Path file) {
        try {
            Wire wire = new Wire(new ByteArrayInputStream(Files.readAllBytes(file)), OutputStream.nullOutputStream());
            int java = (int) wire.number();
            List<String> hidden = wire.texts();
            List<TestSpec.Unit> tests = new ArrayList<>();
            for (long left = wire.number(); left > 0; left--) {
                tests.add(new TestSpec.Unit(
                        wire.text(), wire.text(), wire.text(), new BigDecimal(wire.text()), java, hidden));
            }
            return new UnitListing.Listed(tests, wire.texts());
        } catch (IOException e) {
            throw new JudgeFailure("Reading the cache", e);
        }
    }

    private static List<TestSpec.Unit> unitsOf(Dataset dataset) {
        return dataset.tests().stream().map(TestSpec.Unit.class::cast).toList();
    }

    /** For a search, in which it only matters whether a program fails. */
    public Optional<Ruling> firstFailure(Dataset dataset, Program.Java program, Limits limits) {
        return bench(dataset).firstFailure(unitsOf(dataset), program, limits).map(UnitRun::ruling);
    }

    /** A result for each test of a listed dataset, in order. */
    public List<TestResult> judge(Dataset dataset, Program program, Limits limits) {
        List<TestSpec.Unit> tests = unitsOf(dataset);
        List<UnitRun> runs;
        try {
            runs = program instanceof Program.Java java
                    ? bench(dataset).run(tests, java, limits)
                    : alike(tests, Verdict.WA, "JUnit can test only Java");
        } catch (JudgeFailure e) {
            runs = alike(tests, Verdict.JE, String.valueOf(e.getMessage()));
        }
        List<BigDecimal> shares = dataset.shares();
        List<TestResult> results = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            results.add(UnitResults.of(
                    tests.get(i), runs.get(i), dataset.byTest() ? Group.rounded(shares.get(i)) : BigDecimal.ZERO));
        }
        return results;
    }

    private static List<UnitRun> alike(List<TestSpec.Unit> tests, Verdict verdict, String message) {
        return Collections.nCopies(
                tests.size(),
                new UnitRun(UnitRun.Kind.PLAIN, new Ruling(verdict, message), Duration.ZERO, new Size(0), "", false));
    }
}
