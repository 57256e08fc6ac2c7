package gavel.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.server.job.Messages;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** One person's, or one worker's, requests to the benchmark's own server on loopback. */
final class ServerClient {
    static final String TEACHER = "the-teachers-own-token";
    static final String WORKER = "the-workers-own-token";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final int port;
    private final String token;
    private volatile String cookie = "none=none";

    ServerClient(int port, String token) {
        this.port = port;
        this.token = token;
    }

    String token() {
        return token;
    }

    /** Sends a request. An error status ends the benchmark. */
    HttpResponse<String> send(String method, String path, String type, String body)
            throws IOException, InterruptedException {
        HttpResponse<String> response = HTTP.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .timeout(Duration.ofMinutes(1))
                        .headers("Authorization", "Bearer " + token, "Cookie", cookie, "Content-Type", type)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 400) {
            throw new IOException(path + ": " + response.statusCode() + " " + response.body());
        }
        response.headers().firstValue("Set-Cookie").ifPresent(set -> cookie = set.replaceFirst(";.*", ""));
        return response;
    }

    String get(String path) throws IOException, InterruptedException {
        return send("GET", path, "text/plain", "").body();
    }

    JsonNode api(String path) throws IOException, InterruptedException {
        return json(get("/api/v1/" + path));
    }

    /** The fields come as names and values in turn. One named "file" is sent as the file Main.java. */
    HttpResponse<String> post(String path, String... fields) throws IOException, InterruptedException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < fields.length; i += 2) {
            body.append("--part\r\nContent-Disposition: form-data; name=\"" + fields[i]
                    + (fields[i].equals("file") ? "\"; filename=\"Main.java" : "") + "\"\r\n\r\n" + fields[i + 1]
                    + "\r\n");
        }
        return send("POST", path, "multipart/form-data; boundary=part", body + "--part--\r\n");
    }

    static String formToken(String page) {
        return page.replaceFirst("(?s).*?name=\"csrf\" value=\"(\\w+)\".*", "$1");
    }

    static JsonNode json(String text) {
        return Messages.read(text.getBytes(UTF_8), JsonNode.class);
    }

    /** Waits, for at most ten minutes, until nothing is left to judge. */
    void awaitEmptyQueue() throws IOException, InterruptedException {
        for (int waited = 0; !api("queue?limit=1").path("items").isEmpty(); waited++) {
            if (waited > 6000) {
                throw new IOException("The queue does not empty.");
            }
            Thread.sleep(100);
        }
    }
}
