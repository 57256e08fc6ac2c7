package gavel.internal.languages.junit;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.Jdks;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compiles and runs one dataset's JUnit tests with any program. */
public record UnitBench(TestSources sources, List<Path> files, Jdks jdks, TestBuilder builder, JunitRunner runner) {
    TestClasses compile(Program.Java program, int java, List<String> hidden) throws Rejected {
        Jdk jdk = program.jdk().feature() >= java
                ? program.jdk()
                : jdks.atLeast(java)
                        .orElseThrow(() -> new JudgeFailure(
                                "The JUnit tests were compiled with Java " + java + ", and the newest JDK here is "
                                        + jdks.newest().feature() + ". Install that one here too."));
        return builder.build(sources, jdk, program, hidden);
    }

    List<JunitEvent> list(TestClasses classes, Program.Java program, Limits limits, int most) {
        return runner.list(classes, withFiles(program), limits, most);
    }

    private Program.Java withFiles(Program.Java program) {
        return program.in(program.work().plus(files));
    }

    private TestClasses fitted(List<TestSpec.Unit> tests, Program.Java program) {
        TestClasses classes;
        try {
            classes = compile(program, tests.get(0).java(), tests.get(0).hidden());
        } catch (Rejected e) {
            throw new JudgeFailure("The JUnit tests could not be compiled: " + e.getMessage());
        }
        if (!classes.failure().isEmpty()) {
            throw new JudgeFailure("The JUnit tests could not be fitted to this submission. "
                    + Excerpt.line(classes.gaps().stream().findFirst().orElse(""), 300));
        }
        return classes;
    }

    public Optional<UnitRun> firstFailure(List<TestSpec.Unit> tests, Program.Java program, Limits limits) {
        return runner.firstFailure(
                fitted(tests, program),
                withFiles(program),
                limits,
                tests.stream().map(TestSpec.Unit::id).toList());
    }

    /** A run for each of the tests, in their order. */
    public List<UnitRun> run(List<TestSpec.Unit> tests, Program.Java program, Limits limits) {
        TestClasses classes = fitted(tests, program);
        Map<String, UnitRun> runs = runner.run(
                classes,
                withFiles(program),
                limits,
                tests.stream()
                        .map(TestSpec.Unit::id)
                        .filter(id -> isCompiled(id, classes))
                        .toList());
        return tests.stream()
                .map(test -> explained(test, runs.get(test.id()), classes))
                .toList();
    }

    private static List<String> parts(String id) {
        return Splitter.onPattern("[/$.]|[(#][^/]*").splitToList(id);
    }

    private static boolean isCompiled(String id, TestClasses classes) {
        String type = Splitter.on('/').splitToList(id).get(1);
        return classes.names().stream().anyMatch(name -> type.equals(name) || type.startsWith(name + "$"));
    }

    /** Students may read a mismatch's message even for a secret test. So it is one only in the compiler's own words. */
    private static UnitRun explained(TestSpec.Unit test, @Nullable UnitRun run, TestClasses classes) {
        if (run != null
                && run.kind() == UnitRun.Kind.MISMATCHED
                && !classes.gaps().contains(run.ruling().message())) {
            return new UnitRun(UnitRun.Kind.PLAIN, run.ruling(), run.cpu(), run.memory(), "", run.repeated());
        }
        if (run != null && run.ruling().accepted()) {
            return run;
        }
        // Where its method or class was cut out, JUnit can only say that it found none.
        List<String> parts = parts(test.id()
                .substring(
                        test.id().indexOf('/', 2) < 0
                                ? 0
                                : test.id().lastIndexOf('.', test.id().indexOf('/', 2)) + 1));
        Optional<String> cut = parts.stream()
                .map(classes.removed()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> classes.removed().entrySet().stream()
                        .filter(gone ->
                                run != null && run.ruling().message().contains("factory method [" + gone.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst());
        if (cut.isEmpty() && run != null && run.kind() != UnitRun.Kind.ABSENT) {
            return run;
        }
        return new UnitRun(
                cut.isPresent() ? UnitRun.Kind.MISMATCHED : UnitRun.Kind.ABSENT,
                new Ruling(
                        Verdict.WA,
                        cut.orElse("this case was not made, because the test gets its cases from the submission")),
                Duration.ZERO,
                new Size(0),
                "",
                false);
    }
}
