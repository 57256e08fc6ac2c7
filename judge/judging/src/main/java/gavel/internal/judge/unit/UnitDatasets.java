package gavel.internal.judge.unit;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.given.GivenFiles;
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
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One problem's datasets of unit tests, in whatever frameworks. Safe to use from several threads. */
public final class UnitDatasets {

    /** The folder beside a prepared one in which {@link #solution} is kept. */
    public static final String SOLUTION = "solution";

    /** The folder within a prepared one that has the code which fills gaps, if there is any. */
    private static final String STARTER = "starter";

    private final Problem problem;
    private final List<TestFramework> frameworks;
    private final TestFramework.Setting setting;
    private final Map<String, TestFramework.Tests> opened = new ConcurrentHashMap<>();

    public UnitDatasets(List<TestFramework> frameworks, TestFramework.Setting setting) {
        this.frameworks = frameworks;
        this.setting = setting;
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
                        .open(declared(dataset).requirePrepared(), setting));
    }

    /** The files and folders of the tests, and of the code that fills gaps. Students' copies of these are not their work. */
    public List<Path> givenCode() {
        return problem.rules().assignment().units().values().stream()
                .flatMap(tests -> Stream.concat(
                        tests.requireDeclared().sources().stream(),
                        Stream.of(tests.requirePrepared().folder().resolve(STARTER))))
                .filter(Files::exists)
                .distinct()
                .toList();
    }

    /** The code in the teacher's project if it passes every test, and else nothing. */
    public SortedMap<String, ByteSource> solution() {
        return GivenFiles.within(problem.rules().assignment().units().values().stream()
                .map(tests -> tests.requirePrepared().folder().resolveSibling(SOLUTION))
                .filter(Files::isDirectory)
                .distinct()
                .toList());
    }

    private static List<TestSpec.Unit> unitsOf(Dataset dataset) {
        return dataset.tests().stream().map(TestSpec.Unit.class::cast).toList();
    }

    /** For a search, in which it only matters whether a program fails. */
    public Optional<Ruling> firstFailure(Dataset dataset, Program program, Limits limits) {
        return tests(dataset).firstFailure(unitsOf(dataset), program, limits).map(UnitRun::ruling);
    }

    /** As {@link TestFramework.Tests#misfits}, for the datasets that are not hidden. */
    public List<String> misfits(Program program) {
        return problem.datasets().stream()
                .filter(dataset -> has(dataset) && !dataset.hidden())
                .flatMap(dataset -> tests(dataset).misfits(program, dataset.limits()).stream())
                .distinct()
                .toList();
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
