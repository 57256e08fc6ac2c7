package gavel.internal.problem.polygon;

import static java.util.Objects.requireNonNull;

import com.google.common.io.MoreFiles;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.PackageFiles;
import gavel.internal.problem.SampleDisplay;
import gavel.internal.problem.TestSpec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The title, the statement and the samples that it shows: in English if the package has that, and else in its first language. */
record PolygonStatement(PolygonFolder folder, Xml problem) {
    /** The kinds of statement, best first. Polygon's HTML repeats the title, the limits and the samples. */
    private static final List<String> TYPES = List.of("application/x-tex", "text/html", "application/pdf");

    /** How many characters of a sample are compared. */
    private static final int SHOWN = 100_000;

    Optional<String> title() {
        return problem.all("names", "name").stream()
                .filter(name -> !name.attribute("value").isEmpty())
                .min(Comparator.comparing(PolygonStatement::isForeign))
                .map(name -> name.attribute("value"));
    }

    Optional<Path> file() {
        return problem.all("statements", "statement").stream()
                .filter(statement -> TYPES.contains(statement.attribute("type")))
                .sorted(Comparator.comparing(PolygonStatement::isForeign)
                        .thenComparing(statement -> TYPES.indexOf(statement.attribute("type"))))
                .flatMap(statement -> folder.find(statement, statement.required("path")).stream())
                .findFirst();
    }

    private static boolean isForeign(Xml element) {
        return !element.attribute("language").equals("english");
    }

    /** An author may have the statement show other files than a sample's own, as interactive problems do. */
    Map<String, SampleDisplay> displays(List<TestSpec> samples, boolean interactive) {
        Map<String, SampleDisplay> displays = new TreeMap<>();
        List<Path> examples = file().map(this::examples).orElse(List.of());
        for (int i = 0; i < samples.size() && examples.size() == samples.size(); i++) {
            Path input = examples.get(i);
            Path answer = input.resolveSibling(FileNames.of(input) + ".a");
            TestSpec.Stored own = !interactive && samples.get(i) instanceof TestSpec.Stored stored ? stored : null;
            displays.put(
                    samples.get(i).name(),
                    new SampleDisplay(
                            standIn(input, own == null ? null : own.input()),
                            standIn(answer, own == null ? null : own.answer()),
                            null,
                            true));
        }
        return displays;
    }

    private List<Path> examples(Path statement) {
        return UserFiles.list(requireNonNull(statement.getParent())).stream()
                .filter(file -> FileNames.of(file).matches("example\\.\\d+"))
                .sorted(Comparator.comparing(FileNames::of, FileNames.NATURAL))
                .toList();
    }

    private @Nullable Path standIn(Path example, @Nullable Path own) {
        if (!Files.isRegularFile(example)) {
            return null;
        }
        PackageFiles.requireInside(folder.root(), example);
        return own != null
                        && Excerpt.of(MoreFiles.asByteSource(example), SHOWN)
                                .strip()
                                .equals(Excerpt.of(MoreFiles.asByteSource(own), SHOWN)
                                        .strip())
                ? null
                : example;
    }
}
