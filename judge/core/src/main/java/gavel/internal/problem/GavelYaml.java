package gavel.internal.problem;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.base.yaml.Node;
import gavel.internal.base.yaml.YamlFile;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.program.Limits;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads Gavel's own problem file. */
public final class GavelYaml {
    public static final String FILE = "gavel.yaml";

    private static final int VERSION = 1;
    private static final int MOST_DATASETS = 100;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,79}");

    private final Node root;
    private final Path folder;
    private final YamlPaths paths;

    private GavelYaml(Path file) {
        root = YamlFile.read(file);
        folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
        paths = new YamlPaths(folder);
    }

    public static Problem read(Path file) {
        return new GavelYaml(file).problem();
    }

    private Problem problem() {
        root.requireVersion(VERSION);
        root.only(
                "version",
                "title",
                "time",
                "memory",
                "output",
                "source-size",
                "time-factors",
                "checker",
                "scoring",
                "feedback",
                "format",
                "generator",
                "reference",
                "brute",
                "brute-limits",
                "datasets",
                "solutions");
        Limits limits = limits(root, Limits.DEFAULT);
        Node listed = root.get("datasets", "{main: {points: 100}}");
        if (listed.entries().isEmpty() || listed.entries().size() > MOST_DATASETS) {
            throw listed.mistake(
                    "a problem has 1 to " + MOST_DATASETS + " datasets. Add one like \"main: {points: 100}\".");
        }
        List<Dataset> datasets = new ArrayList<>();
        listed.entries().forEach((name, node) -> datasets.add(dataset(name, node, limits)));
        String name = FileNames.of(folder);
        Path statement = folder.resolve("statement.md");
        return new Problem(
                name,
                root.find("title").map(Node::text).orElse(name),
                folder,
                Files.exists(statement) ? statement : null,
                Dataset.samples(
                        datasets.get(datasets.size() - 1).limits(), TestFolder.read(folder.resolve("samples"), true)),
                datasets,
                rules(),
                authoring(listed.entries().keySet()));
    }

    private static Limits limits(Node node, Limits inherited) {
        return new Limits(
                node.find("time")
                        .map(time -> time.as(text -> Limits.checkedTime(Seconds.parse(text))))
                        .orElse(inherited.time()),
                node.find("memory")
                        .map(size -> size.as(text -> Limits.checkedMemory(Size.parse(text))))
                        .orElse(inherited.memory()),
                node.find("output").map(GavelYaml::outputLimit).orElse(inherited.output()));
    }

    private static Size outputLimit(Node node) {
        Size size = node.as(Size::parse);
        if (size.bytes() < 1 || size.exceeds(Limits.OWN.output())) {
            throw node.mistake("an output limit must be between 1 B and " + Limits.OWN.output() + ".");
        }
        return size;
    }

    private Dataset dataset(String name, Node node, Limits inherited) {
        requireName(name, node);
        if (name.equalsIgnoreCase(Dataset.SAMPLE)) {
            throw node.mistake(
                    "the name \"sample\" is taken: samples are the files in the folder samples. Rename this dataset.");
        }
        node.only("points", "time", "memory", "output", "scoring", "verdict", "tests");
        Node written = node.get("points", "100");
        BigDecimal points = written.as(BigDecimal::new);
        if (points.signum() < 0
                || points.compareTo(BigDecimal.valueOf(1_000_000)) > 0
                || Math.abs(points.scale()) > 6) {
            throw written.mistake("points must be between 0 and 1000000, with at most 6 decimals.");
        }
        Map<String, TestSpec> tests = new LinkedHashMap<>();
        node.find("tests")
                .ifPresent(listed -> listed.entries().forEach((test, how) -> tests.put(test, test(test, how))));
        Path stored = SavedTests.folder(folder, name);
        for (TestSpec test : TestFolder.read(stored, root.find("reference").isEmpty())) {
            if (tests.put(test.name(), test) != null) {
                throw new Mistake(test.place() + ": " + FILE + " lists a test of this name too. Rename one of them.");
            }
        }
        if (tests.isEmpty() || tests.size() > TestFolder.MOST_TESTS) {
            throw node.mistake("a dataset has 1 to " + TestFolder.MOST_TESTS
                    + " tests. List them under \"tests\", or put X.in files in " + stored + ".");
        }
        return new Dataset(
                name,
                points,
                limits(node, inherited),
                node.find("scoring")
                        .or(() -> root.find("scoring"))
                        .map(how -> how.oneOf("dataset", "test").equals("test"))
                        .orElse(false),
                node.find("verdict")
                        .map(how -> how.oneOf("visible", "hidden").equals("hidden"))
                        .orElse(false),
                List.copyOf(tests.values()));
    }

    private static void requireName(String name, Node node) {
        if (!NAME.matcher(name).matches()) {
            throw node.mistake("\"" + Excerpt.line(name, 40)
                    + "\" cannot be a name. Use up to 80 letters, digits, dots, dashes and underscores.");
        }
    }

    private TestSpec test(String name, Node node) {
        requireName(name, node);
        node.only("draw", "generate", "generator");
        Optional<Node> draw = node.find("draw");
        if (draw.isPresent() ? node.entries().size() > 1 : node.entries().isEmpty()) {
            throw node.mistake(
                    "a test has either \"draw\" or \"generate\", as in {draw: N=max} or {generate: ties 100}.");
        }
        requireKey("reference", "Solution.java", node);
        if (draw.isPresent()) {
            requireKey("format", "Format.java", node);
            return new TestSpec.Drawn(name, node.place(), settings(draw.get()));
        }
        Node generator = node.find("generator").orElseGet(() -> requireKey("generator", "Generator.java", node));
        return new TestSpec.Generated(
                name,
                node.place(),
                paths.file(generator),
                node.find("generate").map(Node::words).orElse(List.of()));
    }

    private Node requireKey(String key, String example, Node needer) {
        return root.find(key)
                .orElseThrow(() -> needer.mistake("this needs the problem's " + key + ". Add a line like \"" + key
                        + ": " + example + "\" at the top level."));
    }

    private static String settings(Node node) {
        node.as(DrawSettings::new);
        return node.text();
    }

    private Rules rules() {
        Map<String, Double> factors = new TreeMap<>();
        root.find("time-factors")
                .ifPresent(listed -> listed.entries().forEach((language, node) -> {
                    double factor = node.as(BigDecimal::new).doubleValue();
                    if (factor < 0.1 || factor > 100) {
                        throw node.mistake("a time factor must be between 0.1 and 100.");
                    }
                    factors.put(language.toLowerCase(Locale.ROOT), factor);
                }));
        return new Rules(
                root.find("checker").map(node -> CheckerYaml.read(node, paths)).orElse(Rules.DEFAULT.checking()),
                factors,
                root.find("source-size").map(node -> node.as(Size::parse)).orElse(null),
                root.find("feedback")
                        .map(node -> Rules.Feedback.valueOf(
                                node.oneOf("dataset", "verdict", "reason").toUpperCase(Locale.ROOT)))
                        .orElse(Rules.DEFAULT.feedback()),
                PackageRules.NONE);
    }

    private Authoring authoring(Set<String> datasets) {
        List<Authoring.Solution> solutions = new ArrayList<>();
        root.find("solutions")
                .ifPresent(listed -> listed.entries().forEach((path, node) -> {
                    Map<String, Set<Verdict>> expected = new LinkedHashMap<>();
                    if (node.isMap()) {
                        node.only(datasets.toArray(String[]::new))
                                .entries()
                                .forEach((dataset, value) -> expected.put(dataset, verdicts(value)));
                    } else {
                        datasets.forEach(dataset -> expected.put(dataset, verdicts(node)));
                    }
                    solutions.add(new Authoring.Solution(paths.file(path, node), expected, List.of()));
                }));
        return new Authoring(
                root.find("format").map(paths::file).orElse(null),
                root.find("reference").map(paths::file).orElse(null),
                root.find("brute").map(paths::file).orElse(null),
                root.find("brute-limits").map(GavelYaml::settings).orElse(""),
                List.of(),
                solutions,
                Set.copyOf(datasets));
    }

    private static Set<Verdict> verdicts(Node node) {
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        for (Node one : node.isText() ? List.of(node) : node.items()) {
            verdicts.add(Verdict.valueOf(one.oneOf("AC", "WA", "TLE", "MLE", "OLE", "RTE", "CE")));
        }
        return verdicts;
    }
}
