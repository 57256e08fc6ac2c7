package gavel.internal.problem;

import com.google.common.collect.Iterables;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.base.yaml.Node;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the datasets of a gavel.yaml. One that lists none has the tests that lie in its folder. */
final class DatasetsYaml {
    /** A dataset's keys that stand at the top level where there is only one dataset. */
    static List<String> soleKeys(List<? extends TestFinder> finders) {
        return Stream.concat(
                        Stream.of("points", "weights", UNIT, REPORT),
                        finders.stream().map(TestFinder::name))
                .toList();
    }

    private static final String UNIT = "unit";
    private static final String REPORT = "report";
    private static final int LONGEST_COMMAND = 10_000;
    private static final int MOST_DATASETS = 100;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,79}");

    private final Node root;
    private final YamlPaths paths;
    private final List<? extends TestFinder> finders;
    private final boolean answersUsed;
    private final List<Dataset> datasets = new ArrayList<>();
    private final Map<String, UnitTests> units = new TreeMap<>();
    private final Map<String, Rules.Feedback> feedback = new TreeMap<>();

    /** Nothing at or below the other paths is taken for a test. An interactor may do without answers. */
    DatasetsYaml(
            Node root,
            YamlPaths paths,
            boolean answersUsed,
            Supplier<List<Path>> others,
            List<? extends TestFinder> finders) {
        this.finders = finders;
        this.answersUsed = answersUsed;
        this.root = root;
        this.paths = paths;
        Optional<Node> listed = root.find("datasets");
        if (listed.isEmpty()) {
            readSole(others.get());
            return;
        }
        for (String key : soleKeys(finders)) {
            root.find(key).ifPresent(node -> {
                throw node.mistake("where datasets are listed, \"" + key + "\" belongs in one of them. Move it there.");
            });
        }
        if (listed.get().entries().isEmpty() || listed.get().entries().size() > MOST_DATASETS) {
            throw listed.get()
                    .mistake(
                            "a problem has 1 to " + MOST_DATASETS + " datasets. Add one like \"main: {points: 100}\".");
        }
        listed.get().entries().forEach(this::readListed);
        List<Dataset> linked = DatasetLinks.linked(datasets, listed.get().entries(), units.keySet());
        datasets.clear();
        datasets.addAll(linked);
    }

    List<Dataset> datasets() {
        return datasets;
    }

    Map<String, UnitTests> units() {
        return units;
    }

    Map<String, Rules.Feedback> feedback() {
        return feedback;
    }

    static Rules.Feedback feedback(Node node) {
        return Rules.Feedback.valueOf(node.oneOf("dataset", "verdict", "reason").toUpperCase(Locale.ROOT));
    }

    /** Whether a test's files must include its answer. */
    boolean answersRequired() {
        return answersUsed && root.find("reference").isEmpty();
    }

    private void readSole(List<Path> others) {
        FoundTests found = namedUnits(root)
                .map(tests -> new FoundTests(List.of(), tests))
                .or(() -> FoundTests.in(search(), answersRequired(), others, root.place()))
                .orElseThrow(
                        () -> root.mistake(
                                "there are no tests. Put them in this folder, as X.in and X.ans or as unit tests, or list \"datasets\"."));
        add(
                found.dataset(),
                root,
                root.find("points").map(DatasetsYaml::points).orElse(FoundTests.POINTS),
                found.withShortNames());
    }

    private UnitSearch search() {
        return new UnitSearch(paths.folder(), paths.confined(), finders);
    }

    private Optional<UnitTests> namedUnits(Node node) {
        List<UnitTests> named = new ArrayList<>();
        node.find(UNIT).ifPresent(files -> named.add(search().named(paths.files(files), files.place())));
        for (TestFinder finder : finders) {
            node.find(finder.name())
                    .ifPresent(value -> named.add(
                            finder.takesCommand()
                                    ? search().commanded(finder, script(value, node), value.place())
                                    : search().named(finder, paths.files(value), value.place())));
        }
        if (named.size() > 1) {
            throw node.mistake("a dataset has one kind of tests. List a dataset for each under \"datasets\".");
        }
        if (named.stream().allMatch(tests -> tests.requireDeclared().script() == null)) {
            node.find(REPORT).ifPresent(report -> {
                throw report.mistake("a report is what a \"command\" writes. Add that key, or remove this one.");
            });
        }
        return named.stream().findFirst();
    }

    private static UnitTests.Script script(Node command, Node dataset) {
        Optional<Node> report = dataset.find(REPORT);
        for (Node line : Iterables.concat(List.of(command), report.stream().toList())) {
            if (line.text().isBlank()
                    || line.text().length() > LONGEST_COMMAND
                    || line.text().contains("\0")) {
                throw line.mistake("this is a text of 1 to " + LONGEST_COMMAND
                        + " characters, as in \"command: make test\" and \"report: results.xml\".");
            }
        }
        return new UnitTests.Script(
                command.text().strip(), report.map(line -> line.text().strip()).orElse(""));
    }

    private void readListed(String name, Node node) {
        requireName(name, node);
        if (name.equalsIgnoreCase(Dataset.SAMPLE)) {
            throw node.mistake(
                    "the name \"sample\" is taken: samples are the files in the folder samples. Rename this dataset.");
        }
        node.only(Stream.concat(
                        soleKeys(finders).stream(),
                        Stream.of(
                                "time",
                                "memory",
                                "output",
                                "scoring",
                                "verdict",
                                "feedback",
                                "tests",
                                DatasetLinks.DEPENDS,
                                DatasetLinks.TESTS_FROM))
                .toArray(String[]::new));
        BigDecimal points = points(node.get("points", "100"));
        node.find("feedback").ifPresent(level -> feedback.put(name, feedback(level)));
        Optional<UnitTests> unit = namedUnits(node);
        if (unit.isPresent() && node.find("tests").isPresent()) {
            throw node.mistake(
                    "a dataset has either \"" + unit.get().framework() + "\" or \"tests\". Make two datasets of it.");
        }
        add(
                name,
                node,
                points,
                unit.map(tests -> new FoundTests(List.of(), tests))
                        .orElseGet(() -> new FoundTests(tests(name, node), null)));
    }

    private void add(String name, Node node, BigDecimal points, FoundTests found) {
        UnitTests unit = found.units();
        if (unit != null) {
            units.put(
                    name,
                    unit.declaredAs(unit.requireDeclared()
                            .scored(
                                    node.find("weights")
                                            .map(DatasetsYaml::weights)
                                            .orElse(Map.of()),
                                    node.find("points").isPresent())));
        } else if (node.find("weights").isPresent()) {
            throw node.get("weights", "")
                    .mistake("only unit tests have weights. Give other tests their points by datasets.");
        }
        datasets.add(new Dataset(
                name,
                points,
                limits(node, limits(root, found.usualLimits())),
                node.find("scoring")
                        .or(() -> root.find("scoring"))
                        .map(how -> how.oneOf("dataset", "test").equals("test"))
                        .orElse(unit != null),
                node.find("verdict")
                        .map(how -> how.oneOf("visible", "hidden").equals("hidden"))
                        .orElse(false),
                found.tests(),
                List.of()));
    }

    private static BigDecimal points(Node written) {
        BigDecimal points = written.as(BigDecimal::new);
        if (points.signum() < 0
                || points.compareTo(BigDecimal.valueOf(1_000_000)) > 0
                || Math.abs(points.scale()) > 6) {
            throw written.mistake("points must be between 0 and 1000000, with at most 6 decimals.");
        }
        return points;
    }

    private static Map<String, BigDecimal> weights(Node listed) {
        Map<String, BigDecimal> weights = new TreeMap<>();
        listed.entries().forEach((test, weight) -> weights.put(test, points(weight)));
        return weights;
    }

    private List<TestSpec> tests(String dataset, Node node) {
        Map<String, TestSpec> tests = new LinkedHashMap<>();
        node.find("tests")
                .ifPresent(listed -> listed.entries().forEach((test, how) -> tests.put(test, test(test, how))));
        Path stored = SavedTests.folder(paths.folder(), dataset);
        for (TestSpec test : TestFolder.read(stored, answersRequired())) {
            if (tests.put(test.name(), test) != null) {
                throw new UserError(
                        test.place() + ": " + GavelYaml.FILE + " lists a test of this name too. Rename one of them.");
            }
        }
        if ((tests.isEmpty() && node.find(DatasetLinks.TESTS_FROM).isEmpty()) || tests.size() > Dataset.MOST_TESTS) {
            throw node.mistake("a dataset has 1 to " + Dataset.MOST_TESTS
                    + " tests. List them under \"tests\", or put X.in files in " + stored + ".");
        }
        return List.copyOf(tests.values());
    }

    private static Limits limits(Node node, Limits inherited) {
        return new Limits(
                node.find("time")
                        .map(time -> time.as(text -> Limits.checkedTime(Seconds.parse(text))))
                        .orElse(inherited.time()),
                node.find("memory")
                        .map(size -> size.as(text -> Limits.checkedMemory(Size.parse(text))))
                        .orElse(inherited.memory()),
                node.find("output").map(DatasetsYaml::outputLimit).orElse(inherited.output()));
    }

    private static Size outputLimit(Node node) {
        Size size = node.as(Size::parse);
        if (size.bytes() < 1 || size.exceeds(Limits.OWN.output())) {
            throw node.mistake("an output limit must be between 1 B and " + Limits.OWN.output() + ".");
        }
        return size;
    }

    private static void requireName(String name, Node node) {
        if (!NAME.matcher(name).matches()) {
            throw node.mistake("\"" + Excerpt.line(name, 40)
                    + "\" cannot be a name. Use up to 80 letters, digits, dots, dashes and underscores.");
        }
    }

    private TestSpec test(String name, Node node) {
        requireName(name, node);
        node.only("draw", "generate", "generator", "seed");
        Optional<Node> draw = node.find("draw");
        if (draw.isPresent() ? node.entries().size() > 1 : node.entries().isEmpty()) {
            throw node.mistake(
                    "a test has either \"draw\" or \"generate\", as in {draw: N=max} or {generate: ties 100}.");
        }
        if (answersUsed) {
            requireKey("reference", "Solution.java", node);
        }
        if (draw.isPresent()) {
            requireKey("format", "Format.java", node);
            return new TestSpec.Drawn(name, node.place(), settings(draw.get()));
        }
        Node generator = node.find("generator").orElseGet(() -> requireKey("generator", "Generator.java", node));
        return new TestSpec.Generated(
                name,
                node.place(),
                paths.file(generator),
                node.find("generate").map(Node::words).orElse(List.of()),
                node.find("seed").map(Node::flag).orElse(true),
                Conditions.NONE);
    }

    private Node requireKey(String key, String example, Node needer) {
        return root.find(key)
                .orElseThrow(() -> needer.mistake("this needs the problem's " + key + ". Add a line like \"" + key
                        + ": " + example + "\" at the top level."));
    }

    static String settings(Node node) {
        node.as(DrawSettings::new);
        return node.text();
    }
}
