package gavel.internal.languages.junit;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.UnitResults;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.languages.jvm.compile.JavaOutline;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out, once and without any submission, which tests a dataset has. What cannot be judged is refused here. */
final class UnitListing {
    static final int MOST_TESTS = 2000;

    private static final Pattern FOREIGN =
            Pattern.compile("(org|com|net|io|edu|javax|jakarta|javafx|lombok|junit|spock|groovy)\\..*");

    private final JunitTests bench;
    private final UnitTests declared;
    private final Limits limits;
    private final TeachersCode teachers;
    /** A program of nothing but the teacher's libraries. */
    private final JvmProgram nothing;

    private final Function<Path, Program> programs;
    private final List<String> warnings = new ArrayList<>();

    UnitListing(
            JunitTests bench,
            UnitTests declared,
            Limits limits,
            TeachersCode teachers,
            JvmProgram nothing,
            Function<Path, Program> programs) {
        this.nothing = nothing;
        this.programs = programs;
        this.bench = bench;
        this.declared = declared;
        this.limits = limits;
        this.teachers = teachers;
    }

    private UserError refusal(String why) {
        return new UserError(declared.place() + ": " + why);
    }

    TestFramework.Listed list() {
        try {
            return listOrReject();
        } catch (Rejected e) {
            throw refusal("the JUnit tests cannot be compiled. " + e.getMessage());
        }
    }

    private TestFramework.Listed listOrReject() throws Rejected {
        TestClasses alone = onBestJdk(nothing, 0, List.of());
        if (!alone.failure().isEmpty()) {
            throw refusal("the JUnit tests do not compile. Mend them.\n" + alone.failure());
        }
        refuseForeignImports(alone);
        if (alone.gaps().isEmpty()
                && Collections.disjoint(bench.sources().words(), List.of("forName", "loadClass"))
                && !testsALibrarysName()) {
            throw refusal(
                    "the JUnit tests need no class of a student's, so every submission would get the same mark. Move the solution out of their folder.");
        }
        List<String> hidden = hidden(alone);
        int java = alone.jdk().equals(nothing.jdk()) ? 0 : alone.jdk().feature();
        Optional<JvmProgram> reference = teachers.reference(programs);
        return new TestFramework.Listed(
                reference.isPresent()
                        ? withReference(reference.get(), java, hidden)
                        : withoutReference(alone, java, hidden),
                warnings);
    }

    private List<TestSpec.Unit> withReference(JvmProgram reference, int java, List<String> hidden) throws Rejected {
        TestClasses classes = onBestJdk(reference, java, hidden);
        if (!classes.gaps().isEmpty() || !classes.failure().isEmpty()) {
            throw refusal("the JUnit tests do not compile with the reference: "
                    + classes.gaps().stream().findFirst().orElse(classes.failure()) + ". Mend one or the other.");
        }
        List<JunitEvent> events = bench.list(classes, reference, limits, MOST_TESTS);
        unlisted(events).ifPresent(why -> {
            throw refusal("JUnit cannot list " + why + ". Mend the tests or the reference.");
        });
        int needed =
                classes.jdk().equals(reference.jdk()) ? java : classes.jdk().feature();
        return passable(tests(events, needed, hidden), reference);
    }

    /** Lists the tests with no program at all, or else with the first of the teacher's own with which they compile. */
    private List<TestSpec.Unit> withoutReference(TestClasses alone, int java, List<String> hidden) throws Rejected {
        String why = "";
        for (Supplier<Optional<JvmProgram>> model : Iterables.concat(
                List.<Supplier<Optional<JvmProgram>>>of(() -> Optional.of(nothing)), teachers.others())) {
            JvmProgram program = model.get().orElse(null);
            if (program == null) {
                continue;
            }
            TestClasses classes = program.equals(nothing) ? alone : bench.compile(program, java, hidden);
            if (!classes.failure().isEmpty()) {
                continue;
            }
            List<JunitEvent> events =
                    classes.lost().isEmpty() ? bench.list(classes, program, limits, MOST_TESTS) : List.of();
            why = unlisted(events).orElse(classes.lost());
            if (why.isEmpty()) {
                return tests(events, java, hidden);
            }
        }
        throw refusal("without a solution, JUnit cannot list " + why
                + ". Name one in gavel.yaml, as in \"reference: solution\", or mend the tests.");
    }

    private List<String> hidden(TestClasses alone) {
        return Namesakes.hidden(bench.sources(), bench::isLibraryClass, teachers.typeNames(), alone.gaps());
    }

    /** Whether the tests are about a class that is named like a library's. They then compile without the student's {@code Stack}, because the JDK has one too. */
    private boolean testsALibrarysName() {
        return bench.sources().outlines().stream()
                .anyMatch(file -> Stream.concat(
                                teachers.typeNames().stream(), file.typeNames().map(Namesakes::subject))
                        .anyMatch(name -> file.words().contains(name)
                                && Stream.concat(Stream.of("java.lang"), file.wholeImports())
                                        .anyMatch(folder -> bench.isLibraryClass(folder + "." + name))));
    }

    /** The newest JDK is tried where the trouble could be a newer language or library. */
    private TestClasses onBestJdk(JvmProgram program, int java, List<String> hidden) throws Rejected {
        TestClasses usual = bench.compile(program, java, hidden);
        Jdk newest = bench.jdks().newest();
        if (usual.jdk().equals(newest)
                || (usual.failure().isEmpty()
                        && usual.gaps().stream().allMatch(gap -> gap.startsWith("there is no ")))) {
            return usual;
        }
        TestClasses newer = bench.compile(program, newest.feature(), hidden);
        return newer.failure().isEmpty()
                        && (!usual.failure().isEmpty()
                                || newer.gaps().size() < usual.gaps().size())
                ? newer
                : usual;
    }

    private void refuseForeignImports(TestClasses alone) {
        Set<String> families = Stream.concat(
                        bench.sources().outlines().stream().map(JavaOutline::packageName),
                        teachers.packageNames().stream())
                .map(UnitListing::family)
                .collect(toSet());
        for (String name : alone.removed().keySet()) {
            if (FOREIGN.matcher(name).matches() && !families.contains(family(name))) {
                throw refusal(
                        "the JUnit tests import " + Excerpt.line(name, 100)
                                + ", which does not come with Gavel. List its jar under \"libraries\" in gavel.yaml; or, if students write it, name a \"reference\".");
            }
        }
    }

    private static String family(String name) {
        return Splitter.on('.').splitToStream(name).limit(2).collect(joining("."));
    }

    private static Stream<JunitEvent> only(List<JunitEvent> events, JunitEvent.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind);
    }

    private static Optional<String> unlisted(List<JunitEvent> events) {
        return only(events, JunitEvent.Kind.UNLISTED)
                .findFirst()
                .map(event -> Excerpt.line(event.text(0), 100) + ": " + UnitResults.oneLine(event.text(1)));
    }

    private List<TestSpec.Unit> tests(List<JunitEvent> events, int java, List<String> hidden) {
        if (events.size() > MOST_TESTS) {
            throw refusal(
                    "a dataset has at most " + MOST_TESTS + " JUnit tests. Make several datasets, or fewer cases.");
        }
        only(events, JunitEvent.Kind.REMARK)
                .map(event -> "JUnit says: " + Excerpt.line(event.text(0), 300))
                .distinct()
                .limit(5)
                .forEach(warnings::add);
        List<String> disabled = only(events, JunitEvent.Kind.DISABLED)
                .map(event -> Excerpt.line(event.text(0), 60))
                .toList();
        if (!disabled.isEmpty()) {
            warnings.add("Disabled, and so worth nothing: " + Excerpt.names(disabled) + ".");
        }
        return worthSomething(UnitNames.of(
                only(events, JunitEvent.Kind.LISTED).toList(), declared, new TestNeeds(java, hidden).words()));
    }

    private List<TestSpec.Unit> worthSomething(List<TestSpec.Unit> tests) {
        if (tests.stream().allMatch(test -> test.weight().signum() == 0)) {
            throw refusal((tests.isEmpty()
                            ? "JUnit finds no test to run. Mark methods with @Test, and enable them. "
                            : "every test has the weight 0. Give one a weight. ")
                    .concat(String.join(" ", warnings))
                    .strip());
        }
        return tests;
    }

    /** A test whose assumption does not hold even for the reference is one for another machine. */
    private List<TestSpec.Unit> passable(List<TestSpec.Unit> tests, JvmProgram reference) {
        List<UnitRun> runs = bench.run(tests, reference, limits);
        runs.stream()
                .filter(run -> run.ruling().verdict() == Verdict.JE)
                .findAny()
                .ifPresent(run -> {
                    throw new JudgeFailure(run.ruling().message());
                });
        Function<Predicate<UnitRun>, List<TestSpec.Unit>> where = wanted -> IntStream.range(0, tests.size())
                .filter(i -> wanted.test(runs.get(i)))
                .mapToObj(tests::get)
                .toList();
        java.util.function.BiConsumer<String, Predicate<UnitRun>> warn = (words, wanted) -> {
            if (runs.stream().anyMatch(wanted)) {
                warnings.add(words
                        + Excerpt.names(
                                where.apply(wanted).stream().map(TestSpec::name).toList()) + ".");
            }
        };
        Predicate<UnitRun> aborted = run -> run.kind() == UnitRun.Kind.ABORTED;
        warn.accept("Left out, because an assumption does not hold even for the reference: ", aborted);
        warn.accept(
                "The reference itself fails these tests; gavel verify says how: ",
                aborted.negate().and(run -> !run.ruling().accepted()));
        return worthSomething(where.apply(aborted.negate()));
    }
}
