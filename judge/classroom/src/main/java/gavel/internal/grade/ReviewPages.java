package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.sheet.CsvWriter;
import gavel.internal.grade.similar.Similarity;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A review as HTML, for the report, for {@code gavel similar} and for the server alike. It needs {@link #STYLE} and no script. */
public final class ReviewPages {
    /** A resource's name. */
    public static final String STYLE = "/gavel/internal/grade/review.css";

    private ReviewPages() {}

    /** {@code address} gives for a student's key where their work is shown. */
    public static String mistakes(Review review, UnaryOperator<String> address) {
        return part("mistakes.jte", Map.of("mistakes", review.mistakes(), "address", address));
    }

    public static String similarity(Review review, UnaryOperator<String> address) {
        return part("similarity.jte", Map.of("similarity", review.similarity(), "address", address));
    }

    private static String part(String template, Map<String, Object> parameters) {
        StringOutput html = new StringOutput();
        Templates.ENGINE.render(template, parameters, html);
        return html.toString();
    }

    /** Writes {@code similar.html} and {@code similar.csv}. */
    public static void write(Similarity similarity, String title, Path out) {
        UserFiles.write(
                out.resolve("similar.html"),
                stream -> Templates.write("similar.jte", Map.of("similarity", similarity, "title", title), stream));
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("a", "b", "similarity", "flagged"));
        similarity
                .pairs()
                .forEach(pair -> rows.add(
                        List.of(pair.a().label(), pair.b().label(), pair.rounded(), pair.flagged() ? "yes" : "no")));
        UserFiles.write(out.resolve("similar.csv"), stream -> CsvWriter.write(rows, stream));
    }

    public static String style() {
        try {
            return Resources.toString(Resources.getResource(ReviewPages.class, STYLE), UTF_8);
        } catch (IOException e) {
            throw new JudgeFailure("Reading Gavel's own files", e);
        }
    }
}
