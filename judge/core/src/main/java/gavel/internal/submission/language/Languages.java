package gavel.internal.submission.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.yaml.Node;
import gavel.internal.base.yaml.YamlFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The built-in languages, and the user's, which add to them or replace their keys. */
public final class Languages {
    private static final String FILE = "languages.yaml";

    private final Supplier<Map<String, Language>> byId;

    /** The user's file is {@code $GAVEL_LANGUAGES}, else {@code gavel/languages.yaml} in the XDG configuration folder. The files are read at first use, so that a compiler can start meanwhile. */
    public Languages(Map<String, String> environment) {
        byId = Suppliers.memoize(() -> read(environment));
    }

    private static Map<String, Language> read(Map<String, String> environment) {
        Map<String, List<Node>> layers = new LinkedHashMap<>();
        try (InputStream in = requireNonNull(Languages.class.getResourceAsStream(FILE))) {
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
        layers.forEach((id, nodes) -> {
            for (String linked : words(nodes, "links")) {
                if (linked.equals(id) || !layers.containsKey(linked)) {
                    throw find(nodes, "links")
                            .orElseThrow()
                            .mistake(
                                    "\"links\" must name other languages of this file or of Gavel's, as in \"links: [c]\".");
                }
            }
            byId.put(id, language(id, nodes));
        });
        return byId;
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
                    "precompiled");
            if (id.equals(Language.JAVA) && layers.containsKey(id)) {
                throw node.mistake("Java is built in and has no settings here. To choose the JDKs, set GAVEL_JDKS.");
            }
            layers.computeIfAbsent(id, any -> new ArrayList<>()).add(0, node);
        });
    }

    private static Language language(String id, List<Node> layers) {
        Node top = layers.get(0);
        if (words(layers, "extensions").isEmpty() || (words(layers, "run").isEmpty() && !id.equals(Language.JAVA))) {
            throw top.mistake("\"" + id
                    + "\" needs \"extensions\" and \"run\", as in \"extensions: [pl]\" and \"run: perl {main}\".");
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
                building(layers));
    }

    private static Building building(List<Node> layers) {
        // Flags belong to their command. One that a user wrote may be another compiler's, or mean warnings to be
        // errors.
        int command = Iterables.indexOf(layers, layer -> layer.find("compile").isPresent());
        List<Node> ofCommand = layers.subList(0, command + 1);
        return new Building(
                find(layers, "family")
                        .map(node -> Building.Family.valueOf(
                                node.oneOf("c", "python", "none").toUpperCase(Locale.ROOT)))
                        .orElse(Building.Family.NONE),
                words(layers, "reads-input"),
                words(layers, "links"),
                words(layers, "also-tries"),
                words(ofCommand, "zeroing"),
                words(ofCommand, "quiet"),
                words(ofCommand, "sanitizing"),
                words(ofCommand, "precompiled"));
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

    public Collection<Language> all() {
        return byId.get().values();
    }

    public Language get(String id) {
        return requireNonNull(byId.get().get(id));
    }

    /** Those whose files may be part of a program in this one. */
    public List<Language> linkedBy(Language language) {
        return language.building().links().stream()
                .map(this::get)
                .filter(other -> language.isNative() && other.isNative())
                .toList();
    }

    /** The language that is tried for a source file if its own fails, as C++ is for {@code sum.C}. */
    public Optional<Language> alsoTrying(String path) {
        String written = path.substring(path.lastIndexOf('.') + 1);
        return all().stream()
                .filter(language -> language.building().alsoTries().contains(written)
                        && of(path).filter(linkedBy(language)::contains).isPresent())
                .findFirst();
    }

    /** The language of a source file. The user's languages come last, and so can take over an extension. */
    public Optional<Language> of(String path) {
        String source = FileNames.extension(path).equals("class") ? "Class.java" : path;
        return all().stream().filter(language -> language.isSource(source)).reduce((earlier, later) -> later);
    }
}
