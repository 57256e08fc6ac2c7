package gavel.internal.server.web;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.base.sheet.CsvWriter;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Marks;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.store.Database;
import gavel.internal.server.store.Submission;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;

/** The files that the pages and the API both hand out. */
public record Downloads(Course course, Scratch scratch) {
    public void upload(Call call) {
        VisibleSubmissions visible = new VisibleSubmissions(course, call.viewer());
        Submission submission = visible.submission(call.id("id"));
        call.download(submission.fileName(), visible.file(submission));
    }

    public void statement(Call call) {
        Path pdf = course.readable(call.viewer(), call.path("name"), Instant.now())
                .exercise()
                .statement()
                .pdf();
        if (pdf == null) {
            throw Refusal.Kind.MISSING.because("This problem's statement is no PDF.");
        }
        call.download(call.path("name") + ".pdf", "application/pdf", open(pdf));
    }

    public void starter(Call call) {
        ByteSource zip = course.readable(call.viewer(), call.path("name"), Instant.now())
                .exercise()
                .starter();
        if (zip == null) {
            throw Refusal.Kind.MISSING.because("This problem has no starter files.");
        }
        call.download(call.path("name") + "-starter.zip", Contents.read(zip));
    }

    public void grades(Call call) {
        call.download("grades.csv", csv(new Marks(course, call.query().optional("problem")).table()));
    }

    public void backup(Call call) {
        try (Scratch.Folder folder = scratch.folder()) {
            course.records().database().backUp(folder.path().resolve(Database.FILE));
            // It stays readable after its folder is gone.
            call.download(
                    Database.FILE, "application/vnd.sqlite3", open(folder.path().resolve(Database.FILE)));
        } catch (IOException e) {
            throw new JudgeFailure("Making a scratch folder", e);
        }
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new JudgeFailure("Reading a file", e);
        }
    }

    public static byte[] csv(List<List<Object>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            CsvWriter.write(rows, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static String base64(ByteSource content) {
        try {
            return Base64.getEncoder().encodeToString(content.read());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
