package gavel.internal.languages.junit;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toSet;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.junit.JunitEvent;
import gavel.internal.inside.junit.JunitRequest;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.UnitResults;
import gavel.internal.languages.jvm.compile.JavaOutline;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds out, without any submission, which tests a dataset has. What cannot be judged is refused here. */
final class UnitListing {

    private final JunitTests tests;
    private final UnitTests.Declared declared;
    private final Limits limits;
    private final List<String> warnings = new ArrayList<>();

    /** Why the last attempt at listing failed. */
    private String obstacle = "";

    UnitListing(JunitTests tests, UnitTests.Declared declared, Limits limits) {
        this.tests = tests;
        this.declared = declared;
        this.limits = limits;
    }

    UserError refusal(String why) {
        return new UserError(declared.place() + ": " + why);
    }

    /** Those of the last listing. */
    List<String> warnings() {
        return warnings;
    }

    String obstacle() {
        return obstacle;
    }

    /** The newest JDK is tried where the trouble could be a newer language or library. If that helps, it is noted for all later builds. */
    TestClasses compile(JvmProgram program) throws IOException {
        try {
            TestClasses usual = tests.compile(program, JavaNote.oldestJava(tests.part()));
            Jdk newest = tests.jdks().newest();
            if (usual.jdk().equals(newest)
                    || (usual.failure().isEmpty()
                            && usual.gaps().stream().allMatch(gap -> gap.startsWith("there is no ")))) {
                return usual;
            }
            TestClasses newer = tests.compile(program, newest.feature());
            if (!newer.failure().isEmpty()
                    || (usual.failure().isEmpty()
                            && newer.gaps().size() >= usual.gaps().size())) {
                return usual;
            }
            tests.part().write(JavaNote.JAVA, List.of(Integer.toString(newest.feature())));
            return newer;
        } catch (Rejected e) {
            throw refusal("the JUnit tests cannot be compiled. " + e.getMessage());
        }
    }

    /** Empty if they cannot be listed with this program. Only one that {@code mayBeSolution} runs the tests for it. */
    Optional<TestFramework.Listing> with(JvmProgram program, boolean mayBeSolution) throws IOException {
        TestClasses classes = compile(program);
        obstacle = classes.failure().isEmpty() ? classes.lost() : "them, as they do not compile:\n" + classes.failure();
        if (!obstacle.isEmpty()) {
            return Optional.empty();
        }
        List<String> passedOver = tests.part().read(JavaNote.PASSED_OVER);
        List<String> names =
                classes.names().stream().filter(not(passedOver::contains)).toList();
        JunitRunner runner = tests.runner(classes, program, limits, false);
        List<JunitEvent> events = List.of();
        boolean running = mayBeSolution && tests.sources().words().contains("TestFactory");
        if (running) {
            events = runner.list(JunitRequest.Task.LIST_BY_RUNNING, names, DescribedTest.MOST);
        }
        if (!running || unlisted(events).isPresent()) {
            events = runner.list(JunitRequest.Task.LIST, names, DescribedTest.MOST);
        }
        // If the build's tags leave no test, their author runs them in another way.
        if (only(events, JunitEvent.Kind.LISTED).findAny().isEmpty()
                && unlisted(events).isEmpty()
                && tests.part().has(JavaNote.TAGS)) {
            tests.part().write(JavaNote.TAGS, List.of());
            return with(program, mayBeSolution);
        }
        obstacle = unlisted(events).orElse("");
        return obstacle.isEmpty() ? Optional.of(listing(events, passedOver)) : Optional.empty();
    }

    private static Stream<JunitEvent> only(List<JunitEvent> events, JunitEvent.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind);
    }

    private static Optional<String> unlisted(List<JunitEvent> events) {
        return only(events, JunitEvent.Kind.UNLISTED)
                .findFirst()
                .map(event -> Excerpt.line(event.text(0), 100) + ": " + UnitResults.oneLine(event.text(1)));
    }

    private TestFramework.Listing listing(List<JunitEvent> events, List<String> passedOver) {
        if (events.size() > DescribedTest.MOST) {
            throw refusal("a dataset has at most " + DescribedTest.MOST
                    + " JUnit tests. Make several datasets, or fewer cases.");
        }
        warnings.clear();
        only(events, JunitEvent.Kind.REMARK)
                .map(event -> "JUnit says: " + Excerpt.line(event.text(0), 300))
                .distinct()
                .limit(5)
                .forEach(warnings::add);
        warn(
                "Disabled, and so worth nothing: ",
                only(events, JunitEvent.Kind.DISABLED)
                        .map(event -> event.text(0))
                        .toList());
        List<JunitEvent> listed = only(events, JunitEvent.Kind.LISTED).toList();
        Set<String> run =
                listed.stream().map(event -> JunitTests.classOf(event.key())).collect(toSet());
        warn(
                "Left out, as the build does not run classes of such names: ",
                passedOver.stream()
                        .filter(not(run::contains))
                        .map(JavaOutline::simpleName)
                        .toList());
        TestFramework.Listing listing = UnitNames.of(listed, declared);
        if (listing.units().stream().allMatch(test -> test.weight().signum() == 0)) {
            throw refusal((listed.isEmpty()
                            ? "JUnit finds no test to run. Mark methods with @Test, and enable them. "
                            : "every test has the weight 0. Give one a weight. ")
                    .concat(String.join(" ", warnings))
                    .strip());
        }
        return listing;
    }

    private void warn(String words, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(words + Excerpt.names(names) + ".");
        }
    }
}
