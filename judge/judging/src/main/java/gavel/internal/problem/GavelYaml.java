package gavel.internal.problem;

import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.base.yaml.Node;
import gavel.internal.base.yaml.YamlFile;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads Gavel's own problem file. */
public final class GavelYaml {
    public static final String FILE = "gavel.yaml";

    public static final String ADD_LINE_END = "add-line-end";

    private static final int VERSION = 1;
    private static final String INTERACTOR = "interactor";
    private static final String INPUT_VALIDATOR = "input-validator";
    private static final String INTERACTION = "interaction";
    private static final List<String> PROGRAMS = List.of("format", "generator", "reference", "brute");
    private static final List<String> KEYS = List.of(
            "version",
            "title",
            "time",
            "memory",
            "output",
            "source-size",
            "time-factors",
            "checker",
            INTERACTOR,
            INPUT_VALIDATOR,
            ADD_LINE_END,
            "scoring",
            "feedback",
            "brute-limits",
            "datasets",
            "solutions");

    private final Node root;
    private final Path folder;
    private final YamlPaths paths;
    private final List<? extends TestFinder> finders;

    private GavelYaml(Path file, boolean confined, List<? extends TestFinder> finders) {
        this.finders = finders;
        root = YamlFile.read(file);
        folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
        paths = new YamlPaths(folder, confined);
    }

    /** If it is {@code confined}, it may name no file outside its folder. */
    public static Problem read(Path file, boolean confined, List<? extends TestFinder> finders) {
        return new GavelYaml(file, confined, finders).problem();
    }

    public static boolean isNamed(String name) {
        return name.equalsIgnoreCase(FILE) || name.equalsIgnoreCase("gavel.yml");
    }

    /** The gavel.yaml in this folder; of several, the first by name. */
    public static Optional<Path> in(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(GavelYaml::isNamed)
                .sorted()
                .findFirst()
                .map(folder::resolve);
    }

    /**
     * The file and the line at which a problem lists this word under this key, if it does. It reads the file again, for a mistake that
     * shows only once the machine's languages are known.
     */
    public static Optional<String> placeOf(Problem problem, String key, String word) {
        return in(problem.folder())
                .flatMap(file -> YamlFile.read(file).find(key))
                .flatMap(listed -> YamlPaths.values(listed).stream()
                        .filter(value -> Assignment.word(value.text()).equals(Assignment.word(word)))
                        .findFirst())
                .map(Node::place);
    }

    private Problem problem() {
        root.requireVersion(VERSION);
        List<String> caseKeys =
                Stream.of(CheckCase.Kind.values()).map(CheckCase.Kind::key).toList();
        root.only(Stream.of(KEYS, PROGRAMS, caseKeys, DatasetsYaml.soleKeys(finders), AssignmentYaml.KEYS)
                .flatMap(List::stream)
                .toArray(String[]::new));
        Assignment assignment = AssignmentYaml.read(root, paths);
        Checking checking = checking(assignment);
        DatasetsYaml listed =
                new DatasetsYaml(root, paths, checking.usesAnswers(), () -> otherThanTests(assignment), finders);
        List<Dataset> datasets = listed.datasets();
        Dataset widest = Problem.widest(datasets);
        String name = FileNames.of(folder);
        return new Problem(
                name,
                root.find("title").map(Node::text).orElse(name),
                folder,
                StatementFiles.in(folder),
                Dataset.samples(
                        widest.limits(),
                        TestFolder.read(
                                folder.resolve(FoundTests.SAMPLES),
                                !checking.interactive() || listed.answersRequired())),
                datasets,
                rules(listed, checking, assignment),
                authoring(datasets.stream().map(Dataset::name).collect(Collectors.toCollection(LinkedHashSet::new))));
    }

    private Checking checking(Assignment assignment) {
        Optional<Node> checker = root.find("checker");
        Optional<Node> interactor = root.find(INTERACTOR);
        if (interactor.isEmpty()) {
            return checker.map(node -> CheckerYaml.read(node, paths)).orElse(Rules.DEFAULT.checking());
        }
        if (assignment.inputFile() != null || assignment.outputFile() != null) {
            throw interactor
                    .get()
                    .mistake(
                            "an interactor talks with the program through standard input and output. Remove \"input-file\" and \"output-file\".");
        }
        return CheckerYaml.interactor(interactor.get(), checker.orElse(null), paths);
    }

    /** What the statement shows of an interactive problem's samples. */
    private Map<String, SampleDisplay> interactions() {
        Path samples = folder.resolve(FoundTests.SAMPLES);
        Map<String, SampleDisplay> displays = new TreeMap<>(FileNames.NATURAL);
        for (String name : Objects.requireNonNullElse(samples.toFile().list(), new String[0])) {
            if (FileNames.extension(name).equals(INTERACTION)
                    && !FileNames.isLitter(name)
                    && Files.isRegularFile(samples.resolve(name))) {
                displays.put(
                        FileNames.withoutExtension(name), new SampleDisplay(null, null, samples.resolve(name), true));
            }
        }
        return displays;
    }

    private List<Path> inputValidators() {
        return root.find(INPUT_VALIDATOR).stream()
                .flatMap(node -> (node.isMap() ? List.of(node) : YamlPaths.values(node)).stream())
                .map(node -> CheckerYaml.inputValidator(node, paths))
                .toList();
    }

    private Map<CheckCase.Kind, Path> caseFolders() {
        Map<CheckCase.Kind, Path> folders = new EnumMap<>(CheckCase.Kind.class);
        for (CheckCase.Kind kind : CheckCase.Kind.values()) {
            root.find(kind.key()).ifPresent(node -> {
                if (!Files.isDirectory(paths.file(node))) {
                    throw node.mistake("\"" + kind.key() + "\" names a folder. Put the file into one, and name that.");
                }
                folders.put(kind, paths.file(node));
            });
        }
        return folders;
    }

    private List<Path> otherThanTests(Assignment assignment) {
        List<Path> others = new ArrayList<>(assignment.paths());
        others.add(folder.resolve(FoundTests.SAMPLES));
        others.addAll(caseFolders().values());
        others.addAll(inputValidators());
        PROGRAMS.forEach(key -> root.find(key).map(paths::file).ifPresent(others::add));
        root.find("solutions")
                .ifPresent(listed -> listed.entries().forEach((path, node) -> others.add(paths.file(path, node))));
        return others;
    }

    private Rules rules(DatasetsYaml datasets, Checking checking, Assignment assignment) {
        for (UnitTests tests : datasets.units().values()) {
            if (!tests.takesFiles() && !assignment.languages().stream().allMatch(tests.language()::equals)) {
                throw root.get("languages", "")
                        .mistake("the tests under \"" + tests.framework()
                                + "\" can test only one language. Write \"languages: [" + tests.language()
                                + "]\", or leave the line out.");
            }
        }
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
                checking,
                factors,
                root.find("source-size").map(node -> node.as(Size::parse)).orElse(null),
                root.find("feedback").map(DatasetsYaml::feedback).orElse(Rules.DEFAULT.feedback()),
                datasets.feedback(),
                checking.interactive() ? PackageRules.showing(interactions()) : PackageRules.NONE,
                assignment.withUnits(datasets.units()));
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
                    solutions.add(new Authoring.Solution(paths.file(path, node), expected, List.of(), null, null));
                }));
        return new Authoring(
                root.find("format").map(paths::file).orElse(null),
                root.find("reference").map(paths::file).orElse(null),
                root.find("brute").map(paths::file).orElse(null),
                root.find("brute-limits").map(DatasetsYaml::settings).orElse(""),
                inputValidators(),
                solutions,
                Set.copyOf(datasets),
                caseFolders(),
                List.of(),
                root.find("generator").map(paths::file).orElse(null),
                root.find(ADD_LINE_END).map(Node::flag).orElse(null),
                false);
    }

    private static Set<Verdict> verdicts(Node node) {
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        for (Node one : node.isText() ? List.of(node) : node.items()) {
            verdicts.add(Verdict.valueOf(one.oneOf("AC", "WA", "TLE", "MLE", "OLE", "RTE", "CE")));
        }
        return verdicts;
    }
}
