package gavel.internal.problem.kattis;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.base.yaml.Node;
import gavel.internal.base.yaml.YamlFile;
import gavel.internal.inside.format.Chooser;
import gavel.internal.problem.Timing;
import gavel.internal.program.CompileLimits;
import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A package's problem.yaml, with DOMjudge's settings file. */
final class ProblemYaml {
    static final String FILE = "problem.yaml";
    static final String DOMJUDGE = "domjudge-problem.ini";

    private static final String[] LIMITS = {
        "time_limit",
        "time_resolution",
        "time_multiplier",
        "time_multipliers",
        "time_safety_margin",
        "memory",
        "output",
        "code",
        "compilation_time",
        "compilation_memory",
        "validation_time",
        "validation_memory",
        "validation_output",
        "validation_passes"
    };

    private final Path folder;
    private final Node root;
    private final Node limits;
    private final Set<String> traits = new HashSet<>();
    private final Map<String, Node> domjudge;

    ProblemYaml(Path folder) {
        this.folder = folder;
        Path file = folder.resolve(FILE);
        root = YamlFile.parse(
                file.toString(), Files.exists(file) ? GoogleArchive.mended(UserFiles.text(file, Size.mib(1))) : "");
        root.find("problem_format_version")
                .ifPresent(node ->
                        node.oneOf("legacy", "legacy-icpc", "2025-09", "2025-09-draft", "2023-07", "2023-07-draft"));
        root.only(
                "problem_format_version",
                "type",
                "name",
                "uuid",
                "version",
                "author",
                "credits",
                "source",
                "source_url",
                "license",
                "rights_owner",
                "embargo_until",
                "limits",
                "keywords",
                "languages",
                "allow_file_writing",
                "constants",
                "validation",
                "validator_flags",
                "output_validator_flags",
                "grading",
                "scoring");
        limits = root.find("limits").orElse(YamlFile.parse(file.toString(), "")).only(LIMITS);
        for (String key : List.of("type", "validation")) {
            root.find(key)
                    .ifPresent(node -> node.words().forEach(word -> {
                        if (!List.of("pass-fail", "scoring", "interactive", "default", "custom", "score")
                                .contains(word)) {
                            throw unsupported(node, "the " + key + " \"" + Excerpt.line(word, 40) + "\"");
                        }
                        traits.add(word);
                    }));
        }
        root.find("grading")
                .or(() -> root.find("scoring"))
                .flatMap(node -> node.only("objective", "show_test_data_groups").find("objective"))
                .filter(node -> node.oneOf("max", "min").equals("min"))
                .ifPresent(node -> {
                    throw unsupported(node, "a score that is to be minimised");
                });
        requireAtMost("validation_time", Limits.OWN.time().toSeconds());
        requireAtMost("validation_memory", Limits.OWN.memory().bytes() >> 20);
        requireAtMost("compilation_time", CompileLimits.DEFAULT.time().toSeconds());
        requireAtMost("compilation_memory", CompileLimits.DEFAULT.memory().bytes() >> 20);
        domjudge = DomjudgeIni.read(folder.resolve(DOMJUDGE));
    }

    static UserError unsupported(Node node, String feature) {
        return node.mistake(
                feature + " is not supported, and could change verdicts. Judge this package with another tool.");
    }

    private void requireAtMost(String key, long most) {
        limits.find(key).filter(node -> node.as(Double::parseDouble) > most).ifPresent(node -> {
            throw unsupported(node, "a " + key + " above " + most);
        });
    }

    boolean isLegacy() {
        return root.find("problem_format_version")
                .map(node -> node.text().startsWith("legacy"))
                .orElse(true);
    }

    /** Google's archive leaves out the format's version, names itself, and has its statements in HTML. */
    boolean isGoogle() {
        return root.find("author")
                        .filter(node -> node.isText() && node.text().equals("Google"))
                        .isPresent()
                && Files.exists(folder.resolve(GoogleArchive.STATEMENT));
    }

    /** Whether "type" or "validation" has this word, such as "scoring". */
    boolean is(String trait) {
        return traits.contains(trait);
    }

    Node root() {
        return root;
    }

    Optional<String> title() {
        return Optional.ofNullable(domjudge.get("name"))
                .or(() -> root.find("name"))
                .flatMap(node -> node.isMap()
                        ? node.find("en")
                                .or(() -> node.entries().values().stream().findFirst())
                        : Optional.of(node))
                .map(Node::text);
    }

    /** Returns the points of a pass-fail problem. */
    BigDecimal points() {
        return Optional.ofNullable(domjudge.get("points"))
                .map(GroupSettings::points)
                .orElse(BigDecimal.valueOf(100));
    }

    List<String> validatorFlags() {
        return Stream.of("validator_flags", "output_validator_flags")
                .flatMap(key -> root.find(key).stream())
                .flatMap(node -> node.words().stream())
                .toList();
    }

    Optional<Duration> time() {
        Path file = folder.resolve(".timelimit");
        return limits.find("time_limit")
                .or(() -> Optional.ofNullable(domjudge.get("timelimit")))
                .or(() -> Files.exists(file) ? Optional.of(YamlFile.read(file)) : Optional.empty())
                .map(ProblemYaml::seconds);
    }

    private static Duration seconds(Node node) {
        return node.as(text -> Limits.checkedTime(Seconds.of(new BigDecimal(text).doubleValue())));
    }

    /** Returns the package's limits, with the format's typical defaults for memory and output. */
    Limits limits(Duration time) {
        return new Limits(
                time,
                limits.find("memory")
                        .map(node -> node.as(text -> Limits.checkedMemory(Size.mib(Integer.parseInt(text)))))
                        .orElse(Size.mib(2048)),
                Size.mib(limits.find("output")
                        .map(node -> node.as(text -> (int) Chooser.clamp(Integer.parseInt(text), 1, 1024)))
                        .orElse(8)));
    }

    @Nullable
    Size sourceLimit() {
        return limits.find("code")
                .map(node -> new Size(1024L * node.as(Integer::parseInt)))
                .orElse(null);
    }

    Timing timing(List<Timing.Bound> bounds) {
        Optional<Node> factor = limits.find("time_multipliers")
                .flatMap(node ->
                        node.only("ac_to_time_limit", "time_limit_to_tle").find("ac_to_time_limit"))
                .or(() -> limits.find("time_multiplier"));
        return new Timing.Derived(
                bounds,
                factor.map(ProblemYaml::factor).orElse(isLegacy() ? 5.0 : 2.0),
                limits.find("time_resolution").map(ProblemYaml::seconds).orElse(Duration.ofSeconds(1)));
    }

    private static double factor(Node node) {
        double factor = node.as(BigDecimal::new).doubleValue();
        if (factor <= 0 || factor > 1000) {
            throw node.mistake("a time multiplier must be above 0 and at most 1000.");
        }
        return factor;
    }

    List<String> languages() {
        return root.find("languages")
                .map(Node::words)
                .filter(words -> !words.contains("all"))
                .orElse(List.of());
    }

    Map<String, String> constants() {
        Map<String, String> constants = new TreeMap<>();
        root.find("constants")
                .ifPresent(all -> all.entries().forEach((name, node) -> {
                    (node.isMap() ? node.entries() : Map.of("value", node))
                            .forEach((variant, value) ->
                                    constants.put("{{" + name + "." + variant + "}}", value.text()));
                    constants.put("{{" + name + "}}", (node.isMap() ? node.get("value", "1") : node).text());
                }));
        return constants;
    }
}
