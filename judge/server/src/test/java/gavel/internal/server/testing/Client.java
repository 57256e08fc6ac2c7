package gavel.internal.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.ByteSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Talks to a server that a test has started on loopback: to the API with a token, and to the pages with a cookie. */
public final class Client {
    public static final String TEACHER = "the-teachers-own-token";
    public static final String WORKER = "the-workers-own-token";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "boundary-of-the-form";

    /** A file in a form. */
    public record Attached(String name, ByteSource content) {
        public Attached(String name, String text) {
            this(name, ByteSource.wrap(text.getBytes(UTF_8)));
        }
    }

    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String text() {
            return new String(response.body(), UTF_8);
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public JsonNode json() throws IOException {
            return new ObjectMapper().readTree(response.body());
        }

        public Document page() {
            return Jsoup.parse(text());
        }

        @com.google.errorprone.annotations.CanIgnoreReturnValue
        public Reply is(int status) {
            assertThat(status()).as("%s: %s", response.request(), text()).isEqualTo(status);
            return this;
        }
    }

    private final int port;
    private final String token;
    private String cookie = "";

    public Client(int port, String token) {
        this.port = port;
        this.token = token;
    }

    public Client as(String other) {
        return new Client(port, other);
    }

    public String token() {
        return token;
    }

    public String base() {
        return "http://127.0.0.1:" + port;
    }

    public Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base() + path))
                .timeout(Duration.ofSeconds(60))
                .method(method, body);
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        if (!cookie.isEmpty()) {
            request.header("Cookie", cookie);
        }
        Reply reply = new Reply(HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofByteArray()));
        cookie = reply.header("Set-Cookie").isEmpty()
                ? cookie
                : reply.header("Set-Cookie").replaceFirst(";.*", "");
        return reply;
    }

    public Reply get(String path) throws Exception {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    /** Single quotes stand for double ones. */
    public Reply json(String method, String path, String json) throws Exception {
        return send(
                method,
                path,
                HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')),
                "Content-Type",
                "application/json");
    }

    /** A multipart form of names and values in turn. */
    public Reply post(String path, Object... fields) throws Exception {
        return post(path, HttpRequest.BodyPublishers.ofByteArray(multipart(fields)));
    }

    public Reply post(String path, HttpRequest.BodyPublisher multipart) throws Exception {
        return send("POST", path, multipart, "Content-Type", "multipart/form-data; boundary=" + BOUNDARY);
    }

    public static byte[] multipart(Object... fields) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int i = 0; i < fields.length; i += 2) {
            String fileName = fields[i + 1] instanceof Attached file ? "; filename=\"" + file.name() + "\"" : "";
            body.write(("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + fields[i] + "\"" + fileName
                            + "\r\n\r\n")
                    .getBytes(UTF_8));
            body.write(
                    fields[i + 1] instanceof Attached file
                            ? file.content().read()
                            : fields[i + 1].toString().getBytes(UTF_8));
            body.write("\r\n".getBytes(UTF_8));
        }
        body.write(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }

    public String formToken() throws Exception {
        return get("/signin").page().selectFirst("[name=csrf]").val();
    }

    /** As a page's form sends it. */
    public Reply form(String path, Object... fields) throws Exception {
        return post(
                path,
                Stream.concat(Stream.of("csrf", formToken()), Stream.of(fields)).toArray());
    }

    public Client signIn() throws Exception {
        form("/signin", "token", token).is(303);
        return this;
    }

    /** Enrols students of these names, and gives their clients. */
    public List<Client> enrol(String... names) throws Exception {
        return post("/api/v1/roster", "file", new Attached("roster.csv", "name\n" + String.join("\n", names)))
                .is(200)
                .json()
                .path("links")
                .valueStream()
                .map(link -> as(link.path("token").asText()))
                .toList();
    }

    public long studentId() throws Exception {
        return get("/api/v1/me").json().at("/student/id").asLong();
    }

    public Reply offer(String problem, Attached file) throws Exception {
        return post("/api/v1/submissions", "problem", problem, "file", file);
    }

    public long submit(String problem, Attached file) throws Exception {
        return offer(problem, file).is(202).json().path("id").asLong();
    }

    public JsonNode submission(long id) throws Exception {
        return get("/api/v1/submissions/" + id).is(200).json();
    }

    public void awaitStatus(long id, String status) throws Exception {
        ServerFixtures.await(() -> submission(id).path("status").asText().equals(status));
    }

    /** Waits for it, with the teacher's token, whose requests are not limited. */
    public JsonNode result(long id) throws Exception {
        as(TEACHER).awaitStatus(id, "done");
        return submission(id).path("result");
    }

    /** Adds an assistant, and gives their client. */
    public Client assistant(String name) throws Exception {
        return as(json("POST", "/api/v1/assistants", "{'name': '" + name + "'}")
                .is(200)
                .json()
                .path("token")
                .asText());
    }

    public long startRun(String problem, Attached file, String input) throws Exception {
        return post("/api/v1/runs", "problem", problem, "file", file, "input", input)
                .is(202)
                .json()
                .path("id")
                .asLong();
    }

    /** Waits for it. */
    public JsonNode run(long id) throws Exception {
        ServerFixtures.await(() -> get("/api/v1/runs/" + id).is(200).json().has("output"));
        return get("/api/v1/runs/" + id).json();
    }

    public JsonNode run(String problem, Attached file, String input) throws Exception {
        return run(startRun(problem, file, input));
    }

    public Reply upload(Attached zip) throws Exception {
        return post("/api/v1/problems", "file", zip);
    }

    /** The one mark of the student with this id. */
    public JsonNode mark(String problem, long student) throws Exception {
        return get("/api/v1/grades?problem=" + problem)
                .is(200)
                .json()
                .path("items")
                .valueStream()
                .filter(line -> line.at("/student/id").asLong() == student)
                .findFirst()
                .orElseThrow()
                .at("/marks/0");
    }
}
