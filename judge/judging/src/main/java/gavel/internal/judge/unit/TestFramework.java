package gavel.internal.judge.unit;

import gavel.internal.judge.compile.Assembler;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestFinder;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** All that Gavel knows of one framework for unit tests: how to recognise, list and run its tests. */
public interface TestFramework extends TestFinder {
    /** What a framework may use of one problem and of this machine. */
    record Setting(Problem problem, Assembler assembler, Toolchains toolchains, Machine machine) {}

    /** The tests of a dataset, and what the teacher should know of them. */
    record Listed(List<TestSpec.Unit> tests, List<String> warnings) {}

    /** One dataset's tests. Safe to use from several threads. */
    interface Tests {
        /** Changes with anything that {@link #list} depends on, besides the dataset and what the problem gives to solutions. */
        String listingHash();

        /**
         * Finds out, without any submission, which tests there are. Refuses what cannot be judged.
         *
         * @param programs builds one of the problem's own solutions
         */
        Listed list(Limits limits, Function<Path, Program> programs);

        /** A run for each of the tests, in their order. */
        List<UnitRun> run(List<TestSpec.Unit> tests, Program program, Limits limits);

        /** The first failure, if there is one. No test runs after it. */
        Optional<UnitRun> firstFailure(List<TestSpec.Unit> tests, Program program, Limits limits);
    }

    Tests open(UnitTests declared, Setting setting);
}
