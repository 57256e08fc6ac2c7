package gavel.internal.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.ReviewJson;
import gavel.internal.grade.similar.Similarity;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "similar",
        description = "Find the submissions in a download that are most alike. Nothing is run, or sent anywhere.",
        footer = "%nThe result is evidence for a person to weigh, so the exit status is 0 whatever is found.")
final class SimilarCommand implements Callable<Integer> {
    private static final int IN_TABLE = 10;
    private static final int IN_FILES = 5000;
    private static final int MOST = 500_000;

    private final CommandContext context;

    @Mixin
    private DownloadOptions download = new DownloadOptions();

    @Mixin
    private SimilarOptions similar = new SimilarOptions();

    @Option(
            names = "--top",
            paramLabel = "N",
            description = "How many pairs to list. Default: " + IN_TABLE + " in the table, and " + IN_FILES
                    + " in JSON and CSV.")
    private @Nullable Integer top;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write similar.html, which shows the pairs side by side, and similar.csv.")
    private @Nullable Path out;

    @Mixin
    private JsonOption json = new JsonOption();

    SimilarCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (top != null && (top < 1 || top > MOST)) {
            throw new UserError("--top must be between 1 and " + MOST + ".");
        }
        Similarity similarity = context.service()
                .similar(
                        download.submissions(),
                        download.site(),
                        similar.extras(),
                        requireNonNullElse(top, IN_FILES),
                        out);
        json.print(context, () -> ReviewJson.similar(similarity), () -> text(similarity));
        return Main.WELL;
    }

    private String text(Similarity similarity) {
        Table table = new Table("r", context.colour());
        similarity.pairs().stream()
                .limit(requireNonNullElse(top, IN_TABLE))
                .forEach(pair -> table.row(
                        pair.percent(),
                        Excerpt.line(pair.a().label(), 40),
                        Excerpt.line(pair.b().label(), 40),
                        pair.flagged() ? "worth reading" : ""));
        return (similarity.pairs().isEmpty() ? "" : table + "\n")
                + Stream.of(
                                similarity.cautions(),
                                similarity.remarks(),
                                List.of(
                                        similarity.finding() + " Alike work need not be copied.",
                                        out == null
                                                ? "Add --out DIR for a page that shows the pairs side by side."
                                                : "Wrote similar.html and similar.csv in " + out))
                        .flatMap(List::stream)
                        .map(sentence -> GradeView.wrapped(sentence, "", ""))
                        .collect(joining());
    }
}
