package gavel.internal.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Throwables;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Spelling;
import gavel.internal.base.unit.Size;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.Viewer;
import gavel.internal.server.course.Work;
import gavel.internal.server.job.Messages;
import gavel.internal.server.store.Slice;
import gavel.internal.server.store.Submission;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * One request from a known viewer. Whatever is wrong with what it sent is a {@link Refusal}.
 *
 * @param authenticator for the tokens in forms
 * @param largest of its files
 */
public record Call(Context context, Viewer viewer, Authenticator authenticator, Size largest) {
    private static final int PAGE = 50;
    private static final int LARGEST_PAGE = 500;

    public String path(String name) {
        return context.pathParam(name);
    }

    public long id(String name) {
        if (!path(name).matches("\\d{1,18}")) {
            throw Refusal.Kind.MISSING.because("There is nothing at this address.");
        }
        return Long.parseLong(path(name));
    }

    public Fields query() {
        return new Fields(name -> Objects.requireNonNullElse(context.queryParam(name), ""));
    }

    public Fields form() {
        return new Fields(this::field);
    }

    /** Returns a form's field as it was typed, or an empty text if it was not sent. */
    public String field(String name) {
        return parsed(() -> Objects.requireNonNullElse(context.formParam(name), ""));
    }

    /** Returns all of a form's fields of this name, in order. */
    public List<String> fields(String name) {
        return parsed(() -> context.formParams(name));
    }

    /** Reads the body as a JSON object. Any other field is refused, so that a misspelt one does not pass for one that was left out. */
    public Fields json(String... fields) {
        JsonNode object = jsonObject();
        object.propertyStream().forEach(field -> {
            String name = Excerpt.line(field.getKey(), 40);
            if (!List.of(fields).contains(field.getKey())) {
                throw Refusal.Kind.MALFORMED.because(
                        "There is no field \"" + name + "\". " + Spelling.hint(name, List.of(fields)));
            }
            if (field.getValue().isContainerNode()
                    || (field.getValue().asText().isBlank() && !name.equals("comment"))) {
                throw Refusal.Kind.MALFORMED.because(
                        "\"" + name + "\" must be one value that is not empty. Leave it out if you mean none.");
            }
        });
        return new Fields(name -> object.hasNonNull(name) ? object.path(name).asText() : "");
    }

    private JsonNode jsonObject() {
        try {
            return Messages.read(parsed(context::bodyAsBytes), ObjectNode.class);
        } catch (UserError e) {
            throw Refusal.Kind.MALFORMED.because("The body must be a JSON object, such as {}.");
        }
    }

    /** Returns the files in a form's field, or none if it was left empty. */
    public List<Work> uploads(String field) {
        List<UploadedFile> files = parsed(() -> context.uploadedFiles(field)).stream()
                .filter(file -> !file.filename().isEmpty() || file.size() > 0)
                .toList();
        if (files.stream().mapToLong(UploadedFile::size).sum() > largest.bytes()) {
            throw Work.tooLarge(largest);
        }
        return files.stream().map(Call::read).toList();
    }

    private static Work read(UploadedFile file) {
        try (InputStream in = file.content()) {
            return new Work(Work.plain(file.filename()), in.readAllBytes());
        } catch (IOException e) {
            throw new JudgeFailure("Reading an upload", e);
        }
    }

    private List<Work> requiredUploads() {
        List<Work> files = uploads("file");
        if (files.isEmpty()) {
            throw Refusal.Kind.MALFORMED.because("No file came. Send one as the field \"file\" of a multipart form.");
        }
        return files;
    }

    /** Returns the one file in the field "file". */
    public Work requiredUpload() {
        List<Work> files = requiredUploads();
        if (files.size() > 1) {
            throw Refusal.Kind.MALFORMED.because("Send one file.");
        }
        return files.get(0);
    }

    /** Returns all files in the field "file", as one program. */
    public Work program() {
        return Work.of(requiredUploads());
    }

    /** Reads the body, and refuses one that is too large or broken. Jetty tells of those in many ways, also by undeclared checked exceptions. */
    private <T> T parsed(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception e) {
            String said = Throwables.getCausalChain(e).stream()
                    .map(Throwable::toString)
                    .collect(joining(" "));
            throw said.matches("(?is).*(max \\w+( size)? exceeded|too ?large).*")
                    ? Work.tooLarge(largest)
                    : Refusal.Kind.MALFORMED.because("The request's body is cut off or malformed. Send it again.");
        }
    }

    public Slice.Request page() {
        long limit = Objects.requireNonNullElse(query().number("limit"), (long) PAGE);
        if (limit < 1 || limit > LARGEST_PAGE) {
            throw Refusal.Kind.MALFORMED.because("\"limit\" must be from 1 to " + LARGEST_PAGE + ".");
        }
        return new Slice.Request(Objects.requireNonNullElse(query().number("cursor"), 0L), (int) limit);
    }

    public Submission.Filter filter() {
        return new Submission.Filter(query().number("student"), query().optional("problem"), query().verdict(), null);
    }

    public String formToken() {
        return authenticator.formToken(context);
    }

    public void reply(int status, Object json) {
        context.status(status).contentType("application/json").result((Json.text(json) + "\n").getBytes(UTF_8));
    }

    public void reply(Object json) {
        reply(200, json);
    }

    /** Answers that the request was carried out, with no body. */
    public void replyDone() {
        context.status(204);
    }

    /** Redirects after a form, so that reloading the page does not send the form again. */
    public void goTo(String path) {
        context.status(303).header("Location", path).result("");
    }

    /** Sends a file as an attachment, so that a browser saves it and never shows it. */
    public void download(String name, String type, InputStream content) {
        context.contentType(type)
                .header(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''"
                                + URLEncoder.encode(name, UTF_8)
                                        .replace("+", "%20")
                                        .replace("*", "%2A"))
                .result(content);
    }

    public void download(String name, byte[] content) {
        download(
                name,
                name.endsWith(".csv") ? "text/csv" : "application/octet-stream",
                new ByteArrayInputStream(content));
    }
}
