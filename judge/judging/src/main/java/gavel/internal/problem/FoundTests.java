package gavel.internal.problem;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one dataset of a problem that lists none: the tests that lie in its folder. */
public record FoundTests(List<TestSpec> tests, @Nullable UnitTests units) {
    /** The folder of a problem's samples. */
    static final String SAMPLES = "samples";

    static final BigDecimal POINTS = BigDecimal.valueOf(100);

    /** Empty if there are none. Nothing at or below the other paths is looked at. */
    static Optional<FoundTests> in(UnitSearch search, boolean answersRequired, List<Path> others, String place) {
        Optional<UnitTests> units = search.found(others, place);
        if (units.isPresent() && !hasOwnInputs(search, units.get(), others)) {
            return Optional.of(new FoundTests(List.of(), units.get()));
        }
        List<TestSpec> tests = TestFolder.read(search.folder(), answersRequired, others);
        if (tests.isEmpty() && answersRequired) {
            search.refuseOthers(others, place);
        }
        return Optional.of(new FoundTests(tests, null)).filter(any -> !tests.isEmpty());
    }

    /**
     * Beside unit tests, files are what those read. Only an input outside the sources that they never name is a test of its own: an
     * {@code X.in}, or beside tests that take files, which a reference may well have, any input with its answer.
     */
    private static boolean hasOwnInputs(UnitSearch search, UnitTests units, List<Path> others) {
        List<Path> inputs = ProjectTree.read(search.folder(), search.confined(), others).files().entrySet().stream()
                .filter(file -> FileNames.extension(file.getKey()).equals("in")
                        && !file.getKey().matches("(.*/)?src/.*"))
                .map(Map.Entry::getValue)
                .toList();
        List<Path> all = units.takesFiles() && inputs.isEmpty() ? answeredInputs(search, others) : inputs;
        return !all.isEmpty() && all.stream().noneMatch(search.readBy(units));
    }

    private static List<Path> answeredInputs(UnitSearch search, List<Path> others) {
        try {
            return TestFolder.read(search.folder(), false, others).stream()
                    .map(test -> ((TestSpec.Stored) test).files())
                    .filter(files -> files.size() > 1)
                    .flatMap(List::stream)
                    .toList();
        } catch (UserError e) {
            // Files that make no set of tests are data.
            return List.of();
        }
    }

    /** The problem that a folder without any description is. If it has only samples, those are its tests. */
    public static Optional<Problem> problem(
            Path folder, boolean answersRequired, boolean confined, List<? extends TestFinder> finders) {
        UnitSearch search = new UnitSearch(folder, confined, finders);
        Path samples = folder.resolve(SAMPLES);
        String name = FileNames.of(folder);
        return in(search, answersRequired, List.of(samples), folder.toString())
                .map(found -> found.problem(name, folder, TestFolder.read(samples, answersRequired)))
                .or(() -> Optional.of(samples)
                        .filter(Files::isDirectory)
                        .flatMap(any -> in(search, answersRequired, List.of(), folder.toString()))
                        .map(found -> found.problem(name, folder, List.of())));
    }

    /** With 100 points, and the default checker and limits. */
    public Problem problem(String name, Path folder, List<TestSpec> samples) {
        Dataset dataset = new Dataset(dataset(), POINTS, usualLimits(), units != null, false, tests, List.of());
        Rules usual = Rules.DEFAULT;
        Rules rules = new Rules(
                usual.checking(),
                Map.of(),
                null,
                usual.feedback(),
                Map.of(),
                usual.packaged(),
                Assignment.NONE.withUnits(units == null ? Map.of() : Map.of(dataset(), units)));
        return new Problem(
                name,
                name,
                folder,
                StatementFiles.in(folder),
                Dataset.samples(Limits.DEFAULT, samples),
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
                                .<TestSpec>map(test -> test.named(test.name().substring(folder.length())))
                                .toList(),
                        units);
    }

    Limits usualLimits() {
        return units == null ? Limits.DEFAULT : units.requireDeclared().usualLimits();
    }

    String dataset() {
        return units == null ? "tests" : "unit";
    }
}
