package gavel.internal.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.yaml.Node;
import gavel.internal.base.yaml.YamlFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the built-in languages, and the user's, which add to them or replace their keys. */
final class LanguagesYaml {
    private static final String FILE = "languages.yaml";
    private static final String VARIANT_OF = "variant-of";

    /**
     * All that the files define.
     *
     * @param variants by the word that chooses one; each has the id of the language whose place it takes
     */
    record Known(Map<String, Language> byId, Map<String, Language> variants) {}

    private LanguagesYaml() {}

    static Known read(Map<String, String> environment) {
        Map<String, List<Node>> layers = new LinkedHashMap<>();
        try (InputStream in = requireNonNull(LanguagesYaml.class.getResourceAsStream(FILE))) {
            addLayer(layers, YamlFile.parse(FILE, new String(in.readAllBytes(), UTF_8)));
        } catch (IOException e) {
            throw new JudgeFailure("Reading Gavel's own files", e);
        }
        String named = environment.getOrDefault("GAVEL_LANGUAGES", "");
        Path usual = Path.of(
                environment.getOrDefault("XDG_CONFIG_HOME", environment.get("HOME") + "/.config"), "gavel", FILE);
        if (!named.isEmpty() || Files.exists(usual)) {
            addLayer(layers, YamlFile.read(named.isEmpty() ? usual : Path.of(named)));
        }
        Map<String, Language> byId = new LinkedHashMap<>();
        Map<String, Language> variants = new LinkedHashMap<>();
        layers.forEach((id, nodes) -> {
            for (String linked : words(nodes, "links")) {
                if (linked.equals(id) || !layers.containsKey(linked)) {
                    throw find(nodes, "links")
                            .orElseThrow()
                            .mistake(
                                    "\"links\" must name other languages of this file or of Gavel's, as in \"links: [c]\".");
                }
            }
            Optional<Node> base = find(nodes, VARIANT_OF);
            if (base.isEmpty()) {
                byId.put(id, language(id, nodes));
            } else {
                variants.put(id, variant(base.get(), nodes, layers));
            }
        });
        return new Known(byId, variants);
    }

    private static Language variant(Node base, List<Node> own, Map<String, List<Node>> layers) {
        List<Node> inherited = layers.getOrDefault(base.text(), List.of());
        if (inherited.isEmpty()
                || base.text().equals(Language.JAVA)
                || find(inherited, VARIANT_OF).isPresent()) {
            throw base.mistake("\"variant-of\" must name a language other than Java, as in \"variant-of: python\".");
        }
        return language(
                base.text(), Stream.concat(own.stream(), inherited.stream()).toList());
    }

    private static void addLayer(Map<String, List<Node>> layers, Node file) {
        file.requireVersion(1);
        file.only("version", "languages").get("languages", "").entries().forEach((id, node) -> {
            node.only(
                    "name",
                    "extensions",
                    "companions",
                    "entry",
                    "compile",
                    "run",
                    "mounts",
                    "crash-name",
                    "crash-place",
                    "example",
                    "family",
                    "reads-input",
                    "links",
                    "also-tries",
                    "zeroing",
                    "quiet",
                    "sanitizing",
                    "precompiled",
                    "optional",
                    "debian-package",
                    "environment",
                    "standards",
                    "main-function",
                    "test-files",
                    "out-of-memory",
                    "second-try",
                    "warm-up",
                    VARIANT_OF);
            if (id.equals(Language.JAVA) && layers.containsKey(id)) {
                throw node.mistake("Java is built in and has no settings here. To choose the JDKs, set GAVEL_JDKS.");
            }
            // A whole definition may be older than the built-in one of its name, and was not written to inherit from
            // it.
            List<Node> below = layers.getOrDefault(id, List.of());
            if (node.find("extensions").isPresent()
                    && node.find("run").isPresent()
                    && (isOptional(below) || find(below, VARIANT_OF).isPresent())) {
                layers.remove(id);
            }
            layers.computeIfAbsent(id, any -> new ArrayList<>()).add(0, node);
        });
    }

    private static boolean isOptional(List<Node> layers) {
        return find(layers, "optional").map(Node::flag).orElse(false);
    }

    private static Language language(String id, List<Node> layers) {
        Node top = layers.get(0);
        Building building = building(layers);
        boolean onJvm = id.equals(Language.JAVA) || building.family() == Building.Family.JVM;
        if (words(layers, "extensions").isEmpty() || (words(layers, "run").isEmpty() && !onJvm)) {
            throw top.mistake("\"" + id
                    + "\" needs \"extensions\" and \"run\", as in \"extensions: [pl]\" and \"run: perl {main}\".");
        }
        if (building.family() == Building.Family.JVM && words(layers, "compile").isEmpty()) {
            throw top.mistake("a language of the jvm family needs a \"compile\" that writes {out}/program.jar.");
        }
        if (words(layers, "mounts").stream().anyMatch(folder -> !folder.matches("/.+"))) {
            throw top.mistake("each of \"mounts\" must be a folder's full path, such as /opt/kotlin.");
        }
        return new Language(
                id,
                find(layers, "name").map(Node::text).orElse(id),
                extensions(words(layers, "extensions")),
                extensions(words(layers, "companions")),
                words(layers, "entry"),
                words(layers, "compile"),
                words(layers, "run"),
                words(layers, "mounts").stream().map(Path::of).toList(),
                find(layers, "crash-name").map(node -> pattern(node, 1)).orElse(null),
                find(layers, "crash-place").map(node -> pattern(node, 2)).orElse(null),
                find(layers, "example").map(Node::text).orElse(""),
                building,
                new Setup(
                        isOptional(layers),
                        find(layers, "debian-package").map(Node::text).orElse(""),
                        find(layers, "environment")
                                .map(LanguagesYaml::variables)
                                .orElse(Map.of()),
                        words(layers, "standards"),
                        find(layers, "out-of-memory").map(Node::text).orElse(""),
                        find(layers, "second-try").map(LanguagesYaml::flag).orElse(""),
                        find(layers, "warm-up").map(Node::text).orElse("")));
    }

    private static String flag(Node node) {
        if (!node.isEmpty() && !node.text().matches("[^\\s=]+=\\S+")) {
            throw node.mistake(
                    "this is one word of \"compile\" with another value, as in \"second-try: --edition=2024\".");
        }
        return node.text();
    }

    private static Map<String, String> variables(Node node) {
        Map<String, String> variables = new TreeMap<>();
        node.entries().forEach((name, value) -> {
            if (!name.matches("[A-Za-z_]\\w*") || value.text().contains("\0")) {
                throw value.mistake(
                        "a variable's name is letters, digits and _, as in \"environment: {GOMAXPROCS: 2}\".");
            }
            variables.put(name, value.text());
        });
        return variables;
    }

    private static Building building(List<Node> layers) {
        // Flags belong to their command. One that a user wrote may be another compiler's, or mean warnings to be
        // errors.
        int command = Iterables.indexOf(layers, layer -> layer.find("compile").isPresent());
        List<Node> ofCommand = layers.subList(0, command + 1);
        return new Building(
                find(layers, "family")
                        .map(node -> Building.Family.valueOf(
                                node.oneOf("c", "python", "jvm", "none").toUpperCase(Locale.ROOT)))
                        .orElse(Building.Family.NONE),
                words(layers, "reads-input"),
                words(layers, "links"),
                words(layers, "also-tries"),
                words(ofCommand, "zeroing"),
                words(ofCommand, "quiet"),
                words(ofCommand, "sanitizing"),
                words(ofCommand, "precompiled"),
                find(layers, "main-function").map(Node::text).orElse(""),
                find(layers, "test-files").map(Node::text).orElse(""));
    }

    private static Optional<Node> find(List<Node> layers, String key) {
        return layers.stream().flatMap(layer -> layer.find(key).stream()).findFirst();
    }

    private static List<String> words(List<Node> layers, String key) {
        return find(layers, key).map(Node::words).orElse(List.of());
    }

    private static List<String> extensions(List<String> written) {
        return written.stream()
                .map(word -> word.substring(word.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Pattern pattern(Node node, int groups) {
        Pattern pattern = node.as(Pattern::compile);
        if (pattern.matcher("").groupCount() < groups) {
            throw node.mistake("this pattern needs " + Excerpt.count(groups, "group") + " in round brackets.");
        }
        return pattern;
    }
}
