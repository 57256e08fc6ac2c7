package gavel.internal.languages.junit;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.given.TeacherFiles;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.languages.jvm.JvmSupport;
import gavel.internal.languages.jvm.compile.TeachersJava;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.Jdks;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles and runs one dataset's JUnit tests with any program. */
final class JunitTests implements TestFramework.Tests {
    private final UnitTests declared;
    private final TestFramework.Setting setting;
    private final TeachersJava givens;
    private final Jdks jdks;
    private final TestBuilder builder;
    private final JunitRunner runner;
    private final TestSources sources;
    private final List<Path> files;
    private final Supplier<TeachersCode> teachersCode;

    JunitTests(UnitTests declared, TestFramework.Setting setting) {
        this.declared = declared;
        this.setting = setting;
        JvmSupport java = (JvmSupport)
                setting.toolchains().supportOf(setting.toolchains().languages().get(TeachersJava.JAVA));
        TeacherFiles given = setting.assembler().teacherFiles();
        givens = java.givens(given);
        jdks = java.tools().jdks();
        builder = new TestBuilder(
                setting.machine().cache(),
                setting.machine().inside(),
                java.tools().jvm(),
                java.tools().compilers());
        runner = new JunitRunner(
                setting.machine().sandbox(), java.tools().jvm(), java.tools().classData());
        SortedMap<String, ByteSource> resources =
                GivenFiles.within(Stream.ofNullable(declared.resources()).toList());
        sources = TestSources.of(GivenFiles.within(declared.sources()), resources);
        // A build tool runs tests in the project's folder, so many open their resources by that path.
        SortedMap<String, ByteSource> inProject = new TreeMap<>();
        resources.forEach((path, file) -> inProject.put("src/test/resources/" + path, file));
        files = inProject.isEmpty() ? List.of() : List.of(given.staged(inProject, false));
        teachersCode = Suppliers.memoize(() -> new TeachersCode(setting.assembler(), setting.problem(), declared));
    }

    TestSources sources() {
        return sources;
    }

    Jdks jdks() {
        return jdks;
    }

    /** Whether the JDK, a test library or one of the teacher's jars has a class of this full name. */
    boolean isLibraryClass(String type) {
        return builder.isLibraryClass(type) || givens.library().containsKey(type.replace('.', '/') + ".class");
    }

    @Override
    public String listingHash() {
        return Key.of(builder.hash(), teachersCode.get().hash(), jdks.all());
    }

    @Override
    public TestFramework.Listed list(Limits limits, Function<Path, Program> programs) {
        JvmProgram nothing = builder.nothing(
                        setting.toolchains().languages().get(TeachersJava.JAVA), jdks.usual(), givens)
                .in(setting.assembler().teacherFiles().work(WorkFolder.EMPTY));
        return new UnitListing(this, declared, limits, teachersCode.get(), nothing, programs).list();
    }

    TestClasses compile(JvmProgram program, int java, List<String> hidden) throws Rejected {
        Jdk jdk = program.jdk().feature() >= java
                ? program.jdk()
                : jdks.atLeast(java)
                        .orElseThrow(() -> new JudgeFailure(
                                "The JUnit tests were compiled with Java " + java + ", and the newest JDK here is "
                                        + jdks.newest().feature() + ". Install that one here too."));
        return builder.build(sources, jdk, program, hidden);
    }

    List<JunitEvent> list(TestClasses classes, JvmProgram program, Limits limits, int most) {
        return runner.list(classes, withFiles(program), limits, most);
    }

    private JvmProgram withFiles(JvmProgram program) {
        return program.in(program.work().plus(files));
    }

    private TestClasses fitted(List<TestSpec.Unit> tests, JvmProgram program) {
        TestNeeds needs = TestNeeds.of(tests.get(0));
        TestClasses classes;
        try {
            classes = compile(program, needs.java(), needs.hidden());
        } catch (Rejected e) {
            throw new JudgeFailure("The JUnit tests could not be compiled: " + e.getMessage());
        }
        if (!classes.failure().isEmpty()) {
            throw new JudgeFailure("The JUnit tests could not be fitted to this submission. "
                    + Excerpt.line(classes.gaps().stream().findFirst().orElse(""), 300));
        }
        return classes;
    }

    @Override
    public Optional<UnitRun> firstFailure(List<TestSpec.Unit> tests, Program tested, Limits limits) {
        JvmProgram program = (JvmProgram) tested;
        return runner.firstFailure(
                fitted(tests, program),
                withFiles(program),
                limits,
                tests.stream().map(TestSpec.Unit::id).toList());
    }

    @Override
    public List<UnitRun> run(List<TestSpec.Unit> tests, Program tested, Limits limits) {
        if (!(tested instanceof JvmProgram program)) {
            return Collections.nCopies(
                    tests.size(), UnitRun.unrun(UnitRun.Kind.PLAIN, Verdict.WA, "JUnit can test only Java"));
        }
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
        return UnitRun.unrun(
                cut.isPresent() ? UnitRun.Kind.MISMATCHED : UnitRun.Kind.ABSENT,
                Verdict.WA,
                cut.orElse("this case was not made, because the test gets its cases from the submission"));
    }
}
