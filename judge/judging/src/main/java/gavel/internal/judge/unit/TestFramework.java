package gavel.internal.judge.unit;

import com.google.common.io.ByteSource;
import gavel.internal.base.unit.Seconds;
import gavel.internal.judge.compile.Assembler;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.problem.Problem;
import gavel.internal.problem.ProjectTree;
import gavel.internal.problem.TestFinder;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** All that Gavel knows of one framework for unit tests: how to recognise, gather, list and run its tests. */
public interface TestFramework extends TestFinder {
    /** What a framework may use of one problem and of this machine. */
    record Setting(Problem problem, Assembler assembler, Toolchains toolchains, Machine machine) {}

    /** One problem's datasets in this framework, while they are being prepared. */
    interface Workshop {
        Problem problem();

        /** By dataset, in the order of their names. */
        SortedMap<String, UnitTests.Declared> declared();

        Path project();

        ProjectTree files();

        /** The files and folders of the problem's unit tests in other frameworks. */
        default List<Path> othersTests() {
            return new TreeMap<>(problem().rules().assignment().units())
                    .entrySet().stream()
                            .filter(tests -> !declared().containsKey(tests.getKey()))
                            .flatMap(tests -> tests.getValue().requireDeclared().sources().stream())
                            .toList();
        }

        /** The name of a dataset's files in the prepared folder. */
        default String part(String dataset) {
            return Integer.toString(declared().headMap(dataset).size());
        }

        /** Returns the remark, with its dataset's name if there are several. */
        default String about(String dataset, String remark) {
            return declared().size() > 1 ? "In " + dataset + ": " + remark : remark;
        }

        Toolchains toolchains();

        Limits limits(String dataset);

        /** The problem as it would be with what is in the folder now. */
        Setting setting(Path folder);

        /** None if it has no reference. */
        SortedMap<String, ByteSource> referenceFiles();

        /** Builds the problem's reference in such a setting. */
        Optional<Program> reference(Setting setting);

        Machine machine();

        void progress(String text);
    }

    /**
     * One test, as its author describes it.
     *
     * @param visibility in Gradescope's words, or empty if the test is shown like any other
     */
    record Listed(TestSpec.Unit test, String visibility) {}

    /**
     * The tests of one dataset.
     *
     * @param points the sum that their author gives them, or 0
     * @param time the longest that their author allows one of them, or 0
     */
    record Listing(List<Listed> tests, BigDecimal points, Duration time) {
        public List<TestSpec.Unit> units() {
            return tests.stream().map(Listed::test).toList();
        }

        /** The usual time gives way to a longer one of the author's. */
        public Limits allowing(Limits limits) {
            return limits.time().equals(UnitTests.USUAL_TIME) && Seconds.exceeds(time, limits.time())
                    ? limits.withTime(time)
                    : limits;
        }
    }

    /**
     * What preparing found.
     *
     * @param solution the project's own code, if that passes every test; else empty
     * @param outside the folders outside the project that were read
     */
    record Findings(
            Map<String, Listing> listings,
            List<String> warnings,
            SortedMap<String, ByteSource> solution,
            List<Path> outside) {}

    /** One dataset's tests. Safe to use from several threads. */
    interface Tests {
        /** A run for each of the tests, in their order. */
        List<UnitRun> run(List<TestSpec.Unit> tests, Program program, Limits limits);

        /** The first failure, if there is one. No test need run after it. */
        default Optional<UnitRun> firstFailure(List<TestSpec.Unit> tests, Program program, Limits limits) {
            return run(tests, program, limits).stream()
                    .filter(run -> !run.passed())
                    .findFirst();
        }

        /** What keeps the program from fitting the tests, as far as that shows without running any. Students may read it. */
        default List<String> misfits(Program program, Limits limits) {
            return List.of();
        }
    }

    /** Changes with what {@link #prepare} depends on, besides the problem's files: this code, the toolchain, build files above the project. */
    String hash(Path project, boolean confined, Toolchains toolchains);

    /** Fills the folder with all that the tests need, and finds out, without any submission, which there are. Refuses what cannot be judged. */
    Findings prepare(Workshop workshop, Path folder) throws IOException;

    Tests open(UnitTests.Prepared prepared, Setting setting);
}
