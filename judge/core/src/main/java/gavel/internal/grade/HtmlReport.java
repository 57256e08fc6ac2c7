package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.grade.marks.Row;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** Writes report.html. Each student's part waits in a scratch file, so that memory does not grow with the class. */
final class HtmlReport implements AutoCloseable {
    private final TemplateEngine templates = TemplateEngine.createPrecompiled(
            null, ContentType.Html, HtmlReport.class.getClassLoader(), "gavel.internal.grade.templates");
    private final Scratch.Folder parts;

    HtmlReport(Scratch scratch) {
        try {
            parts = scratch.folder();
        } catch (IOException e) {
            throw new JudgeFailure("Making a scratch folder", e);
        }
    }

    void add(Row row, List<JudgedWork> works) {
        try (Writer out = Files.newBufferedWriter(parts.path().resolve(Overview.anchor(row)))) {
            templates.render("student.jte", Map.of("row", row, "works", works), new WriterOutput(out));
        } catch (IOException e) {
            throw new JudgeFailure("Writing the report", e);
        } catch (gg.jte.TemplateException e) {
            throw new JudgeFailure(
                    "Writing the report",
                    new IOException(Throwables.getRootCause(e).getMessage(), e));
        }
    }

    void write(Overview overview, boolean sandboxed, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            templates.render(
                    "report.jte", Map.of("overview", overview, "sandboxed", sandboxed), new WriterOutput(writer));
        } catch (gg.jte.TemplateException e) {
            throw new IOException(Throwables.getRootCause(e).getMessage(), e);
        }
        writer.flush();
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
