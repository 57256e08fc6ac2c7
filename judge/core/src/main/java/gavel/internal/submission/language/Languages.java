package gavel.internal.submission.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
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
import java.util.function.Function;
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
        layers.forEach((id, nodes) -> byId.put(id, language(id, nodes)));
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
                    "example");
            if (id.equals(Language.JAVA) && layers.containsKey(id)) {
                throw node.mistake("Java is built in and has no settings here. To choose the JDKs, set GAVEL_JDKS.");
            }
            layers.computeIfAbsent(id, any -> new ArrayList<>()).add(0, node);
        });
    }

    private static Language language(String id, List<Node> layers) {
        Function<String, Optional<Node>> find = key ->
                layers.stream().flatMap(layer -> layer.find(key).stream()).findFirst();
        Function<String, List<String>> words =
                key -> find.apply(key).map(Node::words).orElse(List.of());
        Node top = layers.get(0);
        if (words.apply("extensions").isEmpty() || (words.apply("run").isEmpty() && !id.equals(Language.JAVA))) {
            throw top.mistake("\"" + id
                    + "\" needs \"extensions\" and \"run\", as in \"extensions: [pl]\" and \"run: perl {main}\".");
        }
        if (words.apply("mounts").stream().anyMatch(folder -> !folder.matches("/.+"))) {
            throw top.mistake("each of \"mounts\" must be a folder's full path, such as /opt/kotlin.");
        }
        return new Language(
                id,
                find.apply("name").map(Node::text).orElse(id),
                extensions(words.apply("extensions")),
                extensions(words.apply("companions")),
                words.apply("entry"),
                words.apply("compile"),
                words.apply("run"),
                words.apply("mounts").stream().map(Path::of).toList(),
                find.apply("crash-name").map(node -> pattern(node, 1)).orElse(null),
                find.apply("crash-place").map(node -> pattern(node, 2)).orElse(null),
                find.apply("example").map(Node::text).orElse(""));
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

    /** The language of a source file. The user's languages come last, and so can take over an extension. */
    public Optional<Language> of(String path) {
        String source = FileNames.extension(path).equals("class") ? "Class.java" : path;
        return all().stream().filter(language -> language.isSource(source)).reduce((earlier, later) -> later);
    }
}
