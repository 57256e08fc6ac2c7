package gavel.internal.grade;

import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.grade.marks.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** Writes report.html. Each student's part waits in a scratch file, so that memory does not grow with the class. */
final class HtmlReport implements AutoCloseable {
    private final Scratch.Folder parts;

    HtmlReport(Scratch scratch) {
        try {
            parts = scratch.folder();
        } catch (IOException e) {
            throw new JudgeFailure("Making a scratch folder", e);
        }
    }

    void add(Row row, List<JudgedWork> works) {
        try (OutputStream out = Files.newOutputStream(parts.path().resolve(Overview.anchor(row)))) {
            Templates.write("student.jte", Map.of("row", row, "works", works), out);
        } catch (IOException e) {
            throw new JudgeFailure("Writing the report", e);
        }
    }

    void write(Overview overview, List<Review> reviews, boolean sandboxed, OutputStream out) throws IOException {
        Templates.write("report.jte", Map.of("overview", overview, "reviews", reviews, "sandboxed", sandboxed), out);
        // The template leaves out the closing body and html tags, as HTML allows.
        for (Row row : overview.rows()) {
            Files.copy(parts.path().resolve(Overview.anchor(row)), out);
        }
    }

    @Override
    public void close() {
        parts.close();
    }
}
