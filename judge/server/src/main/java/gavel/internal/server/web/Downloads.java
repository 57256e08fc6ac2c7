package gavel.internal.server.web;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.sheet.CsvWriter;
import gavel.internal.base.text.FileNames;
import gavel.internal.program.Jars;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.course.Marks;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.TestDetail;
import gavel.internal.server.course.VisibleSubmissions;
import gavel.internal.server.course.Work;
import gavel.internal.server.course.WorkArchive;
import gavel.internal.server.store.Database;
import gavel.internal.server.store.Submission;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;

/** The files that the pages and the API both hand out. */
public record Downloads(Course course, Scratch scratch) {
    private static final String BYTES = "application/octet-stream";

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
        Exercise exercise =
                course.readable(call.viewer(), call.path("name"), Instant.now()).exercise();
        if (!exercise.hasStarter()) {
            throw Refusal.Kind.MISSING.because("This problem has no starter files.");
        }
        viaScratch(call, exercise.name() + "-starter.zip", BYTES, file -> Jars.write(file, exercise.starterFiles()));
    }

    /** Sends a file that the statement links to. */
    public void handout(Call call) {
        Path file = course.readable(call.viewer(), call.path("name"), Instant.now())
                .exercise()
                .handouts()
                .file(call.query().text("path"))
                .orElseThrow(() -> Refusal.Kind.MISSING.because("The statement links to no such file."));
        call.download(FileNames.last(call.query().text("path")), BYTES, open(file));
    }

    /** Sends a problem's zip as it was uploaded. */
    public void problem(Call call) {
        call.download(
                call.path("name") + ".zip",
                course.records()
                        .uploads()
                        .zip(call.path("name"))
                        .orElseThrow(() -> Refusal.Kind.MISSING.because("No problem of this name was uploaded.")));
    }

    public TestDetail test(Call call) {
        return TestDetail.of(
                course,
                new VisibleSubmissions(course, call.viewer()).submission(call.id("id")),
                call.query().required("dataset"),
                call.query().required("test"));
    }

    /** Sends a test's whole input, or its answer if {@code input} is false. */
    public void testFile(Call call, boolean input) {
        TestDetail test = test(call);
        call.download(
                Work.plain(test.result().name()) + (input ? ".in" : ".ans"),
                BYTES,
                open(test.file(input).path()));
    }

    public void grades(Call call) {
        call.download("grades.csv", csv(Marks.table(course, call.query().optional("problem"))));
    }

    public void work(Call call) {
        viaScratch(call, "work.zip", "application/zip", file -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                WorkArchive.write(course, call.query().optional("problem"), out);
            }
        });
    }

    public void backup(Call call) {
        viaScratch(
                call, Database.FILE, "application/vnd.sqlite3", course.records().database()::backUp);
    }

    private interface Writing {
        void to(Path file) throws IOException;
    }

    private void viaScratch(Call call, String name, String type, Writing writing) {
        try (Scratch.Folder folder = scratch.folder()) {
            Path file = folder.path().resolve("download");
            writing.to(file);
            // It stays readable after its folder is gone.
            call.download(name, type, open(file));
        } catch (IOException e) {
            throw new JudgeFailure("Writing a scratch file", e);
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
