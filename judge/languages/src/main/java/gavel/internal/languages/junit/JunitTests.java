package gavel.internal.languages.junit;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.inside.junit.JunitRequest;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.unit.ChangedData;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.UnitResults;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.jvm.JvmSupport;
import gavel.internal.languages.jvm.compile.Enclosures;
import gavel.internal.languages.jvm.compile.TeacherPrecedence;
import gavel.internal.languages.jvm.compile.TeachersJava;
import gavel.internal.languages.jvm.compile.TestedProject;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.project.JavaPlace;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.Jdks;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Rejected;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles and runs one dataset's JUnit tests with any program. */
final class JunitTests implements TestFramework.Tests {
    private final TestFramework.Setting setting;
    private final JvmSupport.Tools tools;
    private final TeachersJava givens;
    private final TestedProject project;
    private final World part;
    private final TestBuilder builder;
    private final TestSources sources;

    JunitTests(String part, TestFramework.Setting setting) {
        this.setting = setting;
        JvmSupport java = Junit.java(setting.toolchains());
        tools = java.tools();
        givens = java.givens(setting.assembler().teacherFiles());
        project = requireNonNull(givens.project());
        this.part = project.world().part(part);
        builder = new TestBuilder(
                setting.machine().cache(), setting.machine().inside(), tools.jvm(), tools.compilers(), project);
        sources = TestSources.of(this.part.files(JavaPlace.TESTS));
    }

    TestSources sources() {
        return sources;
    }

    World part() {
        return part;
    }

    Jdks jdks() {
        return new Jdks(tools.jdks().all(), 0, project.leastJava());
    }

    /** Whether the JDK, a test library or one of the teacher's jars has a class of this full name. */
    boolean isLibraryClass(String type) {
        return builder.isLibraryClass(type) || givens.library().containsKey(type.replace('.', '/') + ".class");
    }

    /** A program of nothing but the teacher's libraries. */
    JvmProgram nothing() {
        return builder.nothing(setting.toolchains().languages().get(TeachersJava.JAVA), jdks().usual(), givens)
                .in(setting.assembler().teacherFiles().work(WorkFolder.EMPTY));
    }

    /** {@code java} is the oldest that will do, or 0. */
    TestClasses compile(JvmProgram program, int java) throws Rejected {
        Jdk jdk = program.jdk().feature() >= java
                ? program.jdk()
                : jdks().atLeast(java)
                        .orElseThrow(() -> new JudgeFailure(
                                "The JUnit tests were compiled with Java " + java + ", and the newest JDK here is "
                                        + jdks().newest().feature() + ". Install that one here too."));
        return builder.build(sources, jdk, program.files(), part.read(JavaNote.HIDDEN), part.read(JavaNote.SHADOWING));
    }

    /** The program's sources and resources are laid over the project's files, and those over its data. With {@code ownData}, its data comes last. */
    JunitRunner runner(TestClasses classes, JvmProgram program, Limits limits, boolean ownData) {
        SortedMap<String, byte[]> jar = program.files();
        List<Path> data = program.work().data();
        List<Path> folders = new ArrayList<>(ownData ? List.of() : data);
        Path files = part.at(JavaPlace.FILES);
        Enclosures enclosures = Enclosures.of(Contents.wrap(jar));
        Path tree =
                GivenFiles.staged(enclosures.tree(), false, setting.machine().cache());
        Stream.of(files, tree).filter(Files::isDirectory).forEach(folders::add);
        folders.addAll(
                ownData
                        ? data
                        : setting.assembler()
                                .teacherFiles()
                                .work(WorkFolder.EMPTY)
                                .data());
        BiFunction<Path, List<String>, Stream<String>> seen = (folder, roots) -> roots.stream()
                .filter(root -> Files.isDirectory(folder.resolve(root)))
                .map(root -> Command.path(Command.DATA + folders.indexOf(folder)) + "/" + root);
        List<String> classPath = Streams.concat(
                        seen.apply(files, part.read(JavaNote.TEST_RESOURCES)),
                        seen.apply(
                                tree, project.world().read(JavaNote.WORK_ROOTS).subList(1, 2)),
                        seen.apply(files, part.read(JavaNote.RESOURCES)))
                .distinct()
                .toList();
        tools.classData().prepareJunit(classes.jdk(), project.jars());
        Command command = tools.jvm()
                .junit(
                        classes.jdk(),
                        project.jars(),
                        project.world().read(JavaNote.JVM_OPTIONS),
                        classPath,
                        classes.folder(),
                        program.in(WorkFolder.of(folders)),
                        limits.memory());
        List<String> own = Stream.concat(
                        givens.ownClasses(jar).stream().map(TeacherPrecedence::owner), enclosures.filled().stream())
                .distinct()
                .toList();
        return new JunitRunner(
                setting.machine(),
                command,
                new JunitRequest(
                        JunitRequest.Task.RUN,
                        classes.names(),
                        List.of(),
                        sources.suites(),
                        part.word(JavaNote.TAGS),
                        own,
                        part.read(JavaNote.FOLDERS)),
                limits);
    }

    private TestClasses fitted(JvmProgram program) {
        TestClasses classes;
        try {
            classes = compile(program, JavaNote.oldestJava(part));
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
        return runner(fitted(program), program, limits, false).firstFailure(Lists.transform(tests, TestSpec.Unit::id));
    }

    @Override
    public List<UnitRun> run(List<TestSpec.Unit> tests, Program tested, Limits limits) {
        if (!(tested instanceof JvmProgram program)) {
            return Collections.nCopies(
                    tests.size(),
                    UnitRun.unrun(
                            UnitRun.Kind.PLAIN, Verdict.CE, tested.whyNoStart().orElse("JUnit can test only Java")));
        }
        TestClasses classes = fitted(program);
        List<String> names = classes.names();
        List<String> keys = tests.stream()
                .map(TestSpec.Unit::id)
                .filter(id -> names.contains(TeacherPrecedence.topLevel(classOf(id))))
                .toList();
        Map<String, UnitRun> runs = runner(classes, program, limits, false).run(keys);
        List<String> changed = runs.values().stream().allMatch(UnitRun::passed)
                ? List.of()
                : ChangedData.between(
                        program.work(),
                        setting.assembler().teacherFiles().work(WorkFolder.EMPTY),
                        part.at(JavaPlace.FILES));
        if (!changed.isEmpty()) {
            runner(classes, program, limits, true)
                    .run(keys)
                    .forEach((key, other) -> runs.computeIfPresent(
                            key,
                            (any, run) -> other.passed() && !run.passed()
                                    ? run.doubting("Tests pass only with the submission's own " + Excerpt.names(changed)
                                            + " in place of yours. If changing it is the task, give the mark by hand.")
                                    : run));
        }
        List<String> neverPassed = part.read(JavaNote.NEVER_PASSED).stream()
                .filter(runs::containsKey)
                .toList();
        if (neverPassed.stream().map(runs::get).noneMatch(run -> run == null || run.passed())) {
            String doubt = "It fails each test that the project's own code fails, and that code may be a solution: "
                    + Excerpt.names(tests.stream()
                            .filter(test -> neverPassed.contains(test.id()))
                            .map(TestSpec::name)
                            .toList())
                    + ". Mend those tests, or list what students are given under \"starter\" in gavel.yaml.";
            neverPassed.forEach(key -> runs.computeIfPresent(key, (any, run) -> run.doubting(doubt)));
        }
        List<Enclosures.Doubt> doubts =
                Enclosures.of(Contents.wrap(program.files())).doubts();
        return tests.stream()
                .map(test -> doubted(test, explained(test, runs.get(test.id()), classes), doubts))
                .toList();
    }

    private UnitRun doubted(TestSpec.Unit test, UnitRun run, List<Enclosures.Doubt> doubts) {
        if (run.kind() == UnitRun.Kind.OUTSIDE && !project.world().has(JavaNote.SOLVED)) {
            return run.doubting("A test fails in a library, outside the submission's code: "
                    + UnitResults.oneLine(run.ruling().message())
                    + ". Mend it, or name a \"reference\" in gavel.yaml that passes it.");
        }
        String place = test.id().substring(2).replaceAll("\\([^/]*", "");
        return doubts.stream()
                .filter(doubt -> doubt.ifPassed() == run.passed()
                        && test.weight().signum() > 0
                        && (doubt.tests().isEmpty() || JunitEvent.isWithin(place, doubt.tests())))
                .findFirst()
                .map(doubt -> run.doubting(doubt.reason()))
                .orElse(run);
    }

    static String classOf(String id) {
        return Splitter.on('/').splitToList(id).get(1);
    }

    private static List<String> parts(String id) {
        return Splitter.onPattern("[/$.]|[(#][^/]*").splitToList(id);
    }

    /** Students may read a mismatch's message even for a secret test. So it is one only in the compiler's own words. */
    private static UnitRun explained(TestSpec.Unit test, @Nullable UnitRun run, TestClasses classes) {
        if (run != null
                && run.kind() == UnitRun.Kind.MISMATCHED
                && !classes.gaps().contains(run.ruling().message())) {
            return new UnitRun(
                    UnitRun.Kind.PLAIN, run.ruling(), run.cpu(), run.memory(), "", run.repeated(), run.doubt());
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
