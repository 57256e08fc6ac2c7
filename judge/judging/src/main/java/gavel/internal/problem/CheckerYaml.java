package gavel.internal.problem;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.base.yaml.Node;
import gavel.internal.base.yaml.YamlFile;
import gavel.internal.run.check.Ignored;
import gavel.internal.run.check.PatternChecker;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the value of {@code checker}, in gavel.yaml or as an option. */
public final class CheckerYaml {
    private static final String OPTION = "checker";
    private static final String TESTLIB = "testlib";
    private static final String OUT_OF = "out-of";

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
        } catch (UserError e) {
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

    /** An interactor that was named as an option. It speaks testlib's protocol if it includes that header. */
    public static Checking interactor(Path source) {
        if (!TestlibHeader.isIncludedBy(text(source))) {
            return new Checking.Interactor(source);
        }
        Path header = TestlibHeader.find(source, Path.of(""))
                .orElseThrow(() -> new UserError(source + ": " + TestlibHeader.missing(source)));
        return new Checking.TestlibInteractor(new Checking.Testlib(source, header, null), null);
    }

    /** Reads the value of {@code interactor}, which that of {@code checker} may go with. */
    static Checking interactor(Node node, @Nullable Node checker, YamlPaths paths) {
        if (node.isText() && !TestlibHeader.isIncludedBy(text(paths.file(node)))) {
            if (checker != null) {
                throw checker.mistake(
                        "the interactor gives the verdict, so a checker has nothing to check. Remove this line; only a testlib interactor can have one.");
            }
            return new Checking.Interactor(paths.file(node));
        }
        if (!node.isText() && !node.isMap()) {
            throw node.mistake(
                    "a problem has one interactor. Write \"interactor: interact.py\" or \"interactor: {testlib: interactor.cpp}\".");
        }
        return new Checking.TestlibInteractor(
                node.isText()
                        ? testlib(node, paths.file(node), paths.folder(), null)
                        : testlib(node, paths::file, paths.folder()),
                checker == null ? null : read(checker, paths));
    }

    /** Reads one value of {@code input-validator}. */
    static Path inputValidator(Node node, YamlPaths paths) {
        return node.isMap()
                ? testlib(node.only(TESTLIB), paths::file, paths.folder()).source()
                : paths.file(node);
    }

    private static Checking read(Node node, Function<Node, Path> files, Path folder) {
        if (node.isMap() && node.find(TESTLIB).isPresent()) {
            return testlib(node, files, folder);
        }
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
            default -> new Checking.Own(files.apply(value));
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

    /** Tells a checker's protocol from its source: one for the kit or for testlib would fail every test as a validator. */
    private static Checking program(Node node, Path source, Path folder) {
        String text = text(source);
        if (Pattern.compile("(?m)^import\\s+gavel\\.kit\\.|implements\\s+gavel\\.kit\\.")
                .matcher(text)
                .find()) {
            return new Checking.Own(source);
        }
        return TestlibHeader.isIncludedBy(text) ? testlib(node, source, folder, null) : new Checking.Validator(source);
    }

    private static String text(Path source) {
        return Files.isRegularFile(source) ? Encoding.text(UserFiles.read(source, Size.mib(8))) : "";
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

    private static Checking.Testlib testlib(Node map, Function<Node, Path> files, Path folder) {
        map.only(TESTLIB, OUT_OF);
        return testlib(
                map,
                files.apply(map.get(TESTLIB, "program.cpp")),
                folder,
                map.find(OUT_OF).map(CheckerYaml::outOf).orElse(null));
    }

    private static Checking.Testlib testlib(Node node, Path source, Path folder, @Nullable BigDecimal outOf) {
        return new Checking.Testlib(
                source,
                TestlibHeader.find(source, folder).orElseThrow(() -> node.mistake(TestlibHeader.missing(source))),
                outOf);
    }

    private static BigDecimal outOf(Node node) {
        BigDecimal most = node.as(BigDecimal::new);
        if (most.signum() <= 0 || most.compareTo(BigDecimal.valueOf(1_000_000)) > 0 || Math.abs(most.scale()) > 6) {
            throw node.mistake("\"" + OUT_OF + "\" must be above 0 and at most 1000000, with at most 6 decimals.");
        }
        return most;
    }
}
