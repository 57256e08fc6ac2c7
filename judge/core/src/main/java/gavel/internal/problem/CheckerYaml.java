package gavel.internal.problem;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.base.yaml.Node;
import gavel.internal.base.yaml.YamlFile;
import gavel.internal.run.check.Ignored;
import gavel.internal.run.check.PatternChecker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the value of {@code checker}, in gavel.yaml or as an option. */
public final class CheckerYaml {
    private static final String OPTION = "checker";

    /** A shell has taken one pair of quotes already, so a pattern needs no second. */
    private static final Pattern BARE_PATTERN = Pattern.compile("\\{\\s*+pattern:\\s*+([^'\"].*)}", Pattern.DOTALL);

    private CheckerYaml() {}

    /** Files are found from the working folder. Throws {@link IllegalArgumentException}. */
    public static Checking parse(String option) {
        String text = option.strip();
        try {
            Matcher bare = BARE_PATTERN.matcher(text);
            if (bare.matches()) {
                return pattern(
                        Node.of(Path.of(OPTION), 1, "pattern", bare.group(1).strip()));
            }
            Node node = text.startsWith("{") || text.contains(": ")
                    ? YamlFile.parse(OPTION, text)
                    : Node.of(Path.of(OPTION), 1, OPTION, text);
            return read(node, CheckerYaml::inWorkingFolder, Path.of(""));
        } catch (Mistake e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getMessage()).replaceFirst("^" + OPTION + ":\\d+: ", ""), e);
        }
    }

    private static Path inWorkingFolder(Node node) {
        if (node.text().isBlank() || node.text().indexOf(0) >= 0 || !Files.exists(Path.of(node.text()))) {
            throw node.mistake("there is no file \"" + Excerpt.line(node.text(), 200)
                    + "\". Give its path from the working folder.");
        }
        return Path.of(node.text()).toAbsolutePath();
    }

    static Checking read(Node node, YamlPaths paths) {
        return read(node, paths::file, paths.folder());
    }

    private static Checking read(Node node, Function<Node, Path> files, Path folder) {
        if (node.isText()) {
            return FileNames.extension(node.text()).isEmpty() && !node.text().contains("/")
                    ? named(node)
                    : program(node, files.apply(node), folder);
        }
        if (!node.isMap() || node.entries().size() != 1) {
            throw node.mistake(
                    node.isMap() && node.find("pattern").isPresent()
                            ? "a pattern stands alone and in single quotes, as in {pattern: '\\d+,\\d+'}."
                            : "a checker is one word, such as lines, or has one key, such as {ignore: [case, spacing]}.");
        }
        Map.Entry<String, Node> only = node.only(
                        "tolerance", "numbers", "ignore", "pattern", "validator", "program", "testlib")
                .entries()
                .entrySet()
                .iterator()
                .next();
        Node value = only.getValue();
        return switch (only.getKey()) {
            case "tolerance" -> value.as(Checking.Tolerance::parse);
            case "numbers" ->
                new Checking.Numbers(value.as(Checking.Tolerance::parse).epsilon());
            case "ignore" -> ignoring(value);
            case "pattern" -> pattern(value);
            case "validator" -> new Checking.Validator(files.apply(value));
            case "program" -> new Checking.Own(files.apply(value));
            default -> testlib(node, files.apply(value), folder);
        };
    }

    private static Checking named(Node node) {
        return switch (node.oneOf("exact", "tolerance", "lines", "bytes", "numbers")) {
            case "exact" -> new Checking.Exact();
            case "tolerance" -> Checking.Tolerance.DEFAULT;
            case "lines" -> new Checking.Lines();
            case "bytes" -> new Checking.Bytes();
            default -> new Checking.Numbers(null);
        };
    }

    /** One that is written for the kit or for testlib would fail as a validator, on every test. */
    private static Checking program(Node node, Path source, Path folder) {
        String text = Files.isRegularFile(source) ? Encoding.text(UserFiles.read(source, Size.mib(8))) : "";
        if (Pattern.compile("(?m)^import\\s+gavel\\.kit\\.|implements\\s+gavel\\.kit\\.")
                .matcher(text)
                .find()) {
            return new Checking.Own(source);
        }
        return Pattern.compile("(?m)^#\\s*include\\s*[\"<]testlib\\.h")
                        .matcher(text)
                        .find()
                ? testlib(node, source, folder)
                : new Checking.Validator(source);
    }

    private static Checking ignoring(Node node) {
        String[] words = Stream.of(Ignored.values()).map(Ignored::word).toArray(String[]::new);
        List<Ignored> ignored = YamlPaths.values(node).stream()
                .map(item -> Ignored.valueOf(item.oneOf(words).toUpperCase(Locale.ROOT)))
                .distinct()
                .sorted()
                .toList();
        if (ignored.isEmpty()) {
            throw node.mistake("name what to ignore: any of " + String.join(", ", words) + ".");
        }
        return new Checking.Ignoring(ignored);
    }

    private static Checking pattern(Node node) {
        if (!node.isText()) {
            throw node.mistake("put single quotes around the pattern, as in {pattern: '[a-z]'}.");
        }
        // Not what the parser is given, because spaces at a pattern's ends are part of it.
        PatternChecker unused = node.as(stripped -> new PatternChecker(node.text()));
        return new Checking.Matching(node.text());
    }

    private static Checking testlib(Node node, Path source, Path folder) {
        return new Checking.Testlib(
                source,
                Stream.of(
                                source.resolveSibling("testlib.h"),
                                folder.resolve("testlib.h"),
                                folder.resolve("files/testlib.h"))
                        .filter(Files::exists)
                        .findFirst()
                        .orElseThrow(() ->
                                node.mistake("there is no testlib.h. Put yours beside " + FileNames.of(source) + ".")));
    }
}
