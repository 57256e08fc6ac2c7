package gavel.internal.problem;

import gavel.internal.base.text.FileNames;
import gavel.internal.languages.junit.JavaTests;
import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one dataset of a problem that lists none: the tests that lie in its folder. */
public record FoundTests(List<TestSpec> tests, @Nullable UnitTests junit) {
    static final BigDecimal POINTS = BigDecimal.valueOf(100);

    /** Empty if there are none. Nothing at or below the other paths is looked at. */
    static Optional<FoundTests> in(Path folder, boolean answersRequired, List<Path> others, String place) {
        Optional<UnitTests> project = JavaTests.ofProject(folder, place);
        List<Path> skipped = new ArrayList<>(others);
        // What a project's tests read is not a test itself.
        project.ifPresent(any -> Stream.of("src", "app", "lib", "target", "build")
                .map(folder::resolve)
                .forEach(skipped::add));
        List<TestSpec> tests = TestFolder.read(folder, answersRequired, skipped);
        return tests.isEmpty()
                ? project.or(() -> JavaTests.loose(folder, others, place))
                        .map(junit -> new FoundTests(List.of(), junit))
                : Optional.of(new FoundTests(tests, null));
    }

    /** The problem that a folder without any description is. */
    public static Optional<Problem> problem(Path folder, boolean answersRequired) {
        return in(folder, answersRequired, List.of(), folder.toString())
                .map(found -> found.problem(FileNames.of(folder), folder));
    }

    /** With 100 points, the exact checker and the default limits. */
    public Problem problem(String name, Path folder) {
        Dataset dataset = new Dataset(dataset(), POINTS, usualLimits(), junit != null, false, tests);
        Rules usual = Rules.DEFAULT;
        Rules rules = new Rules(
                usual.checking(),
                Map.of(),
                null,
                usual.feedback(),
                Map.of(),
                usual.packaged(),
                Assignment.NONE.withJunit(junit == null ? Map.of() : Map.of(dataset(), junit)));
        return new Problem(
                name,
                name,
                folder,
                StatementFiles.in(folder),
                Dataset.samples(Limits.DEFAULT, List.of()),
                List.of(dataset),
                rules,
                Authoring.NONE);
    }

    /** Without the folder that is named like the dataset, if all tests lie in it. */
    FoundTests withShortNames() {
        String folder = dataset() + "/";
        return !tests.stream().allMatch(test -> test.name().startsWith(folder))
                ? this
                : new FoundTests(
                        tests.stream()
                                .map(TestSpec.Stored.class::cast)
                                .<TestSpec>map(test -> new TestSpec.Stored(
                                        test.name().substring(folder.length()),
                                        test.input(),
                                        test.answer(),
                                        test.arguments(),
                                        test.conditions()))
                                .toList(),
                        junit);
    }

    Limits usualLimits() {
        return junit == null ? Limits.DEFAULT : Limits.DEFAULT.withTime(UnitTests.USUAL_TIME);
    }

    String dataset() {
        return junit == null ? "tests" : "unit";
    }
}
